import { pathToFileURL } from "node:url";
import { LibraryServer } from "../../harness/conformance/adapters/library-server.js";
import { importUserModule, whileLoading } from "../../harness/support/files/import-module.js";
import { readLines } from "../../harness/support/files/read-lines.js";
import { readTextFile } from "../../harness/support/files/read-text.js";
import { InputError, within } from "../../harness/support/input-error.js";
import { divertStandardOutput, isOutputClosed, print } from "../shared/terminal.js";

const LONGEST_REQUEST = 2 ** 28;

export interface ServeFlags {
  readonly plain?: boolean;
  readonly module?: string;
}

/** A module is loaded afresh for each restart, and Node alone does that several times faster where it can. */
async function importQuickly(path: string): Promise<Record<string, unknown>> {
  const isPlain = path.endsWith(".mjs") && !readTextFile(path).includes("succinct-spec/");
  return isPlain ? import(pathToFileURL(path).href).catch(() => importUserModule(path)) : importUserModule(path);
}

async function serverOfModule(path: string): Promise<LibraryServer> {
  divertStandardOutput();
  const exported = await whileLoading(path, () => importQuickly(path));
  const library = exported.default ?? { ...exported };
  if (Object.keys(library).length === 0 && typeof library !== "function") {
    throw new InputError(`${path} exports no library; write: export default { bits: { load, rank1 } }`);
  }
  const made: unknown = await whileLoading(path, async () => (typeof library === "function" ? library() : library));
  return within(path, () => new LibraryServer(made));
}

async function ownServer(kernel: boolean): Promise<LibraryServer> {
  const { ownLibrary, KERNEL_BATCHES } = await import("./own-library.js");
  return new LibraryServer(ownLibrary(kernel), kernel ? KERNEL_BATCHES : {});
}

export async function runServe({ plain, module }: ServeFlags): Promise<void> {
  const server = await (module === undefined ? ownServer(!plain) : serverOfModule(module));
  for await (const line of readLines(process.stdin, "standard input", LONGEST_REQUEST)) {
    if (isOutputClosed()) throw new InputError("standard output was closed before every request was answered");
    if (line.length > LONGEST_REQUEST) print(`error the request is longer than ${LONGEST_REQUEST} characters`);
    else if (line.trim() !== "") print(server.reply(line));
  }
}
