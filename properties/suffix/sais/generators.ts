// Alphabet maps, texts, orders of LMS positions, and the slips that turn a right array into a nearly right one.

import {
  anyOf,
  type Domain,
  elementOf,
  listOf,
  mapped,
  nat,
  oneFunctionOf,
  permutationOf,
  texts,
  textsOf,
  tupleOf,
  upTo,
  type Variables,
  validTextsOf,
  variables,
  vectorOf,
  withFamilies,
} from "../../../harness/index.js";
import { ofSort } from "../../../harness/lemmas/domains/domain.js";
import { div, monus, upt } from "../../../spec/prelude/index.js";
import { func, nat as natural } from "../../../spec/sorts.js";
import { type Ordered, sortBy } from "../../../spec/suffix/classical-order.js";
import { BOT, butlast, type Text } from "../../../spec/suffix/library.js";
import { listLessNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { absGetSuffixTypes } from "../../../spec/suffix/list-type.js";
import { lmsPrefix, lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { absExtractLms } from "../../../spec/suffix/sais/abs-sais.js";
import { type AlphabetMap, identity } from "../../../spec/suffix/sais/alphabet.js";
import type { Indices, OfBucket } from "../../../spec/suffix/sais/buckets.js";
import type { Types } from "../../../spec/suffix/sais/get-types.js";
import type { Piece } from "../../../spec/suffix/sais/stretches.js";
import { suffix } from "../../../spec/suffix/suffix.js";
import { pick, positionIn, steered } from "../generators.js";

/** A map and a text: what every lemma about buckets speaks of. */
export interface MappedText {
  readonly alpha: AlphabetMap;
  readonly T: Text;
}

/** How much larger an unusual value counts, so that the small cases reach longer texts first. */
const UNUSUAL = 4;

/** One plain value, and in the given share of the random cases one of the others. */
export function usually<T>(plain: T, others: Domain<T>, share: number): Domain<T> {
  return {
    description: others.description,
    largestSize: others.largestSize + UNUSUAL,
    ofSize: (size) => (size === 0 ? [null] : size >= UNUSUAL ? others.ofSize(size - UNUSUAL) : []),
    draw: (random, scale) => (random.nextDouble() < share ? others.draw(random, scale) : null),
    shrink: (recipe) => (recipe === null ? [] : [null, ...others.shrink(recipe)]),
    refit: (recipe, lost) => (recipe === null ? [null] : others.refit(recipe, lost)),
    sizeOf: (recipe) => (recipe === null ? 0 : others.sizeOf(recipe) + UNUSUAL),
    build: (recipe) => (recipe === null ? plain : others.build(recipe)),
  };
}

/** Maps that rise, with and without empty buckets or a moved sentinel, and two that do not. */
export const alphabetMaps: Domain<AlphabetMap> = ofSort(
  func([natural], natural),
  usually(
    identity,
    oneFunctionOf<AlphabetMap>({
      id: identity,
      "2 * x": (x) => 2 * x,
      "x + min(x, 1)": (x) => x + Math.min(x, 1),
      "x + x div 3": (x) => x + div(x, 3),
      "x + 1": (x) => x + 1,
      "x div 2": (x) => div(x, 2),
      "2 * x mod 5": (x) => (2 * x) % 5,
    }),
    0.5,
  ),
);

const FEW_LETTERS = { minLength: 1, reach: 12, alphabets: [2, 2, 3, 3, 4] };

/** Texts with a letter, so that they have a greatest one; valid or not. */
export const nonEmptyTexts: Domain<Text> = anyOf(textsOf(FEW_LETTERS), validTextsOf(FEW_LETTERS));

/** Valid lists of two letters or more, on which induced sorting works. */
export const sortableTexts: Domain<Text> = validTextsOf(FEW_LETTERS);

/** The ruler sequence 1 2 1 3 1 2 1 4 …, whose reduced text is a ruler sequence again. */
const ruler = (length: number): Text => upt(1, length + 1).map((i) => 1 + Math.log2(i & -i));

/** Valid lists that make SA-IS recurse, some of them three times. */
export const recursingTexts: Domain<Text> = withFamilies(validTextsOf({ reach: 32 }), {
  ruler: () => [8, 16, 32].map((length) => [...ruler(length), ...ruler(length), BOT]),
});

/** Lists over the naturals, the integers, words and pairs. */
export const orderedLists: Domain<readonly Ordered[]> = anyOf<readonly Ordered[]>(
  texts,
  mapped(texts, "list of integers", (text) => text.map((x) => 1 - x)),
  mapped(texts, "list of words", (text) => text.map((x) => x.toString(2))),
  mapped(texts, "list of pairs", (text) => text.map((x) => [x % 2, x])),
);

/** The bucket numbers and one more; mostly those of the text's letters. */
export const bucketIn = ({ alpha, T }: MappedText): Domain<number> =>
  steered(upTo(pointerCount(alpha, T)), (random) => pick(T.map(alpha), random));

/** Enough pointers for every letter, even under a map that does not rise. */
export const pointerCount = (alpha: AlphabetMap, T: Text): number => Math.max(0, ...T.map(alpha)) + 1;

export const pointersAt = (place: OfBucket<number>, alpha: AlphabetMap, T: Text): Indices =>
  upt(0, pointerCount(alpha, T)).map((b) => place(alpha, T, b));

export const lmsPositions = (T: Text): Indices => absExtractLms(T, upt(0, T.length));

export const sortedPositions = (piece: Piece, T: Text, positions: Indices): Indices =>
  sortBy((i, j) => listLessNs(piece(T, i), piece(T, j)), positions);

/** The positions in every order, and half of the time in the one given. */
export const ordersOf = (positions: Indices): Domain<Indices> => usually(positions, permutationOf(positions), 0.5);

/** The LMS positions in every order, and half of the time in that of their suffixes. */
export const lmsOrders = (T: Text): Domain<Indices> => ordersOf(sortedPositions(suffix, T, lmsPositions(T)));

/** A small change to a list of numbers, of which none may pass `limit`. It keeps the length. */
type Slip = (xs: Indices, limit: number) => Indices;

const SLIPS: readonly ((xs: Indices, k: number, value: number, limit: number) => Indices)[] = [
  (xs, k) => (k === 0 ? xs : xs.toSpliced(k - 1, 2, xs[k], xs[k - 1])),
  (xs, k, _, limit) => xs.with(k, Math.min(xs[k] + 1, limit)),
  (xs, k) => xs.with(k, monus(xs[k], 1)),
  (xs, k, value, limit) => xs.with(k, value % (limit + 1)),
  (xs, k, value) => xs.with(k, xs[value % xs.length]),
  (xs, k, _, limit) => xs.with(k, monus(limit, 1)),
];

const someSlip: Domain<Slip> = mapped(
  tupleOf(elementOf(SLIPS), nat, nat),
  "slip",
  ([change, where, value]): Slip =>
    (xs, limit) =>
      xs.length === 0 ? xs : change(xs, where % xs.length, value, limit),
);

export const slips = (share: number): Domain<Slip> => usually((xs) => xs, someSlip, share);

/** The share of random cases with a slip, where they only serve to try the hypotheses. */
export const FEW_SLIPS = 0.15;

/** The lists of a domain, some of them with a slip. */
export const nearly = (lists: Domain<Indices>, limit: number, share: number = FEW_SLIPS): Domain<Indices> =>
  mapped(tupleOf(lists, slips(share)), lists.description, ([xs, slip]) => slip(xs, limit));

/** Lists of positions in the text, and of the two numbers after them. */
export const indicesInto = (T: Text): Domain<Indices> => listOf(positionIn(T), { reach: T.length + 1 });

/** One slot for each position, holding anything. */
export const arraysFor = (T: Text): Domain<Indices> => vectorOf(positionIn(T), T.length);

/** Pointers that stand anywhere: one for each bucket, or a few more. */
export const anyPointers = ({ alpha, T }: MappedText): Domain<Indices> =>
  listOf(positionIn(T), { minLength: pointerCount(alpha, T), reach: 2 });

/** The text's table of types; now and then with one entry wrong, or one too few. */
export function typesOf(T: Text): Domain<Types> {
  const right = absGetSuffixTypes(T);
  const wrong = (k: number): Types => (k < T.length ? right.with(k, right[k] === "L" ? "S" : "L") : butlast(right));
  return usually(right, mapped(upTo(T.length), "types", wrong), FEW_SLIPS);
}

/** A map, a text and a list that is mostly an order of its LMS positions: the arguments of induced sorting. */
export const inducing = (texts: Domain<Text>): Variables<MappedText & { LMS: Indices }> =>
  variables({ alpha: alphabetMaps, T: texts }).and(({ T }) => ({ LMS: nearly(lmsOrders(T), T.length - 1) }));

/** A loop's state with no relation to the text, except that each letter has a pointer. */
export const anyState: Variables<MappedText & { B: Indices; SA: Indices; i: number }> = variables({
  alpha: alphabetMaps,
  T: textsOf({ reach: 10 }),
})
  .and((text) => ({ B: anyPointers(text), SA: anyOf(arraysFor(text.T), indicesInto(text.T)) }))
  .and(({ SA }) => ({ i: positionIn(SA) }));

/** The pieces by which the source compares positions. */
export const pieces: Domain<Piece> = oneFunctionOf<Piece>({ suffix, lms_prefix: lmsPrefix, lms_slice: lmsSlice });
