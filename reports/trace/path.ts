import type { PathTrace, TracedNode } from "../../harness/explore/trace/result.js";
import { columns } from "../text.js";
import { type Layout, narrow, strip } from "./strip.js";
import { labelledBranches } from "./tree.js";

const pathText = (path: readonly number[]): string => `[${path.join("; ")}]`;

export function renderPath(trace: PathTrace, { width, heading }: Layout): string {
  const { nodes, path, valid, steps, traversal, fringe, loudsLt } = trace;
  const inLevelOrder = nodes.toSorted((a, b) => a.levelOrder - b.levelOrder);
  const labels = (numbers: readonly number[]): string =>
    numbers.map((n) => narrow(inLevelOrder[n].label)).join(" ") || "(none)";

  function stateOf({ levelOrder }: TracedNode): string {
    const step = steps.findIndex(({ output }) => output.includes(levelOrder));
    if (step >= 0) return `output in step ${step + 1}`;
    if (!fringe.includes(levelOrder)) return "";
    return valid && levelOrder === fringe[0] ? "fringe, where the path ends" : "fringe";
  }

  const tree = columns(labelledBranches(nodes).map((line, k) => [line, stateOf(nodes[k])]));
  const stepLines = steps.flatMap(({ child, output, fringe: after }, k) => [
    `${k + 1}. To child ${child}, reaching ${pathText(path.slice(0, k + 1))}`,
    `   output  ${labels(output)}`,
    `   fringe  ${labels(after)}`,
  ]);
  const facts = columns([
    ["lo_traversal_lt", labels(traversal)],
    ["lo_fringe", labels(fringe)],
    ["lo_index", String(traversal.length)],
    ["LOUDS_lt", loudsLt || "(none)"],
    ["LOUDS_position", String(loudsLt.length)],
  ]);
  const order = strip(
    [
      ["node", inLevelOrder.map(({ label }) => narrow(label))],
      ["LOUDS", inLevelOrder.map(({ description }) => description)],
    ],
    { width, align: "left", rules: [traversal.length, traversal.length + fringe.length] },
  );
  const warning = valid ? [] : ["The path leads to no node. The traversal is defined all the same."];
  return [
    [heading(`Tree, up to the path ${pathText(path)}`), ...tree, ...warning],
    [
      heading("Steps: each outputs the fringe, then the children of its first node before the chosen one"),
      `   fringe  ${labels([0])}`,
      ...stepLines,
    ],
    [heading("Level order: output, fringe and the rest"), order],
    facts,
  ]
    .map((section) => section.join("\n"))
    .join("\n\n");
}
