// When each precondition of the L scan holds and when it fails, on arrays with and without slips.

import { iff, type Lemma } from "../../../../harness/index.js";
import { lmsPrefix } from "../../../../spec/suffix/lms-slice.js";
import { lmsSortedInit, lPrefixSortedPre, lSuffixSortedPre } from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import { nonEmpty } from "../../support/conditions.js";
import { pieces } from "../generators.js";
import { enoughPointers, monotone } from "../hypotheses.js";
import {
  EVERY_TEXT,
  meanings,
  meets,
  pointersAre,
  resized,
  risingInBuckets,
  SLIPPERY,
  slotsFor,
  survey,
} from "../slots.js";
import { atStarts, initial, lEmpty, lStates, precondition, sEmpty, starting } from "./states.js";

const { lemma } = meanings;

const firstMoment = lStates({ starting }, SLIPPERY).let(survey);

export const lPreconditionMeanings: readonly Lemma[] = [
  lemma(
    "l_bucket_init_meaning",
    "The L scan's first pointers are right exactly when each has just the earlier buckets below it.",
    {
      forAll: firstMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          atStarts(v),
          pointersAre(v, (pointer, start) => pointer === start),
        ),
    },
  ),
  lemma("s_init_meaning", "s_init holds exactly when the pure S slots are empty.", {
    forAll: firstMoment,
    assuming: { monotone },
    shows: (v) =>
      iff(
        sEmpty(v),
        v.slots.every((slot) => slot.part !== "pure S" || slot.empty),
      ),
  }),
  lemma("l_init_meaning", "l_init holds exactly when the L slots are empty.", {
    forAll: firstMoment,
    assuming: { monotone },
    shows: (v) =>
      iff(
        lEmpty(v),
        v.slots.every((slot) => slot.part !== "L" || slot.empty),
      ),
  }),
  lemma(
    "lms_sorted_init_meaning",
    "The LMS parts are sorted by a piece exactly when no two neighbours in one are out of order.",
    {
      forAll: firstMoment.and({ f: pieces }),
      assuming: { monotone },
      shows: ({ alpha, f, T, SA, slots }) =>
        iff(lmsSortedInit(alpha, f, T, SA), risingInBuckets(f, T, slotsFor("LMS", slots))),
    },
  ),
  lemma("l_suffix_sorted_pre_meaning", "l_suffix_sorted_pre holds exactly when the suffixes rise in each LMS part.", {
    forAll: firstMoment,
    assuming: { monotone },
    shows: ({ alpha, T, SA, slots }) =>
      iff(lSuffixSortedPre(alpha, T, SA), risingInBuckets(suffix, T, slotsFor("LMS", slots))),
  }),
  lemma(
    "l_prefix_sorted_pre_meaning",
    "l_prefix_sorted_pre holds exactly when the LMS prefixes rise in each LMS part.",
    {
      forAll: firstMoment,
      assuming: { monotone },
      shows: ({ alpha, T, SA, slots }) =>
        iff(lPrefixSortedPre(alpha, T, SA), risingInBuckets(lmsPrefix, T, slotsFor("LMS", slots))),
    },
  ),
  lemma("l_perm_pre_meaning", "The L scan's precondition holds exactly when each of its parts does.", {
    forAll: resized(lStates({ starting }, EVERY_TEXT)),
    shows: (v) => iff(precondition(v), meets(v, { nonEmpty, enoughPointers, ...initial, atStarts })),
  }),
];
