// Level-order traversal up to a path: what each step outputs, and the fringe that it leaves.
import { take } from "../../../spec/prelude/index.js";
import {
  type Forest,
  labelOfNode,
  labelsOfForest,
  loFringe,
  loIndex,
  loTraversalLt,
  louds,
  loudsLt,
  type Path,
  type Tree,
  treeNode,
  validPosition,
} from "../../../spec/trees/index.js";
import { abbreviated, bitString } from "../../lemmas/values/show.js";
import { InputError } from "../../support/input-error.js";
import { checkSize, MOST_NODES } from "./limits.js";
import { readTree, type WrittenTree } from "./read-tree.js";
import { type PathStep, type PathTrace, stamp } from "./result.js";
import { tracedNodes } from "./tree.js";

/** `2,1`, `[2; 1]` or Coq's `[:: 2; 1]`. */
function readPath(written: string): Path {
  const inner = /^\s*\[\s*(?:::)?(.*)\]\s*$/s.exec(written)?.[1] ?? written;
  const words = inner.split(/[\s,;]+/).filter(Boolean);
  checkSize(Math.max(1, words.length), MOST_NODES, "steps of a path");
  const stray = words.find((word) => !/^\d+$/.test(word) || Number(word) > MOST_NODES);
  if (stray === undefined) return words.map(Number);
  throw new InputError(
    `expected a child's number from 0 to ${MOST_NODES} in the path, but found "${abbreviated(stray, 24)}"`,
  );
}

export function tracePath(writtenTree: string, writtenPath: string): PathTrace {
  const [written, path] = [readTree(writtenTree), readPath(writtenPath)];
  // Labels may repeat, so the traversal is run on the nodes' numbers.
  const numbered = ({ children }: WrittenTree, at: Path): Tree<number> =>
    treeNode(
      loIndex([written], at),
      children.map((child, n) => numbered(child, [...at, n])),
    );
  const t = numbered(written, []);
  const fringeAfter = (steps: number): Forest<number> => loFringe([t], take(steps, path));
  const steps = path.map(
    (child, k): PathStep => ({
      child,
      output: loTraversalLt(labelOfNode, fringeAfter(k), [child]),
      fringe: labelsOfForest(fringeAfter(k + 1)),
    }),
  );
  return {
    ...stamp("path"),
    nodes: tracedNodes(written),
    path,
    valid: validPosition(t, path),
    steps,
    traversal: loTraversalLt(labelOfNode, [t], path),
    fringe: labelsOfForest(fringeAfter(path.length)),
    louds: bitString(louds(t)),
    loudsLt: bitString(loudsLt([t], path)),
  };
}
