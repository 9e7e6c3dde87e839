import type { Lemma } from "../../harness/index.js";

export const dynamicLemmas: readonly Lemma[] = [];
