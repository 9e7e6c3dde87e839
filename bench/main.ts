// `npm run bench`. Each file of benchmarks/ is one benchmark, and exports `run(bench)`.
import { readdirSync } from "node:fs";
import { Command, InvalidArgumentError } from "commander";
import { messageOf } from "../harness/support/input-error.js";
import { packageFile } from "../oracles/package-file.js";
import { Bench } from "./frame/bench.js";
import { benchmarkSection, hardwareLine } from "./frame/markdown.js";
import { CLOCK_VARIABLE } from "./frame/sample.js";

const ANSWERS_DIFFER = 1;
const COULD_NOT_RUN = 2;

interface Options {
  readonly quick?: boolean;
  readonly cpuTime?: boolean;
  readonly repeats?: number;
}

const known = readdirSync(packageFile("bench/benchmarks")).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? []);

function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 9999.");
  return Number(text);
}

async function runAll(names: readonly string[], options: Options): Promise<void> {
  const { quick = false, cpuTime = false, repeats = quick ? 3 : 5 } = options;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`no benchmark is named ${unknown}; there are ${known.join(", ")}`);
  process.env[CLOCK_VARIABLE] = cpuTime ? "cpu" : "wall";
  console.log(`${hardwareLine()}\nMedian ${cpuTime ? "processor" : "wall"} time of ${repeats} interleaved rounds.`);
  if (quick) console.log("Quick sizes: the targets are set for the full ones.");
  for (const name of names.length > 0 ? names : known) {
    const bench = new Bench(quick, repeats, (work) => console.error(`${name}: ${work}`));
    await (await import(`./benchmarks/${name}.js`)).run(bench);
    console.log(`\n${benchmarkSection(name, bench)}`);
    if (bench.results.some(({ agrees, mayBeWrong }) => !agrees && !mayBeWrong)) process.exitCode = ANSWERS_DIFFER;
  }
}

try {
  await new Command("npm run bench --")
    .description("Runs the fast code and its peers on the same inputs, and prints Markdown tables.")
    .argument("[name...]", `any of ${known.join(", ")} (default: all)`)
    .option("--quick", "small inputs, to try it out")
    .option("--repeats <count>", "rounds of each race (default: 5, or 3 with --quick)", positiveInteger)
    .option("--cpu-time", "count processor time, for a busy machine")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : COULD_NOT_RUN))
    .action(runAll)
    .parseAsync();
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = COULD_NOT_RUN;
}
