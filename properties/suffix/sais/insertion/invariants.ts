// Abs_Bucket_Insert_Verification: each invariant holds at the start, and a step keeps it.

import { type Lemma, texts } from "../../../../harness/index.js";
import { listUpdate } from "../../../../spec/prelude/index.js";
import { tl } from "../../../../spec/suffix/library.js";
import { absBucketInsert } from "../../../../spec/suffix/sais/abs-induce.js";
import {
  bucketInsertWithGhost,
  lmsBucketPtrInv,
  lmsDistinctInv,
  lmsInsertedInv,
  lmsInv,
  lmsLocationsInv,
  lmsSortedInv,
  lmsUnchangedInv,
  lmsUnknownsInv,
} from "../../../../spec/suffix/sais/bucket-insert-invariants.js";
import { bucketEnd } from "../../../../spec/suffix/sais/buckets.js";
import { positionIn } from "../../generators.js";
import { nonEmptyTexts } from "../generators.js";
import { distinctLms, enoughPointers, fullLength, monotone } from "../hypotheses.js";
import { startingAt } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  allEmpty,
  atEnds,
  before,
  distinctInv,
  during,
  emptyBefore,
  insertedInv,
  invariant,
  locationsInv,
  onlyLms,
  onlyLmsToCome,
  pointerInv,
  sortedInv,
  stepping,
  unchangedInv,
  unknownsInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Bucket_Insert_Verification", INVARIANT_FACTOR);

const sound = { monotone, distinctInv, pointerInv };

