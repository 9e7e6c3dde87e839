// Conclusions that remember their sides, so that a counterexample can show them.
import { same } from "../../../spec/prelude/index.js";
import { messageOf } from "../../support/input-error.js";
import { show } from "../values/show.js";
import type { Comparison } from "./comparison.js";
import { excuseForEarlierClaims, watched } from "./lost-claims.js";
import { Misuse, refusePromise } from "./misuse.js";

export type { Comparison };

export type Claim = boolean | Comparison;

export function asComparison(claim: Claim, what = "a conclusion"): Comparison {
  if (typeof claim === "boolean") return { holds: claim };
  if (typeof claim?.holds === "boolean") return claim;
  refusePromise(claim, what);
  throw new Misuse(`${what} must be a boolean or a claim such as equal(a, b), not ${show(claim)}`);
}

/** A claim that two sides stand in a relation. */
export function related(left: unknown, relation: string, right: unknown, holds: boolean): Comparison {
  refusePromise(left, "one side of a claim");
  refusePromise(right, "one side of a claim");
  return watched({ holds, relation, left, right });
}

function areEqual(left: unknown, right: unknown): boolean {
  try {
    return same(left, right);
  } catch (error) {
    for (const side of [left, right]) refusePromise(side, "one side of a claim");
    throw new Misuse(messageOf(error));
  }
}

/** Equality of values. A typed array equals the list of its items. */
export const equal = <T>(left: T, right: T): Comparison => related(left, "=", right, areEqual(left, right));

export const differ = <T>(left: T, right: T): Comparison => related(left, "≠", right, !areEqual(left, right));

export const atMost = (left: number, right: number): Comparison => related(left, "≤", right, left <= right);

export const less = (left: number, right: number): Comparison => related(left, "<", right, left < right);

export const IFF = "⟺";

const truthOf = (side: Claim): boolean => (typeof side === "object" ? asComparison(side, "a side of iff").holds : side);

/** An equivalence. The lemma is inconclusive unless the sides were seen both true and false. */
export function iff(left: Claim, right: Claim): Comparison {
  const [l, r] = [truthOf(left), truthOf(right)];
  return related(l, IFF, r, l === r);
}

/** A claim about each item. With no items the case is vacuous, and is not counted. */
export function forEvery<T>(
  items: Iterable<T>,
  claimOf: (item: T) => Claim,
  label: (item: T) => string = (item) => `at ${show(item)}`,
): Comparison {
  const excuse = excuseForEarlierClaims();
  let vacuous = true;
  for (const item of items) {
    const claim = asComparison(claimOf(item));
    if (!claim.holds) {
      excuse?.();
      return watched({ ...claim, part: claim.part ? `${label(item)}, ${claim.part}` : label(item) });
    }
    vacuous &&= claim.vacuous === true;
  }
  return { holds: true, vacuous };
}

/** A conjunction. */
export function allOf(...claims: readonly Claim[]): Comparison {
  const parts = claims.map((claim) => asComparison(claim, "each argument of allOf"));
  const failed = parts.findIndex(({ holds }) => !holds);
  if (failed < 0) return { holds: true, vacuous: parts.every(({ vacuous }) => vacuous) };
  const { part } = parts[failed];
  return watched({ ...parts[failed], part: `part ${failed + 1}${part ? `, ${part}` : ""}` });
}
