// Every statement of a file, on worker threads.
import { pathToFileURL } from "node:url";
import { Tinypool } from "tinypool";
import { packageFile } from "../../../oracles/package-file.js";
import { messageOf } from "../../support/input-error.js";
import { statementsIn, textOf } from "../read.js";
import type { FileEntry } from "../result.js";
import type { Syntax } from "../syntax/term.js";
import type { Task } from "./file-worker.js";
import { NOTHING_TRIED, type TryOptions } from "./try-statement.js";

export interface FileOptions extends TryOptions {
  readonly syntax?: Syntax;
  readonly jobs: number;
}

/** A file's functions recurse down their lists, and a case makes much that is soon garbage. */
const RESOURCE_LIMITS = { stackSizeMb: 16, maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 96 };
/** Fewer are not worth the start of another thread. */
const STATEMENTS_PER_WORKER = 3;

/** The results in the order of the file. Each is the same whatever the number of workers. */
export function tryFile(path: string, { jobs, ...options }: FileOptions): Promise<FileEntry>[] {
  // Read once, since a pipe cannot be read again.
  const text = textOf(path);
  const statements = statementsIn(path, text, options.syntax);
  const threads = Math.min(jobs, Math.ceil(statements.length / STATEMENTS_PER_WORKER));
  const pool = new Tinypool({
    filename: pathToFileURL(packageFile("dist/harness/notation/search/file-worker.js")).href,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: RESOURCE_LIMITS,
    workerData: { text },
  });
  // A dead worker also rejects its task, which is where it is reported.
  pool.on("error", () => undefined);
  const entries = statements.map(
    ({ name, line }, index): Promise<FileEntry> =>
      pool.run({ ...options, path, index } satisfies Task).catch((error) => ({
        name,
        line,
        ...NOTHING_TRIED,
        verdict: "inconclusive",
        reason: `the search could not go on: ${messageOf(error)}`,
      })),
  );
  Promise.all(entries).then(() => pool.destroy());
  return entries;
}
