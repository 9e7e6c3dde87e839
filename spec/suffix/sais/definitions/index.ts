// The table's rows for buckets, induced sorting and SA-IS.
import { type Definition, definedIn } from "../../../definition.js";
import { bool, func, list, nat, suffixType, tuple, variable } from "../../../sorts.js";
import type { Ordered } from "../../classical-order.js";
import type { Text } from "../../library.js";
import * as abstract from "../abs-induce.js";
import * as reduction from "../abs-sais.js";
import * as buckets from "../buckets.js";
import * as typed from "../get-types.js";
import * as concrete from "../induce.js";
import { repeat, repeatatm } from "../repeat.js";
import { lift, sais, saisR0 } from "../sais.js";
import { invariantDefinitions } from "./invariants.js";
import { indices, loopState, onIdentity, positions, stepOnIdentity, text } from "./sorts.js";

const types = list(suffixType);
const typesState = tuple<[typed.Types, number]>(types, nat);
const accumulator = variable("A");
const observed = variable("B");
const step = func<[unknown, unknown], unknown>([accumulator, observed], accumulator);
const stop = func<[unknown, unknown], boolean>([accumulator, observed], bool);
const algorithm = func<[Text], buckets.Indices>([text], indices);

const inRepeat = definedIn("Repeat");
const inBuckets = definedIn("Buckets");
const inAbsInduce = definedIn("Abs_Induce_Verification");
const inAbsSais = definedIn("Abs_SAIS");
const inGetTypes = definedIn("Get_Types");
const inBucketInsert = definedIn("Bucket_Insert");
const inInduceL = definedIn("Induce_L");
const inInduceS = definedIn("Induce_S");
const inInduce = definedIn("Induce");
const inSais = definedIn("SAIS");
const inPaper = definedIn("Formally verified suffix array construction");

