import type { Lemma } from "../../../harness/index.js";
import { recordedLemma } from "../../recorded.js";
import { absInduceLemmas } from "./abs-induce.js";
import { algorithmLemmas } from "./algorithm.js";
import { bucketPartLemmas } from "./bucket-parts.js";
import { bucketLemmas } from "./buckets.js";
import { concreteInsertionLemmas } from "./concrete-insertion.js";
import { cornerLemmas } from "./corners.js";
import { saisCostLemmas } from "./cost.js";
import { figureLemmas } from "./figures.js";
import { getTypesLemmas } from "./get-types.js";
import { lAnySteps } from "./induce-l/any-steps.js";
import { lConcrete } from "./induce-l/concrete.js";
import { lConsequences } from "./induce-l/consequences.js";
import { lEstablished } from "./induce-l/established.js";
import { lExhaustiveness } from "./induce-l/exhaustiveness.js";
import { lMeanings } from "./induce-l/meanings.js";
import { lPreconditionMeanings } from "./induce-l/precondition-meanings.js";
import { lResults } from "./induce-l/results.js";
import { lShape } from "./induce-l/shape.js";
import { lWritingSteps } from "./induce-l/writing-steps.js";
import { sAnySteps } from "./induce-s/any-steps.js";
import { sConcrete } from "./induce-s/concrete.js";
import { sConsequences } from "./induce-s/consequences.js";
import { sEstablished } from "./induce-s/established.js";
import { sIdleSteps } from "./induce-s/idle-steps.js";
import { sMeanings } from "./induce-s/meanings.js";
import { sPreconditionMeanings } from "./induce-s/precondition-meanings.js";
import { sResults } from "./induce-s/results.js";
import { sShape } from "./induce-s/shape.js";
import { sWritingSteps } from "./induce-s/writing-steps.js";
import { insertionConsequences } from "./insertion/consequences.js";
import { insertionInvariants } from "./insertion/invariants.js";
import { insertionMeanings } from "./insertion/meanings.js";
import { insertionResults } from "./insertion/results.js";
import { saisPitfalls } from "./pitfalls.js";
import { reductionLemmas } from "./reduction.js";
import { repeatLemmas } from "./repeat.js";
import { tableLemmas } from "./table.js";

export const saisLemmas: readonly Lemma[] = [
  recordedLemma("suffix", "Isabelle"),
  ...repeatLemmas,
  ...cornerLemmas,
  ...bucketLemmas,
  ...bucketPartLemmas,
  ...insertionConsequences,
  ...insertionInvariants,
  ...insertionResults,
  ...insertionMeanings,
  ...lShape,
  ...lConsequences,
  ...lEstablished,
  ...lWritingSteps,
  ...lAnySteps,
  ...lExhaustiveness,
  ...lResults,
  ...lPreconditionMeanings,
  ...lMeanings,
  ...sShape,
  ...sConsequences,
  ...sEstablished,
  ...sWritingSteps,
  ...sIdleSteps,
  ...sAnySteps,
  ...sResults,
  ...sPreconditionMeanings,
  ...sMeanings,
  ...absInduceLemmas,
  ...reductionLemmas,
  ...getTypesLemmas,
  ...concreteInsertionLemmas,
  ...lConcrete,
  ...sConcrete,
  ...algorithmLemmas,
  ...saisCostLemmas,
  ...figureLemmas,
  ...tableLemmas,
  ...saisPitfalls,
];
