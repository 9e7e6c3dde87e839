// The table's rows for the conditions and invariants of the three loops of induced sorting.
import { type Definition, definedIn } from "../../../definition.js";
import { bool, func, nat, tuple } from "../../../sorts.js";
import type { Text } from "../../library.js";
import * as insertion from "../bucket-insert-invariants.js";
import type { Indices } from "../buckets.js";
import * as lScan from "../induce-l-invariants.js";
import * as sScan from "../induce-s-invariants.js";
import { indices, loopState, onIdentity, positions, text } from "./sorts.js";

const piece = func<[Text, number], Text>([text, nat], text);
const ghostState = tuple<[Indices, Indices, Indices]>(indices, indices, indices);

const inInsertion = definedIn("Abs_Bucket_Insert_Verification");
const inL = definedIn("Abs_Induce_L_Verification");
const inS = definedIn("Abs_Induce_S_Verification");

export const invariantDefinitions: readonly Definition[] = [
  inInsertion(
    "bucket_insert_abs' T B SA gs xs",
    [text, indices, indices, indices, indices],
    ghostState,
    onIdentity(insertion.bucketInsertWithGhost),
  ),
  inInsertion("lms_pre T B SA LMS", [text, indices, indices, indices], bool, onIdentity(insertion.lmsPre)),
  inInsertion("lms_distinct_inv T SA LMS", [text, indices, indices], bool, insertion.lmsDistinctInv),
  inInsertion("cur_lms_types T SA b", [text, indices, nat], positions, onIdentity(insertion.curLmsTypes)),
  inInsertion("num_lms_types T SA b", [text, indices, nat], nat, onIdentity(insertion.numLmsTypes)),
  inInsertion("lms_bucket_ptr_inv T B SA", [text, indices, indices], bool, onIdentity(insertion.lmsBucketPtrInv)),
  inInsertion("lms_unknowns_inv T B SA", [text, indices, indices], bool, onIdentity(insertion.lmsUnknownsInv)),
  inInsertion("lms_locations_inv T B SA", [text, indices, indices], bool, onIdentity(insertion.lmsLocationsInv)),
  inInsertion(
    "lms_unchanged_inv T B SA0 SA",
    [text, indices, indices, indices],
    bool,
    onIdentity(insertion.lmsUnchangedInv),
  ),
  inInsertion(
    "lms_inserted_inv LMS SA LMSa LMSb",
    [indices, indices, indices, indices],
    bool,
    insertion.lmsInsertedInv,
  ),
  inInsertion("lms_sorted_inv T LMS SA", [text, indices, indices], bool, insertion.lmsSortedInv),
  inInsertion(
    "lms_inv T B LMS LMSa LMSb SA0 SA",
    [text, indices, indices, indices, indices, indices, indices],
    bool,
    onIdentity(insertion.lmsInv),
  ),
  inInsertion("lms_type_exhaustive T SA", [text, indices], bool, insertion.lmsTypeExhaustive),
  inInsertion("lms_vals_post T SA", [text, indices], bool, onIdentity(insertion.lmsValsPost)),
  inInsertion("lms_unknowns_post T SA", [text, indices], bool, onIdentity(insertion.lmsUnknownsPost)),

  inL("lms_init T SA", [text, indices], bool, onIdentity(lScan.lmsInit)),
  inL("s_init T SA", [text, indices], bool, onIdentity(lScan.sInit)),
  inL("l_init T SA", [text, indices], bool, onIdentity(lScan.lInit)),
  inL("lms_sorted_init f T SA", [piece, text, indices], bool, onIdentity(lScan.lmsSortedInit)),
  inL("l_suffix_sorted_pre T SA", [text, indices], bool, onIdentity(lScan.lSuffixSortedPre)),
  inL("l_prefix_sorted_pre T SA", [text, indices], bool, onIdentity(lScan.lPrefixSortedPre)),
  inL("l_perm_pre T B SA", [text, indices, indices], bool, onIdentity(lScan.lPermPre)),
  inL("l_distinct_inv T SA", [text, indices], bool, lScan.lDistinctInv),
  inL("l_pred_inv T SA k", [text, indices, nat], bool, lScan.lPredInv),
  inL("cur_l_types T SA b", [text, indices, nat], positions, onIdentity(lScan.curLTypes)),
  inL("num_l_types T SA b", [text, indices, nat], nat, onIdentity(lScan.numLTypes)),
  inL("l_bucket_ptr_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lBucketPtrInv)),
  inL("l_unknowns_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lUnknownsInv)),
  inL("l_index_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lIndexInv)),
  inL("l_unchanged_inv T SA0 SA", [text, indices, indices], bool, onIdentity(lScan.lUnchangedInv)),
  inL("l_locations_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lLocationsInv)),
  inL("l_seen_inv T SA n", [text, indices, nat], bool, lScan.lSeenInv),
  inL("abs_induce_l_sorted f T SA", [piece, text, indices], bool, lScan.absInduceLSorted),
  inL("l_suffix_sorted_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lSuffixSortedInv)),
  inL("l_prefix_sorted_inv T B SA", [text, indices, indices], bool, onIdentity(lScan.lPrefixSortedInv)),
  inL("l_perm_inv T B SA0 SA i", [text, indices, indices, indices, nat], bool, onIdentity(lScan.lPermInv)),
  inL("l_type_exhaustive T SA", [text, indices], bool, lScan.lTypeExhaustive),

  inS("l_types_init T SA", [text, indices], bool, onIdentity(sScan.lTypesInit)),
  inS("s_type_init T SA", [text, indices], bool, sScan.sTypeInit),
  inS("s_perm_pre T B SA n", [text, indices, indices, nat], bool, onIdentity(sScan.sPermPre)),
  inS("s_sorted_pre T SA", [text, indices], bool, onIdentity(sScan.sSortedPre)),
  inS("s_prefix_sorted_pre T SA", [text, indices], bool, onIdentity(sScan.sPrefixSortedPre)),
  inS("s_distinct_inv T B SA", [text, indices, indices], bool, onIdentity(sScan.sDistinctInv)),
  inS("s_bucket_ptr_inv T B", [text, indices], bool, onIdentity(sScan.sBucketPtrInv)),
  inS("s_locations_inv T B SA", [text, indices, indices], bool, onIdentity(sScan.sLocationsInv)),
  inS("s_unchanged_inv T B SA0 SA", [text, indices, indices, indices], bool, onIdentity(sScan.sUnchangedInv)),
  inS("s_seen_inv T B SA n", [text, indices, indices, nat], bool, onIdentity(sScan.sSeenInv)),
  inS("s_pred_inv T B SA n", [text, indices, indices, nat], bool, onIdentity(sScan.sPredInv)),
  inS("s_suc_inv T B SA n", [text, indices, indices, nat], bool, onIdentity(sScan.sSucInv)),
  inS("s_perm_inv T B SA0 SA n", [text, indices, indices, indices, nat], bool, onIdentity(sScan.sPermInv)),
  inS("s_perm_inv_alt T SA0 state", [text, indices, loopState], bool, onIdentity(sScan.sPermInvAlt)),
  inS("s_sorted_inv T B SA", [text, indices, indices], bool, onIdentity(sScan.sSortedInv)),
  inS("s_sorted_inv_alt T SA0 state", [text, indices, loopState], bool, onIdentity(sScan.sSortedInvAlt)),
  inS("s_prefix_sorted_inv T B SA", [text, indices, indices], bool, onIdentity(sScan.sPrefixSortedInv)),
  inS("s_prefix_sorted_inv_alt T SA0 state", [text, indices, loopState], bool, onIdentity(sScan.sPrefixSortedInvAlt)),
];
