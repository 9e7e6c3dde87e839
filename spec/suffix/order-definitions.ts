// The table's rows for orders, suffixes, suffix arrays, types and LMS slices.
import type { List } from "immutable";
import { type Definition, definedIn } from "../definition.js";
import { bool, func, list, nat, type Sort, set, suffixType as slType, variable } from "../sorts.js";
import { listLess, type Ordered, strictSorted } from "./classical-order.js";
import * as ns from "./list-lexorder-ns.js";
import * as types from "./list-type.js";
import * as sequences from "./lms-sequence.js";
import * as slices from "./lms-slice.js";
import { elmRank, mapToNat } from "./rank.js";
import { genSuffixes, simpleSaca, suffixIds } from "./simple-saca.js";
import { lmsPrefixLess, lmsSliceLess } from "./substring-order.js";
import { listSlice, prefix, suffix } from "./suffix.js";
import { isSuffixArray, saNatWrapper } from "./suffix-array.js";
import { validList } from "./valid-list.js";

const item = variable<Ordered>("T");
const items = list(item);
const comparison = func<[Ordered, Ordered], boolean>([item, item], bool);
const text = list(nat);
const textMember: Sort<List<number>> = { kind: "list", of: nat };
const textSet = set(textMember);
const pairMember: Sort<List<Ordered>> = { kind: "tuple", parts: [nat, nat] };
const renaming = func<[readonly Ordered[], Ordered], number>([items, item], nat);
const algorithm = func<[readonly number[]], readonly number[]>([text], list(nat));

const paper = definedIn("Formally verified suffix array construction");
const sortingUtil = definedIn("Sorting_Util");
const lexorder = definedIn("List_Lexorder_NS");
const simple = definedIn("Simple_SACA");
const listType = definedIn("List_Type");
const lms = definedIn("LMS_List_Slice_Util");

export const orderDefinitions: readonly Definition[] = [
  paper("list_less xs ys", [items, items], bool, listLess),
  paper("is_suffix_array s sa", [items, list(nat)], bool, isSuffixArray),
  paper("lms_slice_less S i j", [text, nat, nat], bool, lmsSliceLess),
  paper("lms_prefix_less S i j", [text, nat, nat], bool, lmsPrefixLess),

  definedIn("Fun_Util")("map_to_nat xs x", [items, item], nat, mapToNat),
  sortingUtil("strict_sorted xs", [items], bool, strictSorted),
  sortingUtil("elm_rank ord A x", [func<[number, number], boolean>([nat, nat], bool), set(nat), nat], nat, elmRank),
  definedIn("List_Slice")("list_slice xs i j", [items, nat, nat], items, listSlice),
  definedIn("Suffix")("suffix xs i", [items, nat], items, suffix),
  definedIn("Prefix")("prefix xs i", [items, nat], items, prefix),
  definedIn("Valid_List")("valid_list s", [text], bool, validList),
  definedIn("Suffix_Array")("sa_nat_wrapper alpha sa xs", [renaming, algorithm, items], list(nat), saNatWrapper),

  lexorder("nslexord r x y", [set(pairMember), text, text], bool, ns.nslexord),
  lexorder("nslexordp cmp xs ys", [comparison, items, items], bool, ns.nslexordp),
  lexorder("nslexordeqp cmp xs ys", [comparison, items, items], bool, ns.nslexordeqp),
  lexorder("nslexordrec P xs ys", [comparison, items, items], bool, ns.nslexordrec),
  lexorder("list_less_ns xs ys", [items, items], bool, ns.listLessNs),
  lexorder("list_less_eq_ns xs ys", [items, items], bool, ns.listLessEqNs),
  lexorder("list_less_ns_ex xs ys", [items, items], bool, ns.listLessNsEx),
  lexorder("lt_ns xs ys", [items, items], bool, ns.ltNs),
  lexorder("ordlistns.sorted xs", [list(text)], bool, ns.sortedNs),
  lexorder("ordlistns.strict_sorted xs", [list(text)], bool, ns.strictSortedNs),
  lexorder("ordlistns.Min A", [textSet], text, ns.minNs),
  lexorder("ordlistns.elem_rank A x", [textSet, text], nat, ns.elemRankNs),

  simple("gen_suffixes s", [items], list(items), genSuffixes),
  simple("suffix_ids s ss", [items, list(items)], list(nat), suffixIds),
  simple("simple_saca s", [items], list(nat), simpleSaca),

  listType("list_type cmp xs", [comparison, items], slType, types.listType),
  listType("suffix_type s i", [text, nat], slType, types.suffixType),
  listType("abs_get_suffix_types s", [text], list(slType), types.absGetSuffixTypes),
  listType("ss_order_less xs ys", [text, text], bool, types.ssOrderLess),
  listType("abs_is_lms s i", [text, nat], bool, types.absIsLms),
  listType("get_lms xs n", [text, nat], list(nat), types.getLms),

  lms("abs_find_index' P xs i", [func<[Ordered], boolean>([item], bool), items, nat], nat, slices.absFindIndex),
  lms("abs_find_next_lms T i", [text, nat], nat, slices.absFindNextLms),
  lms("closest_lms T i", [text, nat], nat, slices.closestLms),
  lms("lms_prefix T i", [text, nat], text, slices.lmsPrefix),
  lms("lms_slice T i", [text, nat], text, slices.lmsSlice),
  lms("lms_slice_butlast T i", [text, nat], text, slices.lmsSliceButlast),
  lms("lms_substrs xs", [text], textSet, sequences.lmsSubstrs),
  lms("lms_suffixes xs", [text], textSet, sequences.lmsSuffixes),
  lms("nth_lms xs i", [text, nat], nat, sequences.nthLms),
  lms("lms0 xs", [text], nat, sequences.lms0),
  lms("lms0_suffix xs", [text], text, sequences.lms0Suffix),
  lms("lms0_substr xs", [text], text, sequences.lms0Substr),
  lms("lms_seq xs i", [text, nat], list(nat), sequences.lmsSeq),
  lms("nth_lms_seq xs i", [text, nat], list(nat), sequences.nthLmsSeq),
  lms("lms0_seq xs", [text], list(nat), sequences.lms0Seq),
  lms("lms_substr_seq xs i", [text, nat], list(text), sequences.lmsSubstrSeq),
  lms("suffix_to_id xs ys", [items, items], nat, sequences.suffixToId),
  lms("lms_substr_seq_id xs ys", [text, text], list(text), sequences.lmsSubstrSeqId),
  lms("lms_map xs ys", [text, text], text, sequences.lmsMap),
  lms("lms0_map xs", [text], text, sequences.lms0Map),
];
