// When each condition of bucket insertion holds and when it fails, on states with and without slips.

import { below, iff, type Lemma, listOf, oneOf, variables } from "../../../../harness/index.js";
import { count, same } from "../../../../spec/prelude/index.js";
import { absExtractLms } from "../../../../spec/suffix/sais/abs-sais.js";
import {
  lmsDistinctInv,
  lmsInsertedInv,
  lmsSortedInv,
  lmsTypeExhaustive,
  lmsUnknownsPost,
  lmsValsPost,
} from "../../../../spec/suffix/sais/bucket-insert-invariants.js";
import { setOf } from "../claims.js";
import { lmsPositions, nearly, nonEmptyTexts } from "../generators.js";
import { distinctLms, enoughPointers, fullLength, fullLengthBefore, monotone } from "../hypotheses.js";
import type { StateOptions } from "../loop-states.js";
import {
  holdsOwn,
  meanings,
  meets,
  partComplete,
  placedCount,
  pointersAre,
  pointersInBuckets,
  resized,
  SLIPPERY,
  survey,
} from "../slots.js";
import {
  atEnds,
  atFirst,
  atLast,
  distinctInv,
  emptyBefore,
  insertedInv,
  insertions,
  invariant,
  locationsInv,
  onlyLms,
  pointerInv,
  precondition,
  ready,
  sortedInv,
  throughout,
  unchangedInv,
  unknownsInv,
} from "./states.js";

const { lemma } = meanings;

const anyMoment = insertions(throughout, SLIPPERY).let(survey);
const lastMoment = insertions(atLast, SLIPPERY).let(survey);
const firstMoment = insertions(atFirst, SLIPPERY).let(survey);

/** The precondition and the whole invariant read the greatest letter, so the text needs one. */
const WITH_LETTER: StateOptions = { share: 0.2 };

export const insertionMeanings: readonly Lemma[] = [
  lemma(
    "lms_bucket_init_meaning",
    "Insertion's first pointers are right exactly when each has its whole bucket below it.",
    {
      forAll: firstMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          atEnds(v),
          pointersAre(v, (pointer, start, own) => pointer === start + own.length),
        ),
    },
  ),
  lemma("lms_pre_meaning", "The precondition of insertion holds exactly when each of its parts does.", {
    forAll: resized(insertions(atFirst, WITH_LETTER)),
    shows: (v) => iff(precondition(v), meets(v, { enoughPointers, ...ready })),
  }),
  lemma(
    "lms_distinct_inv_meaning",
    "Distinctness fails exactly when a position is placed twice, to come twice, or both placed and to come.",
    {
      forAll: anyMoment,
      shows: ({ T, SA, LMSb }) =>
        iff(
          lmsDistinctInv(T, SA, LMSb),
          T.every((_, x) => count(x, SA) + count(x, LMSb) <= 1),
        ),
    },
  ),
  lemma(
    "lms_bucket_ptr_inv_meaning",
    "The pointers are right exactly when each leaves a slot above it for each LMS position placed.",
    {
      forAll: anyMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          pointerInv(v),
          pointersAre(
            v,
            (pointer, start, own, b) => pointer === start + own.length - placedCount(v.homes, v.SA, { b, part: "LMS" }),
          ),
        ),
    },
  ),
  lemma("lms_unknowns_inv_meaning", "lms_unknowns_inv fails exactly when an LMS slot below its pointer is not empty.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) => iff(unknownsInv(v), !v.slots.some((slot) => slot.part === "LMS" && slot.belowPointer && !slot.empty)),
  }),
  lemma(
    "lms_locations_inv_meaning",
    "lms_locations_inv holds exactly when each slot from its pointer on has an LMS position of its bucket.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: (v) =>
        iff(
          locationsInv(v),
          v.slots.every((slot) => slot.belowPointer || holdsOwn(slot, "LMS")),
        ),
    },
  ),
  lemma("lms_unchanged_inv_meaning", "lms_unchanged_inv fails exactly when a slot below its pointer has changed.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) => iff(unchangedInv(v), !v.slots.some((slot) => slot.belowPointer && slot.changed)),
  }),
  lemma(
    "lms_inserted_inv_meaning",
    "lms_inserted_inv holds exactly when the two lists split the whole and the first is placed.",
    {
      forAll: anyMoment.and(({ T, LMS }) => ({ whole: nearly(oneOf(LMS), T.length, 0.3) })),
      shows: ({ whole, LMS, SA, LMSa, LMSb }) =>
        iff(lmsInsertedInv(whole, SA, LMSa, LMSb), same(whole, LMS) && setOf(LMSa).isSubset(SA)),
    },
  ),
  lemma(
    "lms_sorted_inv_meaning",
    "Without repeats, this invariant holds exactly when the listed positions stand as the reversed list sorted stably by letter.",
    {
      forAll: lastMoment,
      assuming: { distinctLms, placedOnce: ({ SA, LMS }) => LMS.every((x) => count(x, SA) <= 1) },
      shows: ({ T, LMS, SA }) =>
        iff(
          lmsSortedInv(T, LMS, SA),
          same(
            SA.filter((x) => LMS.includes(x)),
            LMS.filter((x) => SA.includes(x))
              .toReversed()
              .toSorted((x, y) => T[x] - T[y]),
          ),
        ),
    },
  ),
  lemma(
    "lms_sorted_inv_repeat",
    "A position that stands twice is in order with itself exactly when it is not listed just once.",
    {
      forAll: variables({ T: nonEmptyTexts }).and(({ T }) => ({
        x: below(T.length),
        LMS: listOf(below(T.length), { reach: 6 }),
      })),
      shows: ({ T, LMS, x }) => iff(lmsSortedInv(T, LMS, [x, x]), count(x, LMS) !== 1),
    },
  ),
  lemma("lms_inv_meaning", "The whole invariant of insertion holds exactly when each of its parts does.", {
    forAll: resized(insertions(throughout, WITH_LETTER)),
    shows: (v) =>
      iff(
        invariant(v),
        meets(v, {
          fullLengthBefore,
          fullLength,
          monotone,
          enoughPointers,
          onlyLms,
          emptyBefore,
          sortedInv,
          insertedInv,
          distinctInv,
          unchangedInv,
          locationsInv,
          unknownsInv,
          pointerInv,
        }),
      ),
  }),
  lemma(
    "lms_type_exhaustive_meaning",
    "An array is exhaustive exactly when extraction finds every LMS position in it.",
    {
      forAll: anyMoment,
      shows: ({ T, SA }) => iff(lmsTypeExhaustive(T, SA), setOf(absExtractLms(T, SA)).size === lmsPositions(T).length),
    },
  ),
  lemma(
    "lms_vals_post_meaning",
    "lms_vals_post holds exactly when the LMS slots hold their buckets' LMS positions, each once.",
    {
      forAll: lastMoment,
      assuming: { monotone },
      shows: ({ alpha, T, SA, slots }) => iff(lmsValsPost(alpha, T, SA), partComplete(slots, "LMS")),
    },
  ),
  lemma("lms_unknowns_post_meaning", "lms_unknowns_post holds exactly when all but the LMS slots are empty.", {
    forAll: lastMoment,
    assuming: { monotone },
    shows: ({ alpha, T, SA, slots }) =>
      iff(
        lmsUnknownsPost(alpha, T, SA),
        slots.every((slot) => slot.part === "LMS" || slot.empty),
      ),
  }),
];
