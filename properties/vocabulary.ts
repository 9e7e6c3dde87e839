// The lemmas' helpers that stand for a notion of a prover's library. `show` writes any other helper out.
import type { Meaning, Vocabulary } from "../harness/statement/code/vocabulary.js";
import { bool, func, nat } from "../spec/sorts.js";
import { orUnspecified } from "./suffix/sais/claims.js";
import { tabled } from "./suffix/support/cases.js";
import { monotoneOn, positionsWhere, strictMonoOn } from "./suffix/support/logic.js";
import {
  asymmetricOn,
  graphOf,
  irreflexiveOn,
  relatedBy,
  totalOn,
  transitiveOn,
  UNIV,
} from "./suffix/support/relations.js";

export const vocabulary: Vocabulary = new Map<unknown, Meaning>([
  [UNIV, "universe"],
  [graphOf, "graph"],
  [positionsWhere, ["collect", 1]],
  [strictMonoOn, "strictMonoOn"],
  [monotoneOn, "monotoneOn"],
  [totalOn, "totalOn"],
  [irreflexiveOn, "irreflexiveOn"],
  [asymmetricOn, "asymmetricOn"],
  [transitiveOn, "transitiveOn"],
  [orUnspecified, "its argument's result"],
  [relatedBy, { anyOf: func<[number, number], boolean>([nat, nat], bool) }],
  [tabled, { anyOf: func<[number], number>([nat], nat) }],
]);
