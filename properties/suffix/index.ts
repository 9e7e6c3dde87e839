import type { Lemma } from "../../harness/index.js";
import { preludeLemmas } from "../prelude.js";
import { fastSuffixLemmas } from "./fast/index.js";
import { orderLemmas } from "./order-lemmas.js";
import { suffixReferenceLemmas } from "./references.js";
import { saisLemmas } from "./sais/index.js";

export const suffixLemmas: readonly Lemma[] = [
  ...preludeLemmas,
  ...orderLemmas,
  ...saisLemmas,
  ...fastSuffixLemmas,
  ...suffixReferenceLemmas,
];
