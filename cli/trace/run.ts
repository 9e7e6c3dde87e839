import { type JacobsonOptions, traceJacobson } from "../../harness/explore/trace/jacobson.js";
import { traceSais } from "../../harness/explore/trace/sais.js";
import { traceTree } from "../../harness/explore/trace/tree.js";
import { renderJacobson } from "../../reports/trace/jacobson.js";
import { renderSais } from "../../reports/trace/sais.js";
import type { Layout } from "../../reports/trace/strip.js";
import { renderTree } from "../../reports/trace/tree.js";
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
