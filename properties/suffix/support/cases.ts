// Groups of variables that many lemmas share. The text is always `T`, and `i` and `j` are positions in it.

import {
  bit,
  type Domain,
  elementOf,
  listOf,
  nat,
  naturals,
  texts,
  textsOf,
  type Variables,
  variables,
} from "../../../harness/index.js";
import { monus, nth, same, sum, take, upt } from "../../../spec/prelude/index.js";
import { absIsLms, lmsSlice, type SuffixType, simpleSaca, suffixType } from "../../../spec/suffix/index.js";
import { BOT, type Text } from "../../../spec/suffix/library.js";
import {
  drawFrom,
  lmsPositionIn,
  maybeValid,
  positionIn,
  positionWhere,
  relativeOf,
  shortTexts,
  steered,
} from "../generators.js";
import { allOfType } from "./logic.js";

export type InText = { readonly T: Text };
export type AtPosition = InText & { readonly i: number };
export type AtPositions = AtPosition & { readonly j: number };
export type Headed = { readonly x: number; readonly xs: Text };
export type ListPair = { readonly xs: Text; readonly ys: Text };
export type SameHead = ListPair & { readonly a: number };

export const letter: Domain<number> = naturals({ reach: 3 });

const madeValid = (xs: Text): Text => [...xs.map((x) => x + 1), BOT];

const longTexts = textsOf({ minLength: 10, reach: 14, alphabets: [2, 2, 3, 3, 4, 6] });

/** Any text; mostly one long enough to have several LMS slices, some of them equal, and then often a valid one. */
export const repetitiveTexts: Domain<Text> = steered(texts, (random, scale) => {
  const drawn = drawFrom(longTexts, random, scale);
  return random.nextBoolean() ? drawn : madeValid(drawn);
});

export const text: Variables<InText> = variables({ T: texts });
export const longText: Variables<InText> = variables({ T: repetitiveTexts });
export const validText: Variables<InText> = variables({ T: maybeValid });

/** Adds the position `i`, mostly one that passes the test. */
export const withPosition = (
  earlier: Variables<InText>,
  wanted: (T: Text, i: number) => boolean,
): Variables<AtPosition> => earlier.and(({ T }) => ({ i: positionWhere(T, (i) => wanted(T, i)) }));

export const position: Variables<AtPosition> = text.and(({ T }) => ({ i: positionIn(T) }));
export const twoPositions: Variables<AtPositions> = position.and(({ T }) => ({ j: positionIn(T) }));
export const lmsPosition: Variables<AtPosition> = withPosition(longText, absIsLms);
export const twoLmsPositions: Variables<AtPositions> = lmsPosition.and(({ T }) => ({ j: lmsPositionIn(T) }));

export const positionOfType = (type: SuffixType): Variables<AtPosition> =>
  withPosition(text, (T, i) => suffixType(T, i) === type);

/** Two positions, mostly with only the given type from the first up to the second. */
export const stretchOf = (type: SuffixType): Variables<AtPositions> =>
  positionOfType(type).and(({ T, i }) => ({ j: positionWhere(T, (j) => i < j && allOfType(T, i, j, type)) }));

/** Adds the positions `i` and `j`, mostly two different ones inside the text that are related. */
export function withRelatedPositions(
  earlier: Variables<InText>,
  relatedIn: (T: Text) => (i: number, j: number) => boolean,
): Variables<AtPositions> {
  const partnersIn = (T: Text): ((i: number, j: number) => boolean) => {
    const related = relatedIn(T);
    return (i, j) => i !== j && i < T.length && j < T.length && related(i, j);
  };
  return earlier
    .let(({ T }) => ({ partners: partnersIn(T) }))
    .and(({ T, partners }) => ({ i: positionWhere(T, (i) => T.some((_, j) => partners(i, j))) }))
    .and(({ T, i, partners }) => ({ j: positionWhere(T, (j) => partners(i, j)) }));
}

