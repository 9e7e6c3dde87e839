import type { Lemma } from "../../harness/index.js";
import { saisLemmas } from "./sais/index.js";

export const suffixLemmas: readonly Lemma[] = [...saisLemmas];
