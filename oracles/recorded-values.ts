import { readFileSync } from "node:fs";
import { packageFile } from "./package-file.js";

export interface RecordedValue {
  readonly def: string;
  readonly args: readonly unknown[];
  readonly value: unknown;
}

/** The values that Coq or Isabelle computed for one area; `recorded/README.md` gives their provenance. */
export function recordedValues(area: string): RecordedValue[] {
  const lines = readFileSync(packageFile(`oracles/recorded/${area}.jsonl`), "utf8").split("\n");
  return lines.filter((line) => line.trim() !== "").map((line) => JSON.parse(line));
}
