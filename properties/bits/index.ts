import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";
import { directoryLemmas } from "./directories.js";
import { insertDeleteLemmas } from "./insert-delete.js";
import { predSuccLemmas } from "./pred-succ.js";
import { rankLemmas } from "./rank.js";
import { selectLemmas } from "./select.js";
import { setClearLemmas } from "./set-clear.js";
import { storageLemmas } from "./storage.js";

export const bitsLemmas: readonly Lemma[] = [
  ...rankLemmas,
  ...selectLemmas,
  ...directoryLemmas,
  ...predSuccLemmas,
  ...insertDeleteLemmas,
  ...setClearLemmas,
  ...storageLemmas,
  recordedLemma("bits", "Coq"),
];
