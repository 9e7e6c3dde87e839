// The lemmas of the theories below induced sorting: orders, suffixes, suffix arrays, types and LMS slices.
import type { Lemma } from "../../harness/index.js";
import { anyComparisonLemmas } from "./list-lexorder-ns/any-comparison.js";
import { linearOrderLemmas } from "./list-lexorder-ns/linear-order.js";
import { listShapeLemmas } from "./list-lexorder-ns/list-shapes.js";
import { monotonicityLemmas } from "./list-lexorder-ns/monotonicity.js";
import { orderPropertyLemmas } from "./list-lexorder-ns/order-properties.js";
import { listTypeLemmas } from "./list-type/any-comparison.js";
import { lmsPositionLemmas } from "./list-type/lms-positions.js";
import { lmsSetLemmas } from "./list-type/lms-sets.js";
import { suffixTypeLemmas } from "./list-type/suffix-types.js";
import { typeOrderLemmas } from "./list-type/type-order.js";
import { nextLmsLemmas } from "./lms-list-slice-util/next-lms.js";
import { positionSequenceLemmas } from "./lms-list-slice-util/position-sequence.js";
import { reducedTextLemmas } from "./lms-list-slice-util/reduced-text.js";
import { sliceOrderLemmas } from "./lms-list-slice-util/slice-order.js";
import { sliceSequenceLemmas } from "./lms-list-slice-util/slice-sequence.js";
import { sliceTypeLemmas } from "./lms-list-slice-util/slice-types.js";
import { sliceLemmas } from "./lms-list-slice-util/slices.js";
import { paperDefinitionLemmas } from "./paper-definitions.js";
import { prefixUtilLemmas } from "./prefix-util.js";
import { simpleSacaLemmas } from "./simple-saca-verification.js";
import { suffixTheoryLemmas } from "./suffix.js";
import { suffixArrayPropertyLemmas } from "./suffix-array-properties.js";
import { suffixUtilLemmas } from "./suffix-util.js";
import { validListLemmas } from "./valid-list.js";
import { validListUtilLemmas } from "./valid-list-util.js";

export const orderLemmas: readonly Lemma[] = [
  ...anyComparisonLemmas,
  ...orderPropertyLemmas,
  ...monotonicityLemmas,
  ...linearOrderLemmas,
  ...listShapeLemmas,
  ...validListLemmas,
  ...validListUtilLemmas,
  ...suffixTheoryLemmas,
  ...suffixUtilLemmas,
  ...prefixUtilLemmas,
  ...suffixArrayPropertyLemmas,
  ...simpleSacaLemmas,
  ...listTypeLemmas,
  ...suffixTypeLemmas,
  ...typeOrderLemmas,
  ...lmsPositionLemmas,
  ...lmsSetLemmas,
  ...nextLmsLemmas,
  ...sliceLemmas,
  ...sliceTypeLemmas,
  ...sliceOrderLemmas,
  ...positionSequenceLemmas,
  ...sliceSequenceLemmas,
  ...reducedTextLemmas,
  ...paperDefinitionLemmas,
];
