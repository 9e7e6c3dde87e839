// Instruments the TypeScript. Stryker makes the mutants and their switches, but for those of numbers.

import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import type { Mutant } from "./mutant.js";
import { NUMBER_MARK, NumberMutator, withNumberSwitches } from "./numbers.js";
import { PROBE_GLOBAL } from "./probe.js";

const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext, verbatimModuleSyntax: true };

const quiet = { debug() {}, info() {}, warn: console.warn, isDebugEnabled: () => false };

const PRELUDE = `const __probe = globalThis.${PROBE_GLOBAL}, __hits = __probe.hits, __fuel = __probe.fuel;
function __turn() { if (--__fuel[0] < 0) throw new Error("the mutant loops"); }
`;

/** Swaps Stryker's bookkeeping calls for inline reads of the probe: the calls make tight loops tens of times slower. */
function withInlineProbe(instrumented: string, holds: (id: number) => boolean): string {
  const counters = (ids: string): string[] =>
    (JSON.parse(`[${ids}]`) as string[]).filter((id) => holds(+id)).map((id) => `__hits[${id}]++`);
  return instrumented
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, (_, id) => (holds(+id) ? `(__probe.active === ${id})` : "(false)"))
    .replace(/stryCov_\w+\(("\d+"(?:,\s*"\d+")*)\)/g, (_, ids) => `(${[0, ...counters(ids)].join()})`);
}

const meteringLoops: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;
  const turn = factory.createExpressionStatement(
    factory.createCallExpression(factory.createIdentifier("__turn"), [], []),
  );
  const visit = (node: ts.Node): ts.Node =>
    ts.visitEachChild(
      node,
      (child) =>
        ts.isIterationStatement(node, false) && child === node.statement
          ? factory.createBlock([turn, visit(child) as ts.Statement])
          : visit(child),
      context,
    );
  return (file) => visit(file) as ts.SourceFile;
};

const [OPENING, CLOSING] = ["{return(", ");}"];

/** Stryker replaces a bare arrow function where it is made, which is often at load; a block, each time that it runs. */
function prepared(file: string, source: string, numbers: NumberMutator): string {
  const insertions: [at: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) {
      insertions.push([node.body.getStart(), OPENING], [node.body.end, CLOSING]);
    }
    const mark = numbers.markFor(node);
    // Of two insertions at one place, the later in this list comes first.
    if (mark) insertions.unshift([node.getStart(), mark]);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, more]) => text.slice(0, at) + more + text.slice(at), source);
}

const asWritten = (code: string): string =>
  code.replaceAll(OPENING, "").replaceAll(CLOSING, "").replace(NUMBER_MARK, "");

/** From TypeScript by file name to JavaScript by the same names. With `only`, the build has no other switch or counter. */
export async function instrumentScripts(
  written: ReadonlyMap<string, string>,
  only?: readonly Mutant[],
): Promise<{ scripts: Map<string, string>; mutants: Mutant[] }> {
  const numbers = new NumberMutator();
  const sources = new Map([...written].map(([name, source]) => [name, prepared(name, source, numbers)]));
  const { files, mutants } = await new Instrumenter(quiet as never).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const ofNumbers = numbers.mutantsFrom(mutants.length);
  const held = new Set(only?.map(({ id }) => id));
  const holds = (id: number): boolean => !only || held.has(id);
  const options = { compilerOptions, transformers: { before: [meteringLoops] } };
  const script = (content: string): string =>
    PRELUDE +
    ts.transpileModule(withNumberSwitches(withInlineProbe(content, holds), ofNumbers, holds), options).outputText;
  const strykers = mutants.map(({ id, fileName: file, location: { start, end }, replacement }): Mutant => {
    const line = sources.get(file)?.split("\n")[start.line] ?? "";
    const original = asWritten(line.slice(start.column, end.line === start.line ? end.column : undefined));
    const column = asWritten(line.slice(0, start.column)).length + 1;
    return {
      id: +id,
      place: +id,
      file,
      line: start.line + 1,
      column,
      original,
      replacement: replacement.replace(NUMBER_MARK, ""),
    };
  });
  return {
    scripts: new Map(files.map(({ name, content }) => [name, script(content)])),
    mutants: [...strykers, ...ofNumbers.flat()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line),
  };
}
