import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";
import { dynamicCostLemmas } from "./cost.js";
import { deleteBitsLemmas } from "./delete-bits.js";
import { deleteColorLemmas } from "./delete-colors.js";
import { deleteListLemmas } from "./delete-lists.js";
import { everyShapeLemmas } from "./every-shape.js";
import { blockLemmas } from "./fast/blocks.js";
import { historyLemmas } from "./fast/histories.js";
import { operationLemmas } from "./fast/operations.js";
import { refusalLemmas } from "./fast/refusals.js";
import { shapeLemmas } from "./fast/shaped-bits.js";
import { figureLemmas } from "./figures.js";
import { insertBitsLemmas } from "./insert-bits.js";
import { insertColorLemmas } from "./insert-colors.js";
import { meaningLemmas } from "./meanings.js";
import { pitfallLemmas } from "./pitfalls.js";
import { queryLemmas } from "./queries.js";
import { dynamicReferenceLemmas } from "./references.js";
import { setClearLemmas } from "./set-clear.js";

export const dynamicLemmas: readonly Lemma[] = [
  recordedLemma("dynamic", "Coq"),
  ...queryLemmas,
  ...insertColorLemmas,
  ...insertBitsLemmas,
  ...setClearLemmas,
  ...deleteColorLemmas,
  ...deleteListLemmas,
  ...deleteBitsLemmas,
  ...everyShapeLemmas,
  ...meaningLemmas,
  ...dynamicCostLemmas,
  ...figureLemmas,
  ...pitfallLemmas,
  ...operationLemmas,
  ...historyLemmas,
  ...blockLemmas,
  ...shapeLemmas,
  ...refusalLemmas,
  ...dynamicReferenceLemmas,
];
