// What the scans' definitions give on states that no run of the algorithm reaches.
import { below, equal, iff, type Lemma, oneOf, textsOf, upTo, variables, vectorOf } from "../../../harness/index.js";
import { type SuffixType, suffixType } from "../../../spec/suffix/list-type.js";
import { inSCurrentBuckets } from "../../../spec/suffix/sais/buckets.js";
import { induceLStep } from "../../../spec/suffix/sais/induce.js";
import { sSeenInv } from "../../../spec/suffix/sais/induce-s-invariants.js";
import { anyState, arraysFor } from "./generators.js";
import { meanings } from "./slots.js";

const { lemma } = meanings;

/** Puts every letter in bucket 0, and so has a bucket for whatever is read past the text. */
const oneBucket = (): number => 0;

const text = variables({ T: textsOf({ minLength: 1, reach: 8 }) });

export const cornerLemmas: readonly Lemma[] = [
  lemma("in_s_current_buckets_one", "With one bucket, the current part runs from its pointer to the end.", {
    forAll: text.and(({ T }) => ({ pointer: upTo(T.length), i: upTo(T.length) })),
    shows: ({ T, pointer, i }) => iff(inSCurrentBuckets(oneBucket, T, [pointer], i), pointer <= i && i < T.length),
  }),
  lemma("s_seen_inv_empty", "An empty slot has not been seen, whatever the pointer.", {
    forAll: text.and(({ T }) => ({ SA: arraysFor(T), pointer: upTo(T.length), past: upTo(1) })),
    shows: ({ T, SA, pointer, past }) =>
      !sSeenInv(oneBucket, T, [pointer], SA.with(-1, T.length + past), SA.length - 1),
  }),
  lemma("s_seen_inv_emptied", "A slot that is emptied is no longer seen, in the L part as in the S part.", {
    forAll: text.and(({ T }) => ({ k: below(T.length), past: upTo(1) })),
    shows: ({ T, k, past }) => {
      const [large, small] = ["L", "S"].map((type) => [...T.keys()].filter((i) => suffixType(T, i) === type));
      const seenFromK = (SA: readonly number[]): boolean => sSeenInv(oneBucket, T, [large.length], SA, k);
      const full = [...large, ...small];
      return equal([seenFromK(full), seenFromK(full.with(k, T.length + past))], [true, false]);
    },
  }),
  lemma("induce_l_step_empty", "An empty slot induces nothing, whatever the table of types says.", {
    forAll: anyState.and(({ T, SA }) => ({
      ST: vectorOf(oneOf<SuffixType>("L", "S"), T.length),
      k: below(SA.length),
    })),
    shows: ({ alpha, T, ST, B, SA, k }) =>
      equal(induceLStep([B, SA.with(k, T.length), k], [alpha, T, ST]), [B, SA.with(k, T.length), k + 1]),
  }),
];
