// Get_Types_Verification: the table of types is right, and what is read off it is what the abstract forms compute.

import {
  equal,
  iff,
  type Lemma,
  listOf,
  mapped,
  nat,
  oneOf,
  texts,
  textsOf,
  tupleOf,
  upTo,
  variables,
  vectorOf,
} from "../../../harness/index.js";
import { drop, listUpdate, monus, replicate, same, upt } from "../../../spec/prelude/index.js";
import { absGetSuffixTypes, absIsLms, type SuffixType, suffixType } from "../../../spec/suffix/list-type.js";
import { absFindNextLms, lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { absExtractLms, absRenameMapping, absRenameMappingFrom } from "../../../spec/suffix/sais/abs-sais.js";
import {
  extractLms,
  findNextLms,
  getSuffixTypesBase,
  getSuffixTypesInv,
  getSuffixTypesStepR0,
  isLmsRef,
  lmsSliceRef,
  renameMapping,
  renameMappingFrom,
} from "../../../spec/suffix/sais/get-types.js";
import { positionIn } from "../generators.js";
import { nonEmpty } from "../support/conditions.js";
import { indicesInto, typesOf } from "./generators.js";
import { typed } from "./hypotheses.js";
import { saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/proof/Get_Types_Verification", 0.4);

/** A table that is mostly right from position `i` on, and anything before. */
const partial = variables({ ys: texts })
  .and(({ ys }) => ({ i: upTo(ys.length) }))
  .and(({ ys, i }) => ({
    xs: mapped(tupleOf(vectorOf(oneOf<SuffixType>("L", "S"), i), typesOf(ys)), "types", ([before, types]) => [
      ...before,
      ...drop(i, types),
    ]),
  }));

const table = variables({ T: texts }).and(({ T }) => ({ ST: typesOf(T) }));
const position = table.and(({ T }) => ({ i: positionIn(T) }));
const positions = table.and(({ T }) => ({ xs: indicesInto(T) }));

const own = saisTheory("sais", 0.4, "Isabelle: AFP entry SuffixArray, sais/def/Get_Types.thy");

export const getTypesLemmas: readonly Lemma[] = [
  lemma("get_suffix_types_step_r0_Suc", "Where the later types are right, a step enters the right type.", {
    forAll: partial,
    assuming: {
      inTable: ({ xs, i }) => 0 < i && i < xs.length,
      typeForEach: ({ xs, ys }) => xs.length === ys.length,
      laterRight: ({ xs, ys, i }) => upt(i, xs.length).every((k) => xs[k] === suffixType(ys, k)),
    },
    shows: ({ xs, ys, i }) =>
      equal(getSuffixTypesStepR0([xs, i], ys), [listUpdate(xs, i - 1, suffixType(ys, i - 1)), i - 1]),
  }),
  lemma("get_suffix_types_inv_maintained", "A step keeps the table right from the index on.", {
    forAll: partial,
    assuming: { invariant: ({ xs, ys, i }) => getSuffixTypesInv(ys, [xs, i]) },
    shows: ({ xs, ys, i }) => getSuffixTypesInv(ys, getSuffixTypesStepR0([xs, i], ys)),
  }),
  lemma("get_suffix_types_inv_established", "A table of S alone is right at the last position.", {
    forAll: { T: texts },
    assuming: { nonEmpty },
    shows: ({ T }) => getSuffixTypesInv(T, [replicate<SuffixType>(T.length, "S"), T.length - 1]),
  }),
  lemma("get_suffix_types_inv_holds", "The loop ends with its invariant true.", {
    forAll: { T: texts },
    assuming: { nonEmpty },
    shows: ({ T }) => getSuffixTypesInv(T, getSuffixTypesBase(T)),
  }),
  lemma("get_suffix_types_base_ref", "The loop ends at position 0, with the table that the recursion gives.", {
    forAll: { T: texts },
    shows: ({ T }) => equal(getSuffixTypesBase(T), [absGetSuffixTypes(T), 0]),
  }),
  lemma("get_suffix_types_eq", "The loop and the recursion give the same types.", {
    forAll: { T: texts },
    shows: ({ T }, { getSuffixTypes }) => equal(getSuffixTypes(T), absGetSuffixTypes(T)),
  }),
  lemma("length_get_suffix_types", "The table has one type for each position.", {
    forAll: { T: texts },
    shows: ({ T }, { getSuffixTypes }) => equal(getSuffixTypes(T).length, T.length),
  }),
  lemma("is_lms_refinement", "The table tells which positions are LMS.", {
    forAll: position,
    assuming: typed,
    shows: ({ T, ST, i }) => iff(isLmsRef(ST, i), absIsLms(T, i)),
  }),
  lemma("extract_lms_eq", "Extraction by the table keeps the same positions as abstract extraction.", {
    forAll: positions,
    assuming: typed,
    shows: ({ T, ST, xs }) => equal(extractLms(ST, xs), absExtractLms(T, xs)),
  }),
  lemma("find_next_lms_refinement", "The table gives the next LMS position.", {
    forAll: position,
    assuming: typed,
    shows: ({ T, ST, i }) => equal(findNextLms(ST, i), absFindNextLms(T, i)),
  }),
  lemma("lms_slice_refinement", "The table gives each position's LMS slice.", {
    forAll: position,
    assuming: typed,
    shows: ({ T, ST, i }) => equal(lmsSliceRef(T, ST, i), lmsSlice(T, i)),
  }),
  lemma("rename_mapping'_refinement", "Naming by the table goes on from any names as abstract naming does.", {
    forAll: positions.and({ names: texts, i: nat }),
    assuming: typed,
    shows: ({ T, ST, xs, names, i }) =>
      equal(renameMappingFrom(T, ST, xs, names, i), absRenameMappingFrom(T, xs, names, i)),
  }),
  lemma("rename_mapping_refinement", "Naming by the table gives the abstract names.", {
    forAll: positions,
    assuming: typed,
    shows: ({ T, ST, xs }) => equal(renameMapping(T, ST, xs), absRenameMapping(T, xs)),
  }),

  own.lemma("get_suffix_types_step_idle", "At 0, or past the table or the text, a step only lowers the index.", {
    forAll: variables({ ys: textsOf({ reach: 6 }), xs: listOf(oneOf<SuffixType>("L", "S"), { reach: 6 }), i: upTo(7) }),
    assuming: { outside: ({ xs, ys, i }) => i === 0 || i >= Math.min(xs.length, ys.length) },
    shows: ({ xs, ys, i }) => equal(getSuffixTypesStepR0([xs, i], ys), [xs, monus(i, 1)]),
  }),
  own.lemma(
    "get_suffix_types_inv_meaning",
    "The invariant holds exactly when the index is in the text and the table ends rightly.",
    {
      forAll: partial,
      shows: ({ xs, ys, i }) =>
        iff(getSuffixTypesInv(ys, [xs, i]), i < ys.length && same(drop(i, xs), drop(i, absGetSuffixTypes(ys)))),
    },
  ),
];
