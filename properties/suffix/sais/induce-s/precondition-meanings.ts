// When each precondition of the S scan holds and when it fails, on arrays with and without slips.

import { iff, type Lemma, validTextsOf } from "../../../../harness/index.js";
import { listUpdate } from "../../../../spec/prelude/index.js";
import { lmsSlice } from "../../../../spec/suffix/lms-slice.js";
import { identity } from "../../../../spec/suffix/sais/alphabet.js";
import { bucketEnds } from "../../../../spec/suffix/sais/buckets.js";
import { sPermPre, sPrefixSortedPre, sSortedPre, sTypeInit } from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { simpleSaca } from "../../../../spec/suffix/simple-saca.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import { monotone } from "../hypotheses.js";
import {
  EVERY_TEXT,
  meanings,
  meets,
  partComplete,
  pointersAre,
  resized,
  risingInBuckets,
  SLIPPERY,
  slotsFor,
  survey,
} from "../slots.js";
import { atEnds, lPlaced, pastText, precondition, ready, sStates } from "./states.js";

const { lemma } = meanings;

const firstMoment = sStates({ pastText }, SLIPPERY).let(survey);

export const sPreconditionMeanings: readonly Lemma[] = [
  lemma(
    "s_bucket_init_meaning",
    "The S scan's first pointers are right exactly when the first is 0 and each other has its whole bucket below it.",
    {
      forAll: firstMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          atEnds(v),
          pointersAre(v, (pointer, start, own, b) => pointer === Math.sign(b) * (start + own.length)),
        ),
    },
  ),
  lemma(
    "l_types_init_meaning",
    "l_types_init holds exactly when the L slots hold their buckets' L positions, each once.",
    {
      forAll: firstMoment,
      assuming: { monotone },
      shows: (v) => iff(lPlaced(v), partComplete(v.slots, "L")),
    },
  ),
  lemma("s_type_init_meaning", "s_type_init holds exactly when the first slot holds the position of the last letter.", {
    forAll: sStates({ pastText }, { ...EVERY_TEXT, ...SLIPPERY }),
    shows: ({ T, SA }) => iff(sTypeInit(T, SA), SA[0] + 1 === T.length),
  }),
  lemma("s_perm_pre_meaning", "The S scan's precondition holds exactly when each of its parts does.", {
    forAll: resized(sStates({ nearEnd: ({ T, i }) => i + 1 >= T.length }, EVERY_TEXT)),
    shows: (v) => iff(precondition(v), meets(v, ready)),
  }),
  lemma("s_sorted_pre_meaning", "s_sorted_pre holds exactly when the suffixes rise in each L part.", {
    forAll: firstMoment,
    assuming: { monotone },
    shows: ({ alpha, T, SA, slots }) => iff(sSortedPre(alpha, T, SA), risingInBuckets(suffix, T, slotsFor("L", slots))),
  }),
  lemma("s_prefix_sorted_pre_meaning", "s_prefix_sorted_pre holds exactly when the LMS slices rise in each L part.", {
    forAll: firstMoment,
    assuming: { monotone },
    shows: ({ alpha, T, SA, slots }) =>
      iff(sPrefixSortedPre(alpha, T, SA), risingInBuckets(lmsSlice, T, slotsFor("L", slots))),
  }),
  lemma(
    "s_perm_pre_suffix_array",
    "A valid list's own suffix array meets the S scan's precondition exactly when a letter precedes the sentinel.",
    {
      forAll: { T: validTextsOf({ reach: 10 }) },
      shows: ({ T }) =>
        iff(sPermPre(identity, T, listUpdate(bucketEnds(identity, T), 0, 0), simpleSaca(T), T.length), T.length > 1),
    },
  ),
];
