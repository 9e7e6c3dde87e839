// The one place where a user's file becomes text.
import { closeSync, openSync, readSync } from "node:fs";
import { InputError, messageOf } from "../input-error.js";

export const LARGEST_FILE = 256 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

export const fileFault = (error: unknown): string =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 betray. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/**
 * Decodes UTF-8 or UTF-16, drops byte-order marks, and ends every line with LF.
 * A `tolerant` reader gets U+FFFD for a byte of another encoding, and refuses it where it matters.
 */
export function decodeText(bytes: Uint8Array, source: string, tolerant = false): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff/gm, "");
  const damaged = tolerant || isValid(bytes, encoding) ? text.indexOf("\0") : Math.max(0, text.indexOf("\ufffd"));
  if (damaged < 0) return text;
  const line = text.slice(0, damaged).split("\n").length;
  throw new InputError(`${source}, line ${line}: not ${encoding.toUpperCase()} text; save it as UTF-8`);
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Undoes what a PDF or word processor does to code: odd spaces, invisible marks, curled quotes, ligatures. */
export const plainTypography = (text: string): string =>
  text
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " ")
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/[\u2018\u2019\u2032]/g, "'")
    .replace(/[\u201c-\u201e]/g, '"')
    .replace(/\u2212/g, "-")
    .replace(/[\ufb00-\ufb04]/g, (ligature) => ligature.normalize("NFKC"));

/** Reads in pieces, so that a pipe or device without end is refused at the limit. */
function readBytes(path: string, limit: number): Uint8Array {
  const file = openSync(path, "r");
  try {
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= limit; ) {
      const piece = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    throw new Error(`it is larger than the limit of ${limit / 2 ** 20} MiB`);
  } finally {
    closeSync(file);
  }
}

export function readTextFile(path: string, limit = LARGEST_FILE, tolerant = false): string {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path, limit);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`);
  }
  return decodeText(bytes, path, tolerant);
}

/** Parses JSON as written; only when that fails is its typography mended, so strings inside stay untouched. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return JSON.parse(plainTypography(text));
    } catch (error) {
      throw new InputError(`not valid JSON: ${messageOf(error)}`);
    }
  }
}

export function readJsonFile(path: string): unknown {
  const text = readTextFile(path);
  try {
    return parseJson(text);
  } catch (error) {
    throw new InputError(`${path} is ${messageOf(error)}`);
  }
}
