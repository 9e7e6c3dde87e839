// Tempting statements about SA-IS that are false. Each names the true form in its source.
import { List } from "immutable";
import { below, equal, type Lemma, listOf, texts, validTexts, variables } from "../../../harness/index.js";
import { at, listUpdate, monus } from "../../../spec/prelude/index.js";
import { sorted } from "../../../spec/suffix/classical-order.js";
import { BOT, distinct, type Text } from "../../../spec/suffix/library.js";
import { listLessEqNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { suffixType } from "../../../spec/suffix/list-type.js";
import { lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { elmRank, mapToNat } from "../../../spec/suffix/rank.js";
import { absInduceL, absInduceS, absSaInduce } from "../../../spec/suffix/sais/abs-induce.js";
import { absRenameMapping } from "../../../spec/suffix/sais/abs-sais.js";
import { identity } from "../../../spec/suffix/sais/alphabet.js";
import { bucketEnds, bucketStarts } from "../../../spec/suffix/sais/buckets.js";
import { sPermPre } from "../../../spec/suffix/sais/induce-s-invariants.js";
import { type LoopState, placeAtBack } from "../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../spec/suffix/sais/repeat.js";
import { sais } from "../../../spec/suffix/sais/sais.js";
import { sortedBy } from "../../../spec/suffix/sais/stretches.js";
import { simpleSaca } from "../../../spec/suffix/simple-saca.js";
import { listSlice } from "../../../spec/suffix/suffix.js";
import { valid } from "../support/conditions.js";
import { lmsOrders, lmsPositions, sortableTexts } from "./generators.js";
import { allLms, distinctLms, twoOrMore } from "./hypotheses.js";
import { withLmsPlaced } from "./loop-states.js";
import { slicesAt, slicesSorted } from "./reduction.js";
import { saisTheory } from "./theory.js";

const { falseVariant } = saisTheory("pitfall", 1);

const trueForm = (id: string): string => `A false variant of ${id}`;

/** The S scan without the test for position 0, whose predecessor truncated subtraction takes to be 0 again. */
function unguardedSStep([B, SA, i]: LoopState, T: Text): LoopState {
  const j = monus(at(SA, i), 1);
  return suffixType(T, j) === "S" ? [...placeAtBack(identity, T, B, SA, j), i - 1] : [B, SA, i - 1];
}

export const saisPitfalls: readonly Lemma[] = [
  falseVariant("lift_by_slice", "Lifting may keep entries 1 to |S| - 1 of the longer array, in place of its tail.", {
    source: trueForm("SAIS_Verification.interpretation:abs_sais_ref_gen:Suffix_Array_General"),
    forAll: { S: texts },
    shows: ({ S }) => equal(listSlice(sais([...S.map((x) => mapToNat(S, x) + 1), BOT]), 1, S.length), simpleSaca(S)),
  }),
  falseVariant(
    "induce_other_list",
    "Induced sorting sorts the slices from any distinct list, if some other list holds the LMS positions.",
    {
      source: trueForm("Abs_Induce_Verification.abs_sa_induce_prefix_sorted"),
      forAll: variables({ T: sortableTexts }).and(({ T }) => ({
        LMS: lmsOrders(T),
        P: listOf(below(T.length), { minLength: 1, reach: 4 }),
      })),
      assuming: { valid, twoOrMore, allLms, noRepeat: ({ P }) => distinct(P) },
      shows: ({ T, P }) => sortedBy(lmsSlice, T, absSaInduce(identity, T, P)),
    },
  ),
  falseVariant("rename_non_strict_rank", "A position's name counts the listed slices up to and including its own.", {
    source: trueForm("Abs_Rename_LMS_Verification.abs_rename_mapping_lms"),
    forAll: variables({ T: validTexts }).and(({ T }) => ({ LMS: lmsOrders(T), i: below(T.length) })),
    assuming: { distinctLms, slicesSorted, listed: ({ LMS, i }) => LMS.includes(i) },
    shows: ({ T, LMS, i }) =>
      equal(
        at(absRenameMapping(T, LMS), i),
        elmRank((x, y) => listLessEqNs([...x], [...y]), slicesAt(T, LMS), List(lmsSlice(T, i))),
      ),
  }),
  falseVariant("slices_in_classical_order", "Induced sorting leaves the LMS slices in the classical order.", {
    source: trueForm("Abs_Induce_Verification.abs_sa_induce_prefix_sorted"),
    forAll: variables({ T: sortableTexts }).and(({ T }) => ({ LMS: lmsOrders(T) })),
    assuming: { valid, twoOrMore, allLms, distinctLms },
    shows: ({ T, LMS }) => sorted(absSaInduce(identity, T, LMS).map((i) => lmsSlice(T, i))),
  }),
  falseVariant("induce_s_without_zero_guard", "The S scan need not pass over a slot that holds position 0.", {
    source: trueForm("Induce_S_Verification.abs_induce_s_eq"),
    forAll: variables({ T: sortableTexts }).let(({ T }) => ({
      B: listUpdate(bucketEnds(identity, T), 0, 0),
      SA: absInduceL(identity, T, bucketStarts(identity, T), withLmsPlaced({ alpha: identity, T }, lmsPositions(T))),
    })),
    assuming: { ready: ({ T, B, SA }) => sPermPre(identity, T, B, SA, T.length) },
    shows: ({ T, B, SA }) =>
      equal(
        repeat<LoopState, Text>(T.length - 1, unguardedSStep, [B, SA, T.length - 1], T)[1],
        absInduceS(identity, T, B, SA),
      ),
  }),
  falseVariant("sais_without_sentinel", "SA-IS gives the suffix array of any list, valid or not.", {
    source: trueForm("SAIS_Verification.interpretation:sais:Suffix_Array_Restricted"),
    forAll: { T: texts },
    shows: ({ T }) => equal(sais(T), simpleSaca(T)),
  }),
];
