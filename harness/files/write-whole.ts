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

/** Refuses a path that cannot be written, before a long run is spent on it. */
export function ensureWritable(path: string): void {
  attempt(path, () => {
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error("it is a folder");
    if (existsSync(path)) return accessSync(path, constants.W_OK);
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
  });
}

/** Writes a file whole or not at all: an earlier version stays until the new one is complete. */
export function writeWhole(path: string, content: string): void {
  ensureWritable(path);
  attempt(path, () => {
    // A device or pipe must be written to, not replaced.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, content);
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.partial`;
    try {
      writeFileSync(draft, content);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
