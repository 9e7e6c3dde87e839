import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ensureWritable, writeWhole } from "../../harness/support/files/write-whole.js";
import { InputError } from "../../harness/support/input-error.js";
import { renderJUnit } from "../../reports/junit.js";
import { renderMarkdown } from "../../reports/markdown.js";
import type { Outline } from "../../reports/outline.js";

export interface ReportFlags {
  readonly json?: boolean;
  readonly html?: string;
  readonly junit?: string;
  readonly markdown?: string;
}

const PROGRAM_OR_PROOF = /\.([cm]?[jt]s|py|rs|go|[ch](pp)?|cc|cxx|java|jar|class|sh|cmd|bat|exe|so|wasm|v|thy)$/i;

/** The same for every name of one file: through links, or in another case where the disk ignores it. */
function identityOf(path: string): string {
  if (!existsSync(path)) {
    return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : resolve(path);
  }
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? realpathSync(path) : `${dev}:${ino}`;
}

/** The existing files that a command line may name, also inside `--flag=FILE` or a shell's script. */
export const filesNamedIn = (command: readonly string[]): string[] =>
  command.flatMap((word) => [word, ...word.split(/[\s=,:;<>|&()"']+/)]).filter((word) => existsSync(word));

/** Refuses, before the run, report paths that cannot be written or that would overwrite one of the run's `others`. */
export function checkReportPaths(
  { html, junit, markdown }: ReportFlags,
  others: readonly (string | undefined)[] = [],
): void {
  const reports = [html, junit, markdown].filter((path) => path !== undefined);
  // Twice, since the folder made for one report may be the name of another.
  for (const path of [...reports, ...reports]) ensureWritable(path);
  const taken = new Set(others.filter((path) => path !== undefined).map(identityOf));
  for (const path of reports) {
    if (taken.has(identityOf(path))) throw new InputError(`${path} is given twice, so a report would overwrite it`);
    if (PROGRAM_OR_PROOF.test(path) && existsSync(path)) {
      throw new InputError(`${path} is a program or a proof, and a report would overwrite it`);
    }
    taken.add(identityOf(path));
  }
}

/** Writes each report asked for, even when another cannot be written. */
export function writeReportFiles(
  { html, junit, markdown }: ReportFlags,
  outline: Outline,
  renderPage: () => string,
): void {
  const faults: string[] = [];
  const write = (path: string | undefined, render: () => string): void => {
    try {
      if (path !== undefined) writeWhole(path, render());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  };
  write(junit, () => renderJUnit(outline));
  write(markdown, () => renderMarkdown(outline));
  write(html, renderPage);
  if (faults.length > 0) throw new InputError(faults.join("; "));
}
