import { InvalidArgumentError, Option } from "commander";
import { DEFAULT_SEED } from "../harness/engine/profile.js";

/** A parser for an option that takes a whole number in `low..high`. */
export function wholeNumber(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= low && value <= high) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${low} to ${high}.`);
  };
}

export const seedOption = (): Option =>
  new Option("--seed <n>", "seed of the random cases")
    .argParser(wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER))
    .default(DEFAULT_SEED);

export const jsonOption = (): Option => new Option("--json", "print one JSON document and nothing else");

/** The closing part of a command's help. */
export const examples = (...commands: readonly string[]): string =>
  `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
