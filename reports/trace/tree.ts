import type { TracedNode, TreeTrace } from "../../harness/explore/trace/result.js";
import { columns } from "../text.js";
import { branches } from "./branches.js";
import { type Layout, narrow, strip } from "./strip.js";

type Segment = Pick<TracedNode, "label" | "description"> & { readonly position: number };

export const labelledBranches = (nodes: readonly TracedNode[]): string[] =>
  branches(nodes.map(({ label, path }) => ({ label: narrow(label), path })));

function encoding(segments: readonly Segment[], width: number): string {
  const inOrder = segments.toSorted((a, b) => a.position - b.position);
  return strip(
    [
      ["node", inOrder.map(({ label }) => narrow(label))],
      ["bits", inOrder.map(({ description }) => description)],
      ["position", inOrder.map(({ position }) => position)],
    ],
    { width, align: "left", rules: [...inOrder.keys()] },
  );
}

export function renderTree({ nodes, louds, dfuds }: TreeTrace, { width, heading }: Layout): string {
  const drawn = labelledBranches(nodes);
  const rows = nodes.map((node, k) => [
    drawn[k],
    ...[node.levelOrder, node.loudsPosition, node.preOrder, node.dfudsPosition].map(String),
    `[${node.path.join("; ")}]`,
  ]);
  const table = columns([["node", "level order", "LOUDS", "pre-order", "DFUDS", "path"], ...rows], [1, 2, 3, 4]);
  const loudsSegments = nodes.map((node) => ({ ...node, position: node.loudsPosition }));
  const prefix = { label: "", description: dfuds.slice(0, nodes[0].dfudsPosition - 1), position: 1 };
  const dfudsSegments = [prefix, ...nodes.map((node) => ({ ...node, position: node.dfudsPosition }))];
  return [
    [heading("Tree"), ...table],
    [heading("LOUDS: level order, positions from 0, without the prefix 10"), louds, encoding(loudsSegments, width)],
    [heading("DFUDS: pre-order, positions from 1, with the prefix 110"), dfuds, encoding(dfudsSegments, width)],
  ]
    .map((section) => section.join("\n"))
    .join("\n\n");
}
