import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";

export const treesLemmas: readonly Lemma[] = [recordedLemma("trees", "Coq")];
