import type { UpdateStep, UpdateTrace } from "../../harness/explore/trace/result.js";
import { columns, indented } from "../text.js";
import type { Layout } from "./strip.js";
import { drawChange, drawVector } from "./vector.js";

const INDENT = 4;

function sentenceOf({ action, i, before, down }: UpdateStep, { kind, bit, low, high }: UpdateTrace): string {
  const num = typeof before === "string" ? 0 : before.num;
  const rebalanced = down
    ? "One side lost a black level, and now the other does too. The loss passes up."
    : "One side lost a black level, and a rotation makes up for it.";
  return {
    left: `${i} < ${num}, so go left.`,
    right: `${i} ≥ ${num}, so go right, to position ${i - num}.`,
    regroup: "Three leaves: rotate, so that the leaf which loses a bit has a leaf for its sibling.",
    insert: `Insert ${bit} at ${i}.`,
    split: `Insert ${bit} at ${i}. The leaf reaches ${high} bits, and splits under a red node.`,
    delete: `Delete the bit at ${i}.`,
    borrow: `Delete the bit at ${i}. Its leaf had only ${low}, and borrows one from its sibling.`,
    merge: `Delete the bit at ${i}. Both leaves had only ${low}, and merge; d_down is set.`,
    join: `Nothing to rotate. The counts are ${num},${typeof before === "string" ? 0 : before.ones}.`,
    rotate: kind === "insert" ? "Two reds in a row under a black node: rotate, leaving a red one on top." : rebalanced,
    blacken: "Paint the root black.",
  }[action];
}

export function renderUpdate(trace: UpdateTrace, { width, heading }: Layout): string {
  const { kind, i, bit, low, high, before, after, bitsBefore, bitsAfter, steps } = trace;
  const picture = (lines: readonly string[]): string => `\n${indented(lines.join("\n"), INDENT)}\n`;
  const stepLines = steps.flatMap((step, k) => {
    const title = `${String(k + 1).padStart(2)}. ${step.at ? `At ${step.at}` : "At the root"}, ${step.definition}: ${sentenceOf(step, trace)}`;
    const changes = !["left", "right", "join"].includes(step.action);
    return changes ? [title, picture(drawChange(step.before, step.after, width - INDENT))] : [title];
  });
  const outcome = columns([
    ["bits before", bitsBefore],
    ["bits after", bitsAfter],
    ["wf_dtree'", trace.wellFormed ? "true" : `false: the source proves it only where 2 * low ≤ high`],
    ["is_redblack", String(trace.redBlack)],
  ]);
  return [
    heading(kind === "insert" ? `Insert ${bit} at position ${i}` : `Delete position ${i}`),
    `A node has its colour, then the bits and the ones to its left. A leaf has ${low} to ${high - 1} bits.`,
    picture(drawVector(before, width - INDENT)),
    heading("Steps: a subtree is named by the turns that lead to it"),
    `${stepLines.join("\n").trimEnd()}\n`,
    heading("Result"),
    picture(drawVector(after, width - INDENT)),
    ...outcome,
  ].join("\n");
}
