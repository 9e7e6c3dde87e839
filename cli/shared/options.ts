import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_SEED } from "../../harness/lemmas/engine/profile.js";
import type { Shard } from "../../harness/lemmas/engine/result.js";

/** A parser for an option that takes a whole number in `low..high`. */
export function wholeNumber(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= low && value <= high) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${low} to ${high}.`);
  };
}

export const commaList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((item) => item.trim()),
];

export const seedOption = (): Option =>
  new Option("--seed <n>", "seed of the random cases")
    .argParser(wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER))
    .default(DEFAULT_SEED);

export const jsonOption = (): Option => new Option("--json", "print one JSON document and nothing else");

export function addReportOptions(command: Command): void {
  command
    .addOption(jsonOption())
    .option("--html <file>", "write a self-contained page")
    .option("--junit <file>", "write JUnit XML")
    .option("--markdown <file>", "write a job summary");
}

const MOST_SHARDS = 10_000;

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InvalidArgumentError(`It must be i/n with 1 <= i <= n <= ${MOST_SHARDS}, such as 2/4.`);
}

export const shardOption = (): Option =>
  new Option("--shard <i/n>", "run part i of n; merge joins the parts").argParser(parseShard);

/** The closing part of a command's help. */
export const examples = (...commands: readonly string[]): string =>
  `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
