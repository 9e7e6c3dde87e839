import type { Lemma } from "../../../harness/index.js";
import { recordedLemma } from "../../recorded.js";

export const saisLemmas: readonly Lemma[] = [recordedLemma("suffix", "Isabelle")];
