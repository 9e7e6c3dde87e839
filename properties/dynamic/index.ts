import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";

export const dynamicLemmas: readonly Lemma[] = [recordedLemma("dynamic", "Coq")];
