// A tree with its LOUDS and DFUDS bits, and each node's place in both.
import {
  childrenDescription,
  dfuds,
  dfudsPosition,
  loIndex,
  louds,
  loudsPosition,
  poPosition,
  subtree,
  validPositions,
} from "../../../spec/trees/index.js";
import { bitString } from "../../lemmas/values/show.js";
import { readTree, type WrittenTree } from "./read-tree.js";
import { stamp, type TracedNode, type TreeTrace } from "./result.js";

/** Nodes without a label are numbered in level order from 1, as in the papers' figures. */
export function tracedNodes(t: WrittenTree): TracedNode[] {
  return validPositions(t).map((path): TracedNode => {
    const node = subtree(t, path);
    const levelOrder = loIndex([t], path);
    return {
      label: String(node.label ?? levelOrder + 1),
      path,
      description: bitString(childrenDescription(node)),
      levelOrder,
      preOrder: poPosition(t, path),
      loudsPosition: loudsPosition([t], path),
      dfudsPosition: dfudsPosition(t, path),
    };
  });
}

export function traceTree(written: string): TreeTrace {
  const t = readTree(written);
  return { ...stamp("tree"), nodes: tracedNodes(t), louds: bitString(louds(t)), dfuds: bitString(dfuds(t)) };
}
