import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import { type LemmaSource, loadLemmas } from "../../harness/lemmas/engine/lemma-source.js";
import { selectLemmas } from "../../harness/lemmas/engine/selection.js";
import { divertStandardOutput, note } from "./terminal.js";

export interface Selection {
  readonly source: LemmaSource;
  readonly all: readonly Lemma[];
  readonly chosen: readonly Lemma[];
}

/** The lemmas that the patterns name, from the catalogue or from a user's file. */
export async function chooseLemmas(patterns: readonly string[], file?: string): Promise<Selection> {
  divertStandardOutput();
  const source =
    file === undefined ? { moduleUrl: new URL("../../properties/index.js", import.meta.url).href } : { userFile: file };
  const all = await loadLemmas(source);
  for (const text of new Set(all.flatMap(({ notes }) => notes ?? []))) note(text);
  return { source, all, chosen: selectLemmas(all, patterns) };
}
