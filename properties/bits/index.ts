import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";
import { cornerLemmas } from "./corners.js";
import { rankCostLemmas } from "./cost.js";
import { directoryLemmas } from "./directories.js";
import { bitStringLemmas } from "./fast/bit-string.js";
import { bitVectorLemmas } from "./fast/bit-vector.js";
import { densityLemmas } from "./fast/bit-vector-density.js";
import { bitVectorRefusals } from "./fast/bit-vector-refusals.js";
import { jacobsonRankLemmas } from "./fast/jacobson-rank.js";
import { kernelMemoryLemmas } from "./fast/kernel-memory.js";
import { shapedBitLemmas } from "./fast/shaped-bits.js";
import { sourceRefusals } from "./fast/sources.js";
import { insertDeleteLemmas } from "./insert-delete.js";
import { figureLemmas } from "./paper/figures.js";
import { onePassLemmas } from "./paper/one-pass.js";
import { wordLemmas } from "./paper/words.js";
import { bitsPitfalls } from "./pitfalls.js";
import { predSuccLemmas } from "./pred-succ.js";
import { rankLemmas } from "./rank.js";
import { bitsReferenceLemmas } from "./references.js";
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
  ...cornerLemmas,
  ...wordLemmas,
  ...onePassLemmas,
  ...rankCostLemmas,
  ...figureLemmas,
  ...bitVectorLemmas,
  ...densityLemmas,
  ...shapedBitLemmas,
  ...kernelMemoryLemmas,
  ...bitVectorRefusals,
  ...sourceRefusals,
  ...bitStringLemmas,
  ...jacobsonRankLemmas,
  ...bitsPitfalls,
  recordedLemma("bits", "Coq"),
  ...bitsReferenceLemmas,
];
