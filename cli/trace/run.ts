import { type JacobsonOptions, traceJacobson } from "../../harness/explore/trace/jacobson.js";
import { tracePath } from "../../harness/explore/trace/path.js";
import type { LeafBounds } from "../../harness/explore/trace/read-vector.js";
import { traceSais } from "../../harness/explore/trace/sais.js";
import { traceTree } from "../../harness/explore/trace/tree.js";
import { traceDeletion, traceInsertion } from "../../harness/explore/trace/update.js";
import { renderJacobson } from "../../reports/trace/jacobson.js";
import { renderPath } from "../../reports/trace/path.js";
import { renderSais } from "../../reports/trace/sais.js";
import type { Layout } from "../../reports/trace/strip.js";
import { renderTree } from "../../reports/trace/tree.js";
import { renderUpdate } from "../../reports/trace/update.js";
import { colors, print, printJson } from "../shared/terminal.js";

interface TraceFlags {
  readonly json?: boolean;
}

const WIDTH_OFF_TERMINAL = 100;

function publish<Trace>(trace: Trace, render: (trace: Trace, layout: Layout) => string, { json }: TraceFlags): void {
  if (json) printJson(trace);
  else print(render(trace, { width: process.stdout.columns || WIDTH_OFF_TERMINAL, heading: colors.bold }));
}

export const runTraceSais = (text: string, flags: TraceFlags): void => publish(traceSais(text), renderSais, flags);

export const runTraceTree = (tree: string, flags: TraceFlags): void => publish(traceTree(tree), renderTree, flags);

export const runTraceJacobson = (bits: string, flags: TraceFlags & JacobsonOptions): void =>
  publish(traceJacobson(bits, flags), renderJacobson, flags);

export const runTracePath = (tree: string, path: string, flags: TraceFlags): void =>
  publish(tracePath(tree, path), renderPath, flags);

export const runTraceInsertion = (
  vector: string,
  i: number,
  bit: 0 | 1,
  flags: TraceFlags & Partial<LeafBounds>,
): void => publish(traceInsertion(vector, i, bit, flags), renderUpdate, flags);

export const runTraceDeletion = (vector: string, i: number, flags: TraceFlags & Partial<LeafBounds>): void =>
  publish(traceDeletion(vector, i, flags), renderUpdate, flags);
