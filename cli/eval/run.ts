import { createReadStream } from "node:fs";
import { evaluateLine, LONGEST_LINE } from "../../harness/explore/evaluate-line.js";
import { readLines } from "../../harness/support/files/read-lines.js";
import { InputError } from "../../harness/support/input-error.js";
import { isOutputClosed, print } from "../shared/terminal.js";

export async function runEval(file?: string): Promise<void> {
  const fromFile = file !== undefined && file !== "-";
  const lines = readLines(
    fromFile ? createReadStream(file) : process.stdin,
    fromFile ? file : "standard input",
    LONGEST_LINE,
  );
  for await (const line of lines) {
    if (line.trim() === "") continue;
    // Standard input may never end, and a file does.
    if (isOutputClosed() && !fromFile)
      throw new InputError("standard output was closed before every line was answered");
    const answer = evaluateLine(line);
    if ("error" in answer) process.exitCode = 1;
    print(JSON.stringify(answer));
  }
}
