import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";
import { rankSelectLemmas } from "./rank-select.js";

export const bitsLemmas: readonly Lemma[] = [...rankSelectLemmas, recordedLemma("bits", "Coq")];
