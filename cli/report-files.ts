import { resolve } from "node:path";
import { ensureWritable, writeWhole } from "../harness/files/write-whole.js";
import { InputError } from "../harness/input-error.js";
import { renderJUnit } from "../reports/junit.js";
import { renderMarkdown } from "../reports/markdown.js";
import type { Outline } from "../reports/outline.js";

export interface ReportFlags {
  readonly json?: boolean;
  readonly html?: string;
  readonly junit?: string;
  readonly markdown?: string;
}

/** Refuses, before the run, report paths that cannot be written or that would overwrite one of the run's `others`. */
export function checkReportPaths(
  { html, junit, markdown }: ReportFlags,
  others: readonly (string | undefined)[] = [],
): void {
  const taken = new Set(others.flatMap((path) => (path === undefined ? [] : resolve(path))));
  for (const path of [html, junit, markdown]) {
    if (path === undefined) continue;
    if (taken.has(resolve(path))) throw new InputError(`${path} is given twice, so a report would overwrite it`);
    taken.add(resolve(path));
    ensureWritable(path);
  }
}

export function writeReportFiles(
  { html, junit, markdown }: ReportFlags,
  outline: Outline,
  renderPage: () => string,
): void {
  if (junit !== undefined) writeWhole(junit, renderJUnit(outline));
  if (markdown !== undefined) writeWhole(markdown, renderMarkdown(outline));
  if (html !== undefined) writeWhole(html, renderPage());
}