export const insertionInvariants: readonly Lemma[] = [
  lemma("lms_distinct_inv_established", "An empty array and a distinct list share no position.", {
    forAll: before,
    assuming: { distinctLms, allEmpty },
    shows: ({ T, SA, LMS }) => lmsDistinctInv(T, SA, LMS),
  }),
  lemma("lms_distinct_inv_maintained_step", "Moving the next position from the list to any slot repeats nothing.", {
    forAll: stepping.and(({ SA }) => ({ slot: positionIn(SA) })),
    assuming: { distinctInv },
    shows: ({ T, SA, LMSb, x, slot }) => lmsDistinctInv(T, listUpdate(SA, slot, x), tl(LMSb)),
  }),
  lemma("lms_distinct_inv_maintained", "Inserting all that is still to come repeats nothing.", {
    forAll: during,
    assuming: { distinctInv },
    shows: ({ alpha, T, B, SA, LMSb }) => lmsDistinctInv(T, absBucketInsert(alpha, T, B, SA, LMSb), []),
  }),
  lemma("abs_bucket_insert_lms_distinct_inv", "Inserting a distinct list into an empty array repeats nothing.", {
    forAll: before,
    assuming: { distinctLms, allEmpty },
    shows: ({ alpha, T, B, SA, LMS }) => lmsDistinctInv(T, absBucketInsert(alpha, T, B, SA, LMS), []),
  }),
  lemma(
    "lms_bucket_ptr_inv_established",
    "Pointers at the buckets' ends count the nothing that an empty array holds.",
    {
      forAll: before,
      assuming: { atEnds, allEmpty },
      shows: ({ alpha, T, B, SA }) => lmsBucketPtrInv(alpha, T, B, SA),
    },
  ),
  lemma("lms_bucket_ptr_inv_maintained_step", "After an insertion the pointers still count what is placed.", {
    forAll: stepping,
    assuming: { enoughPointers, fullLength, onlyLmsToCome, ...sound, unknownsInv },
    shows: ({ alpha, T, nextB, nextSA }) => lmsBucketPtrInv(alpha, T, nextB, nextSA),
  }),
  lemma("lms_unknowns_inv_established", "In an empty array the LMS slots below the pointers are empty.", {
    forAll: before,
    assuming: { atEnds, allEmpty, fullLength },
    shows: ({ alpha, T, B, SA }) => lmsUnknownsInv(alpha, T, B, SA),
  }),
  lemma("lms_unknowns_inv_maintained_step", "An insertion leaves the LMS slots below the pointers empty.", {
    forAll: stepping,
    assuming: { enoughPointers, onlyLmsToCome, ...sound, unknownsInv },
    shows: ({ alpha, T, nextB, nextSA }) => lmsUnknownsInv(alpha, T, nextB, nextSA),
  }),
  lemma("lms_locations_inv_established", "With the pointers at the buckets' ends no slot can be misplaced.", {
    forAll: startingAt(bucketEnd, nonEmptyTexts),
    assuming: { atEnds },
    shows: ({ alpha, T, B, SA }) => lmsLocationsInv(alpha, T, B, SA),
  }),
  lemma("lms_locations_inv_maintained_step", "An insertion puts an LMS position in its own bucket.", {
    forAll: stepping,
    assuming: { enoughPointers, fullLength, onlyLmsToCome, ...sound, locationsInv },
    shows: ({ alpha, T, nextB, nextSA }) => lmsLocationsInv(alpha, T, nextB, nextSA),
  }),
  lemma("lms_unchanged_inv_established", "Before any insertion, the array is as it was below the pointers.", {
    forAll: during,
    shows: ({ alpha, T, B, SA }) => lmsUnchangedInv(alpha, T, B, SA, SA),
  }),
  lemma("lms_unchanged_inv_maintained_step", "An insertion changes no slot below the pointers.", {
    forAll: stepping,
    assuming: { enoughPointers, fullLength, onlyLmsToCome, ...sound, unchangedInv },
    shows: ({ alpha, T, nextB, SA0, nextSA }) => lmsUnchangedInv(alpha, T, nextB, SA0, nextSA),
  }),
  lemma("lms_inserted_inv_established", "At the start nothing is inserted and everything is to come.", {
    forAll: { LMS: texts, SA: texts },
    shows: ({ LMS, SA }) => lmsInsertedInv(LMS, SA, [], LMS),
  }),
  lemma(
    "lms_inserted_inv_maintained_step",
    "An insertion adds its position to the array and overwrites no earlier one.",
    {
      forAll: stepping,
      assuming: { fullLength, onlyLms, insertedInv, ...sound, unknownsInv },
      shows: ({ LMS, nextSA, LMSa, LMSb, x }) => lmsInsertedInv(LMS, nextSA, [...LMSa, x], tl(LMSb)),
    },
  ),
  lemma("lms_sorted_inv_established", "An empty array has no two LMS positions out of order.", {
    forAll: before,
    assuming: { allEmpty, onlyLms },
    shows: ({ T, LMS, SA }) => lmsSortedInv(T, LMS, SA),
  }),
  lemma("lms_sorted_inv_maintained_step", "An insertion keeps the order by letter, and on a tie against the list.", {
    forAll: stepping,
    assuming: {
      fullLength,
      emptyBefore,
      onlyLms,
      insertedInv,
      sortedInv,
      ...sound,
      unknownsInv,
      locationsInv,
      unchangedInv,
    },
    shows: ({ T, LMS, nextSA }) => lmsSortedInv(T, LMS, nextSA),
  }),
  lemma("lms_inv_established", "The whole invariant of bucket insertion holds at the start.", {
    forAll: before,
    assuming: { allEmpty, onlyLms, distinctLms, atEnds, fullLength, monotone },
    shows: ({ alpha, T, B, LMS, SA }) => lmsInv(alpha, T, B, LMS, [], LMS, SA, SA),
  }),
  lemma("lms_inv_maintained_step", "One insertion keeps the whole invariant.", {
    forAll: stepping,
    assuming: { invariant },
    shows: ({ alpha, T, nextB, LMS, LMSa, LMSb, x, SA0, nextSA }) =>
      lmsInv(alpha, T, nextB, LMS, [...LMSa, x], tl(LMSb), SA0, nextSA),
  }),
  lemma("lms_inv_maintained", "From any state with the whole invariant, insertion ends with it.", {
    forAll: during,
    assuming: { invariant },
    shows: ({ alpha, T, B, LMS, LMSa, LMSb, SA0, SA }) => {
      const [lastSA, lastB, inserted] = bucketInsertWithGhost(alpha, T, B, SA, LMSa, LMSb);
      return lmsInv(alpha, T, lastB, LMS, inserted, [], SA0, lastSA);
    },
  }),
];
