// A template is a working adapter for all its families. After a comment such as `part: dfuds bp`, its lines are for
// those families alone, and after `part: all` for every one.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageFile } from "../../oracles/package-file.js";

const PART = /^[ \t]*(?:\/\/|#) part: (.+)\n/gm;
const EVERY_FAMILY = "all";

/** With its own headers written in, so that the adapter is one file. */
export function readTemplate(path: string): string {
  return readFileSync(packageFile(join("oracles/adapters", path)), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/^#include "(.+)"\n/gm, (_, header: string) => readTemplate(join(dirname(path), header)));
}

export function familiesIn(template: string): string[] {
  const names = [...template.matchAll(PART)].flatMap(([, families]) => families.split(" "));
  return [...new Set(names)].filter((name) => name !== EVERY_FAMILY);
}

export function cutTo(template: string, families: readonly string[]): string {
  const isWanted = (names: string): boolean =>
    names === EVERY_FAMILY || names.split(" ").some((name) => families.includes(name));
  // Splitting leaves each part's names just before its text.
  const pieces = [EVERY_FAMILY, ...template.split(PART)];
  return pieces.filter((_, i) => i % 2 === 1 && isWanted(pieces[i - 1])).join("");
}
