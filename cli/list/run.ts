import { summarize } from "../../harness/lemmas/engine/summary.js";
import { InputError } from "../../harness/support/input-error.js";
import { didYouMean, nearest } from "../../harness/support/nearest.js";
import { columns, oneLine } from "../../reports/text.js";
import { definitions } from "../../spec/definitions.js";
import { chooseLemmas } from "../shared/lemmas.js";
import { colors, print, printJson } from "../shared/terminal.js";

interface ListFlags {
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

export async function runList(patterns: readonly string[], flags: ListFlags): Promise<void> {
  if (flags.definitions) return listDefinitions(patterns, flags.json);
  const { chosen } = await chooseLemmas(patterns, flags.file);
  if (flags.json) printJson({ lemmas: chosen.map(summarize) });
  else
    print(chosen.map(({ id, sentence }) => `${colors.bold(oneLine(id).padEnd(44))}  ${oneLine(sentence)}`).join("\n"));
}
