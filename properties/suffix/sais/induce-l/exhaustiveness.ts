// Abs_Induce_L_Verification: why a scan that induces all it can misses no L position.

import {
  anyOf,
  bit,
  equal,
  forEvery,
  type Lemma,
  less,
  mapped,
  oneOf,
  sublistOf,
  texts,
  variables,
} from "../../../../harness/index.js";
import { upt } from "../../../../spec/prelude/index.js";
import type { Text } from "../../../../spec/suffix/library.js";
import { lmsSet, suffixType } from "../../../../spec/suffix/list-type.js";
import type { Indices } from "../../../../spec/suffix/sais/buckets.js";
import { positionIn } from "../../generators.js";
import { setOf } from "../claims.js";
import { FEW_SLIPS, usually } from "../generators.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

/** Any set of positions, mostly with all the LMS ones; and the L positions that it lacks together with their successors. */
const gaps = variables({ T: texts })
  .and(({ T }) => ({
    some: mapped(anyOf(sublistOf(upt(0, T.length + 1)), oneOf(upt(0, T.length))), "set", setOf),
    withLms: usually(true, bit, FEW_SLIPS),
  }))
  .free(({ T, some, withLms }) => ({ placed: withLms ? some.union(lmsSet(T)) : some }))
  .let(({ T, placed }) => {
    const missing = upt(0, T.length).filter((k) => suffixType(T, k) === "L" && !placed.has(k));
    return { missing, stranded: missing.filter((k) => !placed.has(k + 1)) };
  });

const lmsIncluded = ({ T, placed }: { T: Text; placed: ReturnType<typeof setOf> }): boolean =>
  lmsSet(T).isSubset(placed);

const noneInducible = ({ placed, missing }: { placed: ReturnType<typeof setOf>; missing: Indices }): boolean =>
  !missing.some((k) => placed.has(k + 1));

export const lExhaustiveness: readonly Lemma[] = [
  lemma("l_type_less_length_imp_neightbour_less_length", "An L position is not the last.", {
    forAll: variables({ T: texts }).and(({ T }) => ({ i: positionIn(T) })),
    assuming: { large: ({ T, i }) => suffixType(T, i) === "L", inText: ({ T, i }) => i < T.length },
    shows: ({ T, i }) => less(i + 1, T.length),
  }),
  lemma(
    "not_exhaustive_neighbour_is_l_type",
    "If an L position and the next are both missing while no LMS position is, the next is of type L.",
    {
      forAll: gaps,
      assuming: { lmsIncluded },
      shows: ({ T, stranded }) => forEvery(stranded, (k) => equal(suffixType(T, k + 1), "L")),
    },
  ),
  lemma(
    "no_exhausted_neighbour_imp_False",
    "With the LMS positions placed and nothing left to induce, no L position is stranded.",
    {
      forAll: gaps,
      neverTogether: { lmsIncluded, noneInducible, someStranded: ({ stranded }) => stranded.length > 0 },
    },
  ),
];
