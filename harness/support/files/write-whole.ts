import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../input-error.js";
import { fileFault } from "./read-text.js";

function attempt(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${fileFault(error)}`);
  }
}

/** A device or pipe must be written to, not replaced. */
const isStream = (path: string): boolean => existsSync(path) && !statSync(path).isFile();

const targetOf = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

const draftOf = (path: string): string => `${targetOf(path)}.${process.pid}.partial`;

/** Refuses a path that cannot be written, before a long run is spent on it. */
export function ensureWritable(path: string): void {
  if (path === "") throw new InputError("cannot write a file whose name is empty");
  attempt(path, () => {
    if (/(^|[/\\])\.{0,2}$/.test(path)) throw new Error("it is a folder's name; give a file's");
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error("it is a folder");
    if (existsSync(path)) accessSync(path, constants.W_OK);
    if (isStream(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    // Only a trial finds every obstacle: a name too long, a disk that is read-only.
    writeFileSync(draftOf(path), "");
    rmSync(draftOf(path));
  });
}

/** Writes a file whole or not at all: an earlier version stays until the new one is complete. */
export function writeWhole(path: string, content: string): void {
  ensureWritable(path);
  attempt(path, () => {
    if (isStream(path)) return writeFileSync(path, content);
    const draft = draftOf(path);
    try {
      writeFileSync(draft, content);
      renameSync(draft, targetOf(path));
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
