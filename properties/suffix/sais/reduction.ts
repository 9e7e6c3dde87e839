// Abs_Rename_LMS_Verification and Abs_Order_LMS_Verification: to the reduced text, and back.

import {
  anyOf,
  below,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  listOf,
  mapped,
  nat,
  permutationOf,
  sublistOf,
  texts,
  textsOf,
  upTo,
  type Variables,
  variables,
} from "../../../harness/index.js";
import { at, upt } from "../../../spec/prelude/index.js";
import { distinct, isPermutation, type Text, type TextSet, textSet } from "../../../spec/suffix/library.js";
import { elemRankNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { absRenameMapping, absRenameMappingFrom, orderLms, renameString } from "../../../spec/suffix/sais/abs-sais.js";
import type { Indices } from "../../../spec/suffix/sais/buckets.js";
import { sortedBy } from "../../../spec/suffix/sais/stretches.js";
import { positionWhere } from "../generators.js";
import { setOf } from "./claims.js";
import { indicesInto, lmsPositions, nearly, ordersOf, sortedPositions } from "./generators.js";
import { type About, distinctLms } from "./hypotheses.js";
import { saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Rename_LMS_Verification", 0.4);
const ordering = saisTheory("sais/abs-proof/Abs_Order_LMS_Verification", 0.4);

const anyList = variables({ T: texts }).and(({ T }) => ({ LMS: indicesInto(T) }));

/** Any positions, LMS or not, mostly in the order of their slices. */
export const bySlice: Variables<{ T: Text; LMS: Indices }> = variables({ T: textsOf({ reach: 14 }) }).and(({ T }) => ({
  LMS: nearly(
    mapped(anyOf(sublistOf(upt(0, T.length + 1)), ordersOf(lmsPositions(T))), "positions", (some) =>
      sortedPositions(lmsSlice, T, some),
    ),
    T.length,
  ),
}));

const oneListed = bySlice.and(({ T, LMS }) => ({ i: positionWhere(T, (i) => LMS.includes(i)) }));

export const slicesSorted: About<"T" | "LMS"> = ({ T, LMS }) => sortedBy(lmsSlice, T, LMS);
const listed: About<"LMS" | "i"> = ({ LMS, i }) => LMS.includes(i);
const allInText: About<"T" | "LMS"> = ({ T, LMS }) => LMS.every((x) => x < T.length);

export const slicesAt = (T: Text, positions: Indices): TextSet => textSet(positions.map((i) => lmsSlice(T, i)));

/** A table, and indices at which it can be read. */
const lookUps = variables({ table: texts }).and(({ table }) => ({ xs: listOf(below(table.length)) }));

const reordering = variables({ LMS: anyOf(texts, listOf(nat, { reach: 8 })) }).and(({ LMS }) => ({
  xs: nearly(permutationOf(upt(0, LMS.length)), LMS.length),
}));

const permutation = ({ LMS, xs }: Record<"LMS" | "xs", Indices>): boolean => isPermutation(xs, upt(0, LMS.length));

export const reductionLemmas: readonly Lemma[] = [
  lemma("abs_rename_mapping'_length", "Naming keeps the length of the table of names.", {
    forAll: anyList.and({ names: texts, i: nat }),
    shows: ({ T, LMS, names, i }) => equal(absRenameMappingFrom(T, LMS, names, i).length, names.length),
  }),
  lemma("abs_rename_mapping_length", "The table of names has an entry for each position.", {
    forAll: anyList,
    shows: ({ T, LMS }) => equal(absRenameMapping(T, LMS).length, T.length),
  }),
  lemma("rename_mapping'_unchanged", "A position that is not listed keeps its name.", {
    forAll: anyList.and({ names: texts, i: nat }).and(({ names }) => ({ x: upTo(names.length) })),
    assuming: { unlisted: ({ LMS, x }) => !LMS.includes(x), inTable: ({ names, x }) => x < names.length },
    shows: ({ T, LMS, names, i, x }) => equal(at(absRenameMappingFrom(T, LMS, names, i), x), at(names, x)),
  }),
  lemma("rename_mapping'_lms", "Naming from j gives a listed position j plus the rank of its slice.", {
    forAll: oneListed.and(({ i }) => ({ names: listOf(nat, { minLength: i }), j: nat })),
    assuming: { distinctLms, slicesSorted, listed, inTable: ({ names, i }) => i < names.length },
    shows: ({ T, LMS, names, i, j }) =>
      equal(at(absRenameMappingFrom(T, LMS, names, j), i), j + elemRankNs(slicesAt(T, LMS), lmsSlice(T, i))),
  }),
  lemma("abs_rename_mapping_lms", "A listed position's name is the number of different listed slices before its own.", {
    aliases: ["Theorem 8"],
    forAll: oneListed,
    assuming: { distinctLms, slicesSorted, listed, inText: ({ T, i }) => i < T.length },
    shows: ({ T, LMS, i }) => equal(at(absRenameMapping(T, LMS), i), elemRankNs(slicesAt(T, LMS), lmsSlice(T, i))),
  }),
  lemma("abs_rename_mapping_lms_all", "Every listed position is named by the rank of its slice.", {
    forAll: bySlice,
    assuming: { distinctLms, slicesSorted, allInText },
    shows: ({ T, LMS }) => {
      const [names, slices] = [absRenameMapping(T, LMS), slicesAt(T, LMS)];
      return forEvery(LMS, (x) => equal(at(names, x), elemRankNs(slices, lmsSlice(T, x))));
    },
  }),
  lemma("map_abs_rename_mapping", "The names of some listed positions are the ranks of their slices.", {
    forAll: bySlice.and(({ T, LMS }) => ({ xs: nearly(listOf(elementOf(LMS), { reach: 6 }), T.length) })),
    assuming: { distinctLms, slicesSorted, allInText, allListed: ({ LMS, xs }) => xs.every((x) => LMS.includes(x)) },
    shows: ({ T, LMS, xs }) => {
      const [names, slices] = [absRenameMapping(T, LMS), slicesAt(T, LMS)];
      return equal(
        xs.map((x) => at(names, x)),
        xs.map((x) => elemRankNs(slices, lmsSlice(T, x))),
      );
    },
  }),
  lemma("rename_list_length", "Renaming gives one letter for each position.", {
    forAll: lookUps,
    shows: ({ xs, table }) => equal(renameString(xs, table).length, xs.length),
  }),
  lemma("rename_list_correct", "Renaming looks each position up in the table of names.", {
    forAll: lookUps,
    shows: ({ xs, table }) =>
      equal(
        renameString(xs, table),
        xs.map((x) => at(table, x)),
      ),
  }),
  lemma("rename_list_nth", "Each letter of the renamed list is the name of the position in its place.", {
    forAll: lookUps.and(({ xs }) => ({ i: upTo(xs.length) })),
    assuming: { inList: ({ xs, i }) => i < xs.length },
    shows: ({ xs, table, i }) => equal(at(renameString(xs, table), i), at(table, at(xs, i))),
  }),

  ordering.lemma("abs_order_lms_eq_map_nth", "Ordering looks each index up in the list of LMS positions.", {
    forAll: lookUps,
    shows: ({ table, xs }) =>
      equal(
        orderLms(table, xs),
        xs.map((x) => at(table, x)),
      ),
  }),
  ordering.lemma("distinct_abs_order_lms", "Ordering by a permutation brings in no repeat.", {
    forAll: reordering,
    assuming: { permutation, distinctLms },
    shows: ({ LMS, xs }) => distinct(orderLms(LMS, xs)),
  }),
  ordering.lemma("abs_order_lms_eq_all_lms", "Ordering by a permutation keeps the same positions.", {
    forAll: reordering,
    assuming: { permutation },
    shows: ({ LMS, xs }) => equal(setOf(orderLms(LMS, xs)), setOf(LMS)),
  }),
];
