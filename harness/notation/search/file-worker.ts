// The worker side of `tryFile`. Statements hold closures, so each worker reads the file for itself.
import { workerData } from "node:worker_threads";
import { type FileStatement, statementsIn } from "../read.js";
import type { FileEntry } from "../result.js";
import type { Syntax } from "../syntax/term.js";
import { type TryOptions, tryStatement } from "./try-statement.js";

export interface Task extends TryOptions {
  readonly path: string;
  readonly syntax?: Syntax;
  readonly index: number;
}

let statements: readonly FileStatement[] | undefined;

export default function tryAt({ path, syntax, index, ...options }: Task): FileEntry {
  const { text } = workerData[1] as { readonly text: string };
  statements ??= statementsIn(path, text, syntax);
  const { name, line, read } = statements[index];
  return typeof read === "string"
    ? { name, line, verdict: "unread", reason: read }
    : { name, line, ...tryStatement(read, options) };
}
