// Rank and select under the conventions, for bits and for symbols alike.
import type { SymbolAnswers } from "../../../oracles/references/symbols.js";
import { boundaryValues, type Probing, type Range } from "../inputs/boundaries.js";
import type { Settled } from "../protocol/conventions.js";
import { NONE, type Value } from "../protocol/replies.js";

/** A sequence of bits or of symbols. */
export interface Counted {
  readonly length: number;
  readonly conventions: Settled;
  readonly answers: SymbolAnswers;
}

export const rankRange = ({ length, conventions }: Counted): Range => [
  0,
  conventions.rank === "exclusive" ? length : length - 1,
];

export const rankDomain = (model: Counted): Range =>
  model.conventions.pastEnd ? [0, Number.POSITIVE_INFINITY] : rankRange(model);

/** Just past the end, in the padding of the last word or block, and well beyond. */
export function ranksPastEnd(model: Counted): number[] {
  const [{ length, conventions }, [, last]] = [model, rankRange(model)];
  const blockEnds = [64, 512].flatMap((block) => [-1, 0].map((step) => length - (length % block) + block + step));
  const places = [last + 1, last + 2, length + 36, length + 64, ...blockEnds, 2 * length + 2 ** 16 + 1];
  return conventions.pastEnd ? [...new Set(places)].filter((i) => i > last) : [];
}

export function rankOf({ answers, length, conventions }: Counted, c: number, i: number): Value {
  const end = conventions.rank === "inclusive" ? i + 1 : i;
  return end > length && conventions.pastEnd === "none" ? NONE : answers.rank(c, Math.min(end, length));
}

export const selectRange = ({ answers, length, conventions: { firstK } }: Counted, c: number): Range => [
  firstK,
  answers.rank(c, length) - 1 + firstK,
];

export function selectDomain(model: Counted, c: number): Range {
  const { missing, selectWithin, firstK } = model.conventions;
  return missing
    ? [firstK, selectWithin ? model.length - 1 + firstK : Number.POSITIVE_INFINITY]
    : selectRange(model, c);
}

/** The occurrences beside the positions `near` and at the boundaries, and those past the last where they may be asked. */
export function selectProbes(model: Counted, c: number, probing: Probing): number[] {
  const [{ answers, length }, [first, last], [, highest]] = [model, selectRange(model, c), selectDomain(model, c)];
  const near = probing.near?.map((i) => answers.rank(c, Math.min(i, length)) + first);
  const past = [last + 1, last + 2, length + 1, length + 65].map((k) => Math.min(k, highest)).filter((k) => k > last);
  return [...boundaryValues([first, last], { ...probing, near }), ...new Set(past)];
}

export function selectOf({ answers, length, conventions }: Counted, c: number, k: number): Value {
  const { firstK, firstPosition, missing = "none" } = conventions;
  if (k - firstK < answers.rank(c, length)) return answers.select(c, k - firstK) + firstPosition;
  return { none: NONE, size: length, "size+1": length + 1 }[missing];
}
