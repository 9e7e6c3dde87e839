import type { Lemma } from "../../harness/index.js";

export const treesLemmas: readonly Lemma[] = [];
