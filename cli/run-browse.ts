import { availableParallelism } from "node:os";
import { checkOnPool } from "../harness/engine/pool.js";
import { DEFAULT_PROFILE } from "../harness/engine/profile.js";
import { summarize } from "../harness/engine/summary.js";
import { InputError } from "../harness/input-error.js";
import { didYouMean, nearest } from "../harness/nearest.js";
import { renderLemma } from "../reports/check-terminal.js";
import { columns, oneLine } from "../reports/text.js";
import { definitions } from "../spec/definitions.js";
import { chooseLemmas } from "./lemmas.js";
import { colors, print, printJson } from "./terminal.js";

interface BrowseFlags {
  readonly seed: number;
  readonly file?: string;
  readonly definitions?: boolean;
  readonly json?: boolean;
}

function listDefinitions(patterns: readonly string[], json?: boolean): void {
  const rows = definitions.map(({ name, place, parameters }) => ({
    name,
    parameters: parameters.map((p) => p.name),
    place,
  }));
  const matches = (pattern: string, { name, place }: (typeof rows)[number]): boolean =>
    `${name} ${place}`.toLowerCase().includes(pattern.toLowerCase());
  const unmatched = patterns.find((pattern) => !rows.some((row) => matches(pattern, row)));
  if (unmatched !== undefined) {
    const names = rows.map(({ name }) => name);
    throw new InputError(`no definition matches "${unmatched}"${didYouMean(nearest(unmatched, names))}`);
  }
  const chosen = rows.filter((row) => patterns.length === 0 || patterns.some((pattern) => matches(pattern, row)));
  if (json) printJson({ definitions: chosen });
  else print(columns(chosen.map(({ name, parameters, place }) => [[name, ...parameters].join(" "), place])).join("\n"));
}

export async function runList(patterns: readonly string[], flags: BrowseFlags): Promise<void> {
  if (flags.definitions) return listDefinitions(patterns, flags.json);
  const { chosen } = await chooseLemmas(patterns, flags.file);
  if (flags.json) printJson({ lemmas: chosen.map(summarize) });
  else
    print(chosen.map(({ id, sentence }) => `${colors.bold(oneLine(id).padEnd(44))}  ${oneLine(sentence)}`).join("\n"));
}

/** Runs the lemmas, since only a run tells which implementations a statement reaches. */
export async function runShow(patterns: readonly string[], { seed, file, json }: BrowseFlags): Promise<void> {
  const { source, chosen } = await chooseLemmas(patterns, file);
  const lemmas = await checkOnPool(chosen, { source, seed, profile: DEFAULT_PROFILE, jobs: availableParallelism() });
  if (json) printJson({ lemmas });
  else print(lemmas.map((result) => renderLemma(result, colors)).join("\n\n"));
}
