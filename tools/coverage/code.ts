// Line and branch coverage of the TypeScript, by c8 around the built command.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { text } from "node:stream/consumers";
import type { CheckReport } from "../../harness/lemmas/engine/result.js";
import type { FileCoverage, Share, UnreachedCode } from "../../harness/lemmas/evidence/result.js";
import { packageFile } from "../../oracles/package-file.js";
import { reasonFor } from "./unreachable.js";

interface Place {
  readonly start: { readonly line: number };
}

/** One file in Istanbul's format. c8 makes each line a statement, and gives each branch one arm. */
interface Counted {
  readonly path: string;
  readonly statementMap: Record<string, Place>;
  readonly s: Record<string, number>;
  readonly branchMap: Record<string, { readonly loc: Place }>;
  readonly b: Record<string, readonly number[]>;
}

const FOLDER = packageFile("reports/out/coverage");

/** Checks the lemmas that the patterns name under c8, which also leaves its own pages in `reports/out/coverage`. */
export async function checkUnderCoverage(patterns: readonly string[], preload: string): Promise<CheckReport> {
  const c8 = createRequire(import.meta.url).resolve("c8/bin/c8.js");
  const scope = ["--all", "--include", "dist/spec/**", "--include", "dist/impl/**", "--exclude", "**/*.d.ts"];
  const output = ["--reporter", "json", "--reporter", "html", "--reports-dir", FOLDER];
  const check = [
    process.execPath,
    "--import",
    preload,
    "dist/cli/main.js",
    "check",
    ...patterns,
    "--json",
    "--timeout",
    "600",
  ];
  const child = spawn(process.execPath, [c8, ...scope, ...output, ...check], {
    cwd: packageFile("."),
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(await text(child.stdout));
}

export const shareOf = (counts: readonly number[]): Share => ({
  reached: counts.filter((count) => count > 0).length,
  total: counts.length,
});

/** The lines on which an unreached branch or run of unreached lines begins. */
function unreachedIn(file: string, { path, statementMap, s, branchMap, b }: Counted): UnreachedCode[] {
  const source = readFileSync(path, "utf8").split("\n");
  const missed = new Set(Object.keys(s).flatMap((key) => (s[key] === 0 ? statementMap[key].start.line : [])));
  const branches = Object.keys(b).flatMap((key) => (b[key].includes(0) ? branchMap[key].loc.start.line : []));
  const runs = [...missed].filter((line) => !missed.has(line - 1) && !branches.includes(line - 1));
  return [...new Set([...branches, ...runs])]
    .sort((x, y) => x - y)
    .map((line) => {
      const code = source[line - 1].trim();
      return { file, line, code, reason: reasonFor(file, code) };
    });
}

/** The figures of the last `checkUnderCoverage`. */
export function codeCoverage(): { files: FileCoverage[]; unreached: UnreachedCode[] } {
  const counted: Counted[] = Object.values(JSON.parse(readFileSync(`${FOLDER}/coverage-final.json`, "utf8")));
  const named = counted
    .map((counts) => ({ file: relative(packageFile("."), counts.path), counts }))
    .filter(({ file }) => hasCode(file));
  return {
    files: named.map(({ file, counts: { s, b } }) => ({
      file,
      lines: shareOf(Object.values(s)),
      branches: shareOf(Object.values(b).flat()),
    })),
    unreached: named.flatMap(({ file, counts }) => unreachedIn(file, counts)),
  };
}

/** A file of types alone, or the leftover build of a deleted one, is never loaded and would count as wholly unreached. */
function hasCode(file: string): boolean {
  if (!existsSync(packageFile(file))) return false;
  const built = readFileSync(
    packageFile(file.startsWith("dist/") ? file : `dist/${file.replace(/ts$/, "js")}`),
    "utf8",
  );
  return built.replace(/\/\/.*|\/\*[\s\S]*?\*\/|export \{\};/g, "").trim() !== "";
}
