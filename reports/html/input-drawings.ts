import { pictureOf } from "../../harness/conformance/wording.js";
import type { Content } from "../markup.js";
import { type DrawnNode, drawBits, drawTree } from "./drawings.js";

/** The last input of a conformance transcript, where it is bits or a tree. */
export function drawInput(transcript: readonly string[]): Content {
  const { bits = "", children } = pictureOf(transcript);
  const node = (v: number): DrawnNode => ({ text: String(v), children: children?.[v].map(node) ?? [] });
  const drawings = [drawBits(bits), children && drawTree(node(0))];
  return drawings.some(Boolean) && drawings;
}
