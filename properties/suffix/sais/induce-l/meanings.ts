// When each invariant of the L scan holds and when it fails, on states with and without slips.

import { below, iff, type Lemma, variables } from "../../../../harness/index.js";
import { count, index, same } from "../../../../spec/prelude/index.js";
import { sortBy } from "../../../../spec/suffix/classical-order.js";
import { ltNs } from "../../../../spec/suffix/list-lexorder-ns.js";
import { absGetSuffixTypes, suffixType } from "../../../../spec/suffix/list-type.js";
import { lmsPrefix } from "../../../../spec/suffix/lms-slice.js";
import { bucketStarts } from "../../../../spec/suffix/sais/buckets.js";
import {
  absInduceLSorted,
  lDistinctInv,
  lLocationsInv,
  lPredInv,
  lSeenInv,
  lTypeExhaustive,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { emptySlots, placeAtFront } from "../../../../spec/suffix/sais/placement.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import { positionIn } from "../../generators.js";
import { nonEmpty } from "../../support/conditions.js";
import { setOf } from "../claims.js";
import { alphabetMaps, nonEmptyTexts, pieces } from "../generators.js";
import { enoughPointers, fullLengthBefore, lengthKept, monotone } from "../hypotheses.js";
import {
  EVERY_TEXT,
  holdsOwn,
  meanings,
  meets,
  placedCount,
  pointersAre,
  pointersInBuckets,
  resized,
  risingInBuckets,
  SLIPPERY,
  type Slot,
  type Survey,
  survey,
} from "../slots.js";
import {
  distinctInv,
  indexInv,
  invariant,
  lmsPlacedBefore,
  locationsInv,
  lStates,
  pointerInv,
  predInv,
  prefixSortedInv,
  sEmptyBefore,
  seenInv,
  suffixSortedInv,
  unchangedInv,
  unknownsInv,
} from "./states.js";

const { lemma } = meanings;

const anyMoment = lStates({}, SLIPPERY).let(survey);

const receivedSlots = (slots: readonly Slot[]): readonly Slot[] => slots.filter(({ belowPointer }) => belowPointer);

/** The L positions whose successor the array holds, with the slot that holds it. */
const inducible = ({ homes, slots }: Survey): readonly { position: number; by: number }[] =>
  slots
    .filter(({ holds }) => homes[holds - 1]?.part === "L")
    .map(({ holds, index }) => ({ position: holds - 1, by: index }));

export const lMeanings: readonly Lemma[] = [
  lemma("l_distinct_inv_meaning", "Distinctness fails exactly when some position stands in two slots.", {
    forAll: anyMoment,
    shows: ({ T, SA }) =>
      iff(
        lDistinctInv(T, SA),
        T.every((_, x) => count(x, SA) <= 1),
      ),
  }),
  lemma(
    "l_pred_inv_meaning",
    "l_pred_inv holds exactly when each L position placed has its successor's first slot before its own and before the index.",
    {
      forAll: anyMoment.and(({ T }) => ({ k: positionIn(T) })),
      shows: ({ T, SA, k, slots }) =>
        iff(
          lPredInv(T, SA, k),
          slots.every((slot) => slot.home?.part !== "L" || index(slot.holds + 1, SA) < Math.min(slot.index, k)),
        ),
    },
  ),
  lemma(
    "l_bucket_ptr_inv_meaning",
    "The pointers are right exactly when each leaves a slot below it for each L position placed.",
    {
      forAll: anyMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          pointerInv(v),
          pointersAre(v, (pointer, start, _, b) => pointer === start + placedCount(v.homes, v.SA, { b, part: "L" })),
        ),
    },
  ),
  lemma("l_unknowns_inv_meaning", "l_unknowns_inv holds exactly when each L slot is below its pointer or empty.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) =>
      iff(
        unknownsInv(v),
        v.slots.every((slot) => slot.part !== "L" || slot.belowPointer || slot.empty),
      ),
  }),
  lemma(
    "l_index_inv_meaning",
    "l_index_inv holds exactly when each slot that induces an L position is below the pointer for it.",
    {
      forAll: anyMoment,
      shows: (v) =>
        iff(
          indexInv(v),
          inducible(v).every(({ position, by }) => by < v.B[v.homes[position].b]),
        ),
    },
  ),
  lemma(
    "l_unchanged_inv_meaning",
    "l_unchanged_inv holds exactly when the length is kept and only L slots have changed.",
    {
      forAll: resized(lStates({}, SLIPPERY)).let(survey),
      assuming: { monotone },
      shows: (v) => iff(unchangedInv(v), lengthKept(v) && v.slots.every((slot) => slot.part === "L" || !slot.changed)),
    },
  ),
  lemma(
    "l_locations_inv_meaning",
    "l_locations_inv holds exactly when each slot below its pointer has an L position of its bucket.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: (v) =>
        iff(
          locationsInv(v),
          receivedSlots(v.slots).every((slot) => holdsOwn(slot, "L")),
        ),
    },
  ),
  lemma(
    "l_seen_inv_meaning",
    "l_seen_inv holds exactly when no slot before the index induces a position that is missing.",
    {
      forAll: anyMoment.and(({ T }) => ({ n: positionIn(T) })),
      shows: (v) =>
        iff(
          lSeenInv(v.T, v.SA, v.n),
          inducible(v).every(({ position, by }) => v.n <= by || v.SA.includes(position)),
        ),
    },
  ),
  lemma(
    "abs_induce_l_sorted_meaning",
    "An array is sorted by a piece exactly when sorting its filled slots moves no piece.",
    {
      forAll: anyMoment.and({ f: pieces }),
      shows: ({ f, T, SA }) => {
        const placed = SA.filter((x) => x in T).map((x) => f(T, x));
        return iff(absInduceLSorted(f, T, SA), same(placed, sortBy(ltNs, placed)));
      },
    },
  ),
  lemma("l_suffix_sorted_inv_meaning", "l_suffix_sorted_inv holds exactly when the suffixes rise below each pointer.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) => iff(suffixSortedInv(v), risingInBuckets(suffix, v.T, receivedSlots(v.slots))),
  }),
  lemma(
    "l_prefix_sorted_inv_meaning",
    "l_prefix_sorted_inv holds exactly when the LMS prefixes rise below each pointer.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: (v) => iff(prefixSortedInv(v), risingInBuckets(lmsPrefix, v.T, receivedSlots(v.slots))),
    },
  ),
  lemma("l_perm_inv_meaning", "The whole invariant of the L scan holds exactly when each of its parts does.", {
    forAll: resized(lStates({}, EVERY_TEXT)),
    shows: (v) =>
      iff(
        invariant(v),
        meets(v, {
          nonEmpty,
          fullLengthBefore,
          lengthKept,
          monotone,
          enoughPointers,
          sEmptyBefore,
          lmsPlacedBefore,
          unchangedInv,
          pointerInv,
          unknownsInv,
          locationsInv,
          indexInv,
          seenInv,
          predInv,
          distinctInv,
        }),
      ),
  }),
  lemma(
    "l_type_exhaustive_meaning",
    "An array is exhaustive exactly when it holds as many different L positions as the text has.",
    {
      forAll: anyMoment,
      shows: ({ T, SA, homes }) =>
        iff(
          lTypeExhaustive(T, SA),
          setOf(SA).count((x) => homes[x]?.part === "L") === count("L", absGetSuffixTypes(T)),
        ),
    },
  ),
  lemma(
    "l_locations_inv_first_write",
    "Placing any one position at its bucket's front keeps l_locations_inv exactly when it is of type L.",
    {
      forAll: variables({ alpha: alphabetMaps, T: nonEmptyTexts }).and(({ T }) => ({ j: below(T.length) })),
      assuming: { monotone },
      shows: ({ alpha, T, j }) =>
        iff(
          lLocationsInv(alpha, T, ...placeAtFront(alpha, T, bucketStarts(alpha, T), emptySlots(T), j)),
          suffixType(T, j) === "L",
        ),
    },
  ),
];
