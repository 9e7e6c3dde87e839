// The landmarks of a statement, and of each of its variables.
import { argumentsOf, type Core, type Frame, subtermsOf, type Variable } from "../core.js";
import { type Landmarks, NO_LANDMARKS } from "../domains/wishes.js";
import { compile } from "../evaluation/compile.js";
import { isSort, listSort, sortText } from "../sorts/sort.js";
import { magnitude } from "../values/integers.js";
import { unlessTooHard } from "../values/meter.js";
import type { Natural } from "../values/naturals.js";
import { measureOf } from "../values/values.js";
import { crossingsIn } from "./crossings.js";
import { ownPeers } from "./own-peers.js";

const isArithmetic = (term: Core): boolean =>
  term.kind === "value" || (term.kind === "call" && term.args.length > 0 && term.args.every(isArithmetic));

function numbersAmong(terms: readonly Core[]): Natural[] {
  const values = terms.filter(isArithmetic).map((term) => unlessTooHard(() => compile(term)([])));
  return [...new Set(values.filter((value) => typeof value === "number" || typeof value === "bigint"))];
}

/** Those of the statement itself, with `2 ^ 32` and the like worked out. */
export function landmarksIn(terms: readonly Core[]): Landmarks {
  const parts = terms.flatMap(subtermsOf);
  const divisors = parts.flatMap((term) => argumentsOf(term, "modn")?.[1] ?? argumentsOf(term, "dvdn")?.[0] ?? []);
  return {
    ...NO_LANDMARKS,
    literals: numbersAmong(parts)
      .map(magnitude)
      .filter((n) => n > 2),
    moduli: numbersAmong(divisors).filter((n) => n > 1),
    // The work of a loop in the spec cannot be counted beforehand.
    huge: !parts.some((term) => term.kind === "call" && term.operation.origin === "spec"),
  };
}

/** Those of one variable, given the frame of the variables before it. `fixed` are those of `terms` themselves. */
export function landmarksAfter(
  fixed: Landmarks,
  terms: readonly Core[],
  earlier: readonly Variable[],
  variable: Variable,
): (frame: Frame) => Landmarks {
  const ofSort = (text: string): Variable[] => earlier.filter(({ sort }) => sortText(sort) === text);
  const [alike, lists] = [ofSort(sortText(variable.sort)), ofSort(sortText(listSort(variable.sort)))];
  const crossings = isSort(variable.sort, "nat") ? crossingsIn(terms, earlier, variable) : [];
  const inOwn = ownPeers(earlier, variable);
  return (frame) => ({
    ...fixed,
    crossings: crossings.map((find) => () => find(frame)),
    measures: () =>
      earlier
        .map(({ slot }) => measureOf(frame[slot]))
        .filter((measure) => typeof measure === "number")
        .map(Math.abs),
    peers: () => alike.map(({ slot }) => frame[slot]).concat(...lists.map(({ slot }) => frame[slot]), inOwn(frame)),
  });
}
