import type { Lemma } from "../../harness/index.js";

export const suffixLemmas: readonly Lemma[] = [];