export const saisDefinitions: readonly Definition[] = [
  inRepeat("repeatatm n f g acc obsv", [nat, stop, step, accumulator, observed], accumulator, repeatatm),
  inRepeat("repeat n f a b", [nat, step, accumulator, observed], accumulator, repeat),

  inBuckets("bucket T b", [text, nat], positions, onIdentity(buckets.bucket)),
  inBuckets("bucket_upt T b", [text, nat], positions, onIdentity(buckets.bucketUpt)),
  inBuckets("l_bucket T b", [text, nat], positions, onIdentity(buckets.lBucket)),
  inBuckets("lms_bucket T b", [text, nat], positions, onIdentity(buckets.lmsBucket)),
  inBuckets("s_bucket T b", [text, nat], positions, onIdentity(buckets.sBucket)),
  inBuckets("pure_s_bucket T b", [text, nat], positions, onIdentity(buckets.pureSBucket)),
  inBuckets("bucket_size T b", [text, nat], nat, onIdentity(buckets.bucketSize)),
  inBuckets("bucket_start T b", [text, nat], nat, onIdentity(buckets.bucketStart)),
  inBuckets("bucket_end T b", [text, nat], nat, onIdentity(buckets.bucketEnd)),
  inBuckets("l_bucket_size T b", [text, nat], nat, onIdentity(buckets.lBucketSize)),
  inBuckets("l_bucket_end T b", [text, nat], nat, onIdentity(buckets.lBucketEnd)),
  inBuckets("lms_bucket_size T b", [text, nat], nat, onIdentity(buckets.lmsBucketSize)),
  inBuckets("lms_bucket_start T b", [text, nat], nat, onIdentity(buckets.lmsBucketStart)),
  inBuckets("s_bucket_size T b", [text, nat], nat, onIdentity(buckets.sBucketSize)),
  inBuckets("s_bucket_start T b", [text, nat], nat, onIdentity(buckets.sBucketStart)),
  inBuckets("pure_s_bucket_size T b", [text, nat], nat, onIdentity(buckets.pureSBucketSize)),
  inBuckets("lms_bucket_init T B", [text, indices], bool, onIdentity(buckets.lmsBucketInit)),
  inBuckets("l_bucket_init T B", [text, indices], bool, onIdentity(buckets.lBucketInit)),
  inBuckets("s_bucket_init T B", [text, indices], bool, onIdentity(buckets.sBucketInit)),
  inBuckets("in_s_current_bucket T B b i", [text, indices, nat, nat], bool, onIdentity(buckets.inSCurrentBucket)),
  inBuckets("in_s_current_buckets T B i", [text, indices, nat], bool, onIdentity(buckets.inSCurrentBuckets)),
  inBuckets("in_l_bucket T b i", [text, nat, nat], bool, onIdentity(buckets.inLBucket)),
  inAbsInduce("bucket_starts T", [text], indices, onIdentity(buckets.bucketStarts)),
  inAbsInduce("bucket_ends T", [text], indices, onIdentity(buckets.bucketEnds)),

  inAbsSais(
    "abs_bucket_insert T B SA xs",
    [text, indices, indices, indices],
    indices,
    onIdentity(abstract.absBucketInsert),
  ),
  inAbsSais("abs_induce_l_step state T", [loopState, text], loopState, stepOnIdentity(abstract.absInduceLStep)),
  inAbsSais("abs_induce_l_base T B SA", [text, indices, indices], loopState, onIdentity(abstract.absInduceLBase)),
  inAbsSais("abs_induce_l T B SA", [text, indices, indices], indices, onIdentity(abstract.absInduceL)),
  inAbsSais("abs_induce_s_step state T", [loopState, text], loopState, stepOnIdentity(abstract.absInduceSStep)),
  inAbsSais("abs_induce_s_base T B SA", [text, indices, indices], loopState, onIdentity(abstract.absInduceSBase)),
  inAbsSais("abs_induce_s T B SA", [text, indices, indices], indices, onIdentity(abstract.absInduceS)),
  inAbsSais("abs_sa_induce T LMS", [text, indices], indices, onIdentity(abstract.absSaInduce)),
  inAbsSais("abs_rename_mapping' T LMS names i", [text, indices, indices, nat], text, reduction.absRenameMappingFrom),
  inAbsSais("abs_rename_mapping T LMS", [text, indices], text, reduction.absRenameMapping),
  inAbsSais("rename_string xs names", [indices, indices], text, reduction.renameString),
  inAbsSais("order_lms LMS xs", [indices, indices], indices, reduction.orderLms),
  inAbsSais("abs_extract_lms T xs", [text, indices], indices, reduction.absExtractLms),
  inAbsSais("abs_sais T", [text], indices, reduction.absSais),

  inGetTypes("get_suffix_types_step_r0 state ys", [typesState, text], typesState, typed.getSuffixTypesStepR0),
  inGetTypes("get_suffix_types_base xs", [text], typesState, typed.getSuffixTypesBase),
  inGetTypes("get_suffix_types xs", [text], types, typed.getSuffixTypes),
  definedIn("Get_Types_Verification")(
    "get_suffix_types_inv ys state",
    [text, typesState],
    bool,
    typed.getSuffixTypesInv,
  ),
  inGetTypes("is_lms_ref ST i", [types, nat], bool, typed.isLmsRef),
  inGetTypes("extract_lms ST xs", [types, indices], indices, typed.extractLms),
  inGetTypes("find_next_lms ST i", [types, nat], nat, typed.findNextLms),
  inGetTypes("lms_slice_ref T ST i", [text, types, nat], text, typed.lmsSliceRef),
  inGetTypes("rename_mapping' T ST LMS names i", [text, types, indices, indices, nat], text, typed.renameMappingFrom),
  inGetTypes("rename_mapping T ST LMS", [text, types, indices], text, typed.renameMapping),

  inBucketInsert(
    "bucket_insert_step state T LMS",
    [loopState, text, indices],
    loopState,
    stepOnIdentity(concrete.bucketInsertStep),
  ),
  inBucketInsert(
    "bucket_insert_base T B SA LMS",
    [text, indices, indices, indices],
    loopState,
    onIdentity(concrete.bucketInsertBase),
  ),
  inBucketInsert(
    "bucket_insert T B SA LMS",
    [text, indices, indices, indices],
    indices,
    onIdentity(concrete.bucketInsert),
  ),
  inInduceL("induce_l_step_r0 state T", [loopState, text], loopState, stepOnIdentity(concrete.induceLStepR0)),
  inInduceL("induce_l_step state T ST", [loopState, text, types], loopState, stepOnIdentity(concrete.induceLStep)),
  inInduceL("induce_l_base T ST B SA", [text, types, indices, indices], loopState, onIdentity(concrete.induceLBase)),
  inInduceL("induce_l T ST B SA", [text, types, indices, indices], indices, onIdentity(concrete.induceL)),
  inInduceS("induce_s_step_r0 state T", [loopState, text], loopState, stepOnIdentity(concrete.induceSStepR0)),
  inInduceS("induce_s_step_r1 state T ST", [loopState, text, types], loopState, stepOnIdentity(concrete.induceSStepR1)),
  inInduceS("induce_s_step_r2 state T ST", [loopState, text, types], loopState, stepOnIdentity(concrete.induceSStepR2)),
  inInduceS("induce_s_step state T ST", [loopState, text, types], loopState, stepOnIdentity(concrete.induceSStep)),
  inInduceS("induce_s_base T ST B SA", [text, types, indices, indices], loopState, onIdentity(concrete.induceSBase)),
  inInduceS("induce_s T ST B SA", [text, types, indices, indices], indices, onIdentity(concrete.induceS)),
  inInduce("sa_induce_r0 T LMS", [text, indices], indices, onIdentity(concrete.saInduceR0)),
  inInduce("sa_induce_r1 T ST LMS", [text, types, indices], indices, onIdentity(concrete.saInduceR1)),
  inInduce("sa_induce_r2 T ST LMS", [text, types, indices], indices, onIdentity(concrete.saInduce)),
  inInduce("sa_induce T ST LMS", [text, types, indices], indices, onIdentity(concrete.saInduce)),

  inSais("sais_r0 T", [text], indices, saisR0),
  inSais("sais_r1 T", [text], indices, sais),
  inSais("sais T", [text], indices, sais),
  inPaper("lift f S", [algorithm, list(variable<Ordered>("T"))], indices, lift),

  ...invariantDefinitions,
];