/** Mostly two positions that hold the same letter. */
export const withSameLetter = (earlier: Variables<InText>): Variables<AtPositions> =>
  withRelatedPositions(earlier, (T) => (i, j) => T[i] === T[j]);

/** Mostly two positions that hold the same letter, with `i` of the given type and `j` of the other. */
export const withOppositeTypes = (earlier: Variables<InText>, atI: SuffixType): Variables<AtPositions> =>
  withRelatedPositions(earlier, (T) => (i, j) => T[i] === T[j] && suffixType(T, i) === atI && suffixType(T, j) !== atI);

/** Mostly two positions with equal LMS slices. */
export const twinPositions: Variables<AtPositions> = withRelatedPositions(longText, (T) => {
  const slices = T.map((_, i) => lmsSlice(T, i));
  return (i, j) => same(slices[i], slices[j]);
});

/** Adds `n`, the last position of a text that has one. */
export const withLastPosition = (earlier: Variables<InText>): Variables<InText & { readonly n: number }> =>
  earlier.free(({ T }) => ({ n: monus(T.length, 1) }));

/** A text `x # xs`. */
export const headed: Variables<Headed> = variables({ T: textsOf({ minLength: 1 }) }).free(({ T: [x, ...xs] }) => ({
  x,
  xs,
}));

/** A text `x # y # xs`. */
export const twoHeaded: Variables<Headed & { readonly y: number }> = variables({ T: textsOf({ minLength: 2 }) }).free(
  ({ T: [x, y, ...xs] }) => ({ x, y, xs }),
);

export const listPair: Variables<ListPair> = variables({ xs: shortTexts }).and(({ xs }) => ({ ys: relativeOf(xs) }));

/** A letter `a` and two tails, which mostly go on with a run of `a`. */
export const sameHead: Variables<SameHead> = variables({ a: letter }).and(({ a }) => {
  const tails = steered(shortTexts, (random, scale) => [
    ...new Array<number>(random.nextInt(0, 3)).fill(a),
    ...take(3, drawFrom(shortTexts, random, scale)),
  ]);
  return { xs: tails, ys: tails };
});

/** A function on the naturals: the table's entries, and past them a rise above them all. */
export const tabled =
  (table: readonly number[]) =>
  (n: number): number =>
    nth(n + sum(table), table, n);

/** Tables for `tabled`; mostly ones that rise on the given letters, and are arbitrary on the others. */
export const risingOn = (letters: readonly number[]): Domain<readonly number[]> =>
  steered(listOf(nat, { reach: 4 }), (random) => {
    let image = -1;
    return upt(0, Math.max(-1, ...letters) + 1).map((n) => {
      if (!letters.includes(n)) return random.nextInt(0, 9);
      image += random.nextInt(1, 3);
      return image;
    });
  });

/** Two valid lists with a common prefix or, where `raw` is set, any two lists. */
export const validPair: Variables<ListPair> = variables({ first: shortTexts })
  .and(({ first }) => ({ second: relativeOf(first), raw: steered(bit, () => false) }))
  .free(({ first, second, raw }) =>
    raw ? { xs: first, ys: second } : { xs: madeValid(first), ys: madeValid(second) },
  );

export type Answered = InText & { readonly SA: readonly number[] };

/** The suffix array of `T`, and the lists that miss it by one swap, one entry too few or one wrong entry. */
function answersFor(T: Text): Domain<readonly number[]> {
  const right = simpleSaca(T);
  const middle = right.length >> 1;
  const swappedAt = (k: number): readonly number[] => right.toSpliced(k, 2, ...right.slice(k, k + 2).toReversed());
  const nearMisses = [swappedAt(0), swappedAt(middle), right.toSpliced(middle, 1), right.toSpliced(middle, 1, 0)];
  return steered(elementOf([right, ...nearMisses]), () => right);
}

/** Adds `SA`, mostly the suffix array of `T`. */
export const withAnswer = <V extends InText>(earlier: Variables<V>): Variables<V & Answered> =>
  earlier.and(({ T }) => ({ SA: answersFor(T) }));
