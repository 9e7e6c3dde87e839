// A copy of the build in which every mutant of one area can be switched on.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import { packageFile } from "../../oracles/package-file.js";
import { buildInstrumented } from "../kernels/build.js";
import { type Area, LEFT_OUT } from "./areas.js";
import type { Mutant } from "./mutant.js";
import { withInlineProbe } from "./probe.js";

const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext, verbatimModuleSyntax: true };

const quiet = { debug() {}, info() {}, warn: console.warn, isDebugEnabled: () => false };

function sourceFiles(): string[] {
  return ["spec", "impl"]
    .flatMap((top) => readdirSync(packageFile(top), { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => file.endsWith(".ts") && !LEFT_OUT.test(file))
    .sort();
}

/** Stryker makes the mutants of the TypeScript. */
async function instrumentScripts(folder: string, names: readonly string[]): Promise<Mutant[]> {
  const sources = new Map(names.map((name) => [name, readFileSync(packageFile(name), "utf8")]));
  const { files, mutants } = await new Instrumenter(quiet as never).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  for (const { name, content } of files) {
    const { outputText } = ts.transpileModule(withInlineProbe(content), { compilerOptions });
    writeFileSync(`${folder}/dist/${name.replace(/ts$/, "js")}`, outputText);
  }
  return mutants.map(({ id, fileName: file, location: { start, end }, replacement }) => {
    const line = sources.get(file)?.split("\n")[start.line] ?? "";
    const original = line.slice(start.column, end.line === start.line ? end.column : undefined);
    return { id: +id, place: +id, file, line: start.line + 1, column: start.column + 1, original, replacement };
  });
}

/** Fills `folder`, and gives the mutants in the files that are wanted. */
export async function buildSandbox(folder: string, area: Area, wanted: (file: string) => boolean): Promise<Mutant[]> {
  rmSync(`${folder}/dist`, { recursive: true, force: true });
  cpSync(packageFile("dist"), `${folder}/dist`, { recursive: true });
  if (!area.files) return (await buildInstrumented(folder, true)).mutants.filter(({ file }) => wanted(file));
  return instrumentScripts(
    folder,
    sourceFiles().filter((file) => area.files?.test(file) && wanted(file)),
  );
}
