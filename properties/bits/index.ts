import type { Lemma } from "../../harness/index.js";
import { rankSelectLemmas } from "./rank-select.js";

export const bitsLemmas: readonly Lemma[] = [...rankSelectLemmas];
