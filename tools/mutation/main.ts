// `npm run mutate`: Stryker on the spec and the fast code, with only the lemmas as tests.
import { readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import type { MutantResult, PartialStrykerOptions } from "@stryker-mutator/api/core";
import { Stryker } from "@stryker-mutator/core";
import { Argument, Command } from "commander";
import { wholeNumber } from "../../cli/shared/options.js";
import { print } from "../../cli/shared/terminal.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { columns, shellWord } from "../../reports/text.js";
import { LEFT_OUT, MUTATED } from "./areas.js";

const LEAST_SCORE = 90;
const OUT = "reports/out/mutation";

interface Flags {
  readonly jobs: number;
  readonly patience: number;
  readonly only?: string[];
  readonly force?: boolean;
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function mutate(area: string, { jobs, patience, only, force }: Flags): Promise<MutantResult[]> {
  Object.assign(process.env, { MUTATION_AREA: area, MUTATION_PATIENCE: String(patience) });
  const incrementalFile = `${OUT}/${area}.json`;
  // Stryker carries over the results of files that it no longer mutates, even when forced.
  if (force && !only) rmSync(incrementalFile, { force: true });
  const options: PartialStrykerOptions = {
    mutate: [...(only ?? MUTATED[area]), ...LEFT_OUT],
    testRunner: "lemmas",
    plugins: [beside("stryker-plugin.js")],
    buildCommand: `node ${shellWord(beside("build-sandbox.js"))}`,
    ignorePatterns: ["/dist", "/reports/out"],
    concurrency: jobs,
    incremental: true,
    incrementalFile,
    force: force ?? false,
    reporters: ["html", process.stdout.isTTY ? "progress" : "progress-append-only"],
    htmlReporter: { fileName: `${OUT}/${area}.html` },
    disableTypeChecks: false,
    warnings: false,
    // The runner keeps its own, much shorter, clocks.
    timeoutMS: 300_000,
    dryRunTimeoutMinutes: 30,
  };
  return new Stryker(options).runMutationTest();
}

const escaped = ({ status }: MutantResult): boolean => status === "Survived" || status === "NoCoverage";

function describeSurvivor({ fileName, location: { start, end }, replacement, status }: MutantResult): string {
  const line = readFileSync(fileName, "utf8").split("\n")[start.line - 1];
  const original = line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  const place = `${fileName.replace(`${process.cwd()}/`, "")}:${start.line}`;
  return `${place}  ${status}  ${original}  =>  ${replacement.replace(/\s+/g, " ").slice(0, 120)}`;
}

async function run(areas: string[], flags: Flags): Promise<void> {
  const rows = [["area", "mutants", "killed", "timed out", "survived", "not reached", "errors", "score"]];
  for (const area of areas.length > 0 ? areas : Object.keys(MUTATED)) {
    const mutants = await mutate(area, flags);
    const counts = ["Killed", "Timeout", "Survived", "NoCoverage", "RuntimeError"].map(
      (status) => mutants.filter((mutant) => mutant.status === status).length,
    );
    const score = (100 * (counts[0] + counts[1])) / mutants.length;
    const survivors = mutants.filter(escaped).map(describeSurvivor);
    writeWhole(
      `${OUT}/${area}-survivors.txt`,
      `${survivors.sort(new Intl.Collator("en", { numeric: true }).compare).join("\n")}\n`,
    );
    rows.push([area, ...[mutants.length, ...counts].map(String), `${score.toFixed(1)}%`]);
    if (!(score >= LEAST_SCORE)) process.exitCode = 1;
  }
  print(`\n${columns(rows, [1, 2, 3, 4, 5, 6, 7]).join("\n")}\n\nSurvivors and pages are in ${OUT}/.`);
}

await new Command("npm run mutate --")
  .addArgument(new Argument("[areas...]", "all when left out").choices(Object.keys(MUTATED)))
  .option("--jobs <n>", "mutants at a time", wholeNumber(1, 256), availableParallelism())
  .option("--patience <seconds>", "lemma time after which a mutant counts as a survivor", wholeNumber(1, 3600), 3)
  .option("--only <globs...>", "mutate these files alone")
  .option("--force", "forget earlier results")
  .action(run)
  .parseAsync();
