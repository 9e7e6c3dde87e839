// `npm run mutate`: faults put into the spec, the fast code and its kernels, with only the lemmas as tests.
import { availableParallelism } from "node:os";
import { Argument, Command } from "commander";
import { wholeNumber } from "../../cli/shared/options.js";
import { print } from "../../cli/shared/terminal.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { packageFile } from "../../oracles/package-file.js";
import { columns } from "../../reports/text.js";
import { AREAS } from "./areas.js";
import { compareSurvivors } from "./compare-survivors.js";
import { faceDeepInputs, faceLemmas } from "./face-lemmas.js";
import { describeMutant, type Mutant } from "./mutant.js";
import { isCaught, type Result, Results } from "./results.js";
import { buildSandbox } from "./sandbox.js";

const OUT = "reports/out/mutation";
const FATES = ["killed", "timed out", "survived", "not reached"] as const;

interface Flags {
  readonly jobs: number;
  readonly patience: number;
  readonly differential: number;
  readonly rounds: number;
  readonly only?: string[];
  readonly force?: boolean;
}

type Decided = Mutant & Result;

/** It changes an answer, and no lemma is known to catch it. */
const escapes = ({ comparison, caughtDeep }: Result): boolean => comparison?.changes !== undefined && !caughtDeep;

async function mutate(area: string, { jobs, patience, differential, rounds, only, force }: Flags): Promise<Decided[]> {
  const folder = packageFile(`${OUT}/${area}`);
  const wanted = (file: string): boolean => !only || only.some((start) => file.startsWith(start));
  const mutants = await buildSandbox(folder, AREAS[area], wanted);
  if (mutants.length === 0) return [];
  const layers = [...new Set(mutants.map(({ file }) => file.split("/")[0]))];
  const results = new Results(`${folder}/results.jsonl`, force === true);
  const decided = (): Decided[] => mutants.map((mutant) => ({ ...mutant, ...(results.get(mutant) as Result) }));
  const ground = { folder, scope: { area, layers, round: 1 }, jobs };
  await faceLemmas(ground, mutants, 1000 * patience, results);
  const survivors = decided().filter((mutant) => !isCaught(mutant));
  if (differential === 0 || survivors.length === 0) return decided();

  const lean = { ...ground, folder: `${folder}/survivors` };
  await buildSandbox(lean.folder, AREAS[area], wanted, survivors);
  await compareSurvivors(lean, survivors, { rounds, milliseconds: 1000 * differential }, results);
  // A stall may be a hang.
  const telling = decided().filter((mutant) => escapes(mutant) || mutant.comparison?.stalls);
  if (telling.length > 0) await faceLemmas(lean, telling, Number.POSITIVE_INFINITY, results);
  if (decided().some(escapes)) await faceDeepInputs(lean, decided().filter(escapes), results);
  return decided();
}

function comparisonOf({ comparison, caughtDeep }: Result): string {
  if (caughtDeep) return `caught by ${caughtDeep}`;
  if (!comparison) return "not compared";
  const { changes, stalls, answers, rounds } = comparison;
  if (changes) return `CHANGES ${changes}`;
  return `${answers} answers alike, ${rounds} rounds${stalls ? `; STALLS ${stalls.join(", ")}` : ""}`;
}

const describeSurvivor = (survivor: Decided): string =>
  `${describeMutant(survivor)}  (${survivor.fate}; ${comparisonOf(survivor)})\n`;

async function run(areas: string[], flags: Flags): Promise<void> {
  const rows = [["area", "mutants", ...FATES, "score", "need --deep", "change an answer"]];
  for (const area of areas.length > 0 ? areas : Object.keys(AREAS)) {
    const mutants = await mutate(area, flags);
    if (mutants.length === 0) continue;
    const survivors = mutants.filter((mutant) => !isCaught(mutant));
    const telling = survivors.filter(escapes).length;
    const compared = [survivors.filter(({ caughtDeep }) => caughtDeep).length, telling];
    const score = 100 * (1 - survivors.length / mutants.length);
    const counts = [mutants.length, ...FATES.map((fate) => mutants.filter((mutant) => mutant.fate === fate).length)];
    writeWhole(packageFile(`${OUT}/${area}-survivors.txt`), survivors.map(describeSurvivor).join(""));
    rows.push([
      area,
      ...counts.map(String),
      `${score.toFixed(1)}%`,
      ...compared.map((count) => (flags.differential > 0 ? String(count) : "?")),
    ]);
    if (telling > 0 || score < AREAS[area].leastScore) process.exitCode = 1;
  }
  if (rows.length === 1) command.error("No file with a mutant starts with a path given to --only.", { exitCode: 2 });
  print(`\n${columns(rows, [1, 2, 3, 4, 5, 6, 7, 8]).join("\n")}\n\nSurvivors are listed in ${OUT}/.`);
}

const command: Command = new Command("npm run mutate --")
  .addArgument(new Argument("[areas...]", "all when left out").choices(Object.keys(AREAS)))
  .option("--jobs <n>", "mutants at a time", wholeNumber(1, 256), availableParallelism())
  .option("--patience <seconds>", "lemma time after which a mutant counts as a survivor", wholeNumber(1, 3600), 3)
  .option("--differential <seconds>", "time for comparing a survivor's answers; 0 for none", wholeNumber(0, 3600), 10)
  .option("--rounds <n>", "the most sets of inputs for that comparison", wholeNumber(1, 1000), 10)
  .option("--only <paths...>", "mutate these files or folders alone")
  .option("--force", "forget earlier results")
  .action(run);

await command.parseAsync();
