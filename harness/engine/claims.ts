// Conclusions that remember their sides, so that a counterexample can show them.
import { same } from "../../spec/prelude/index.js";
import { show } from "../values/show.js";

export interface Comparison {
  readonly holds: boolean;
  readonly relation?: string;
  readonly left?: unknown;
  readonly right?: unknown;
  /** Which part of a larger conclusion this is. */
  readonly part?: string;
  /** Set when a conclusion ranged over nothing. Such a case does not count. */
  readonly vacuous?: boolean;
}

export type Claim = boolean | Comparison;

export function asComparison(claim: Claim): Comparison {
  if (typeof claim === "boolean") return { holds: claim };
  if (typeof claim?.holds === "boolean") return claim;
  throw new TypeError(`a conclusion must be a boolean or a claim such as equal(a, b), not ${show(claim)}`);
}

const unwrapped = (value: unknown): unknown => (ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value);

/** Equality of values. A typed array equals the list of its items. */
export const equal = <T>(left: T, right: T): Comparison => ({
  holds: same(unwrapped(left), unwrapped(right)),
  relation: "=",
  left,
  right,
});

export const differ = <T>(left: T, right: T): Comparison => ({
  holds: !equal(left, right).holds,
  relation: "≠",
  left,
  right,
});

export const atMost = (left: number, right: number): Comparison => ({
  holds: left <= right,
  relation: "≤",
  left,
  right,
});

export const less = (left: number, right: number): Comparison => ({ holds: left < right, relation: "<", left, right });

export const IFF = "⟺";

/** An equivalence. The lemma is inconclusive unless the sides were seen both true and false. */
export const iff = (left: boolean, right: boolean): Comparison => ({
  holds: left === right,
  relation: IFF,
  left,
  right,
});

/** A claim about each item. With no items the case is vacuous, and is not counted. */
export function forEvery<T>(
  items: Iterable<T>,
  claimOf: (item: T) => Claim,
  label: (item: T) => string = (item) => `at ${show(item)}`,
): Comparison {
  let vacuous = true;
  for (const item of items) {
    const claim = asComparison(claimOf(item));
    if (!claim.holds) return { ...claim, part: claim.part ? `${label(item)}, ${claim.part}` : label(item) };
    vacuous &&= claim.vacuous === true;
  }
  return { holds: true, vacuous };
}

/** A conjunction. */
export const allOf = (...claims: readonly Claim[]): Comparison =>
  forEvery(
    claims.keys(),
    (i) => claims[i],
    (i) => `part ${i + 1}`,
  );
