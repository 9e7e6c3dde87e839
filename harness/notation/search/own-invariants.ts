// The hypotheses that a value of an own type is built to keep, node by node.
import type { Core, Evaluator, Frame, Variable } from "../core.js";
import type { Wishes } from "../domains/wishes.js";
import { isSort } from "../sorts/sort.js";
import { guessOf, type Truth } from "../values/doubt.js";
import { unlessTooHard } from "../values/meter.js";

/** A bound such as `3 < height t` says nothing of subterms. */
export const comparesNumbers = (fact: Core): boolean =>
  fact.kind === "call" && fact.operandSort !== undefined && isSort(fact.operandSort, "nat");

export function keeping(invariants: readonly Evaluator<Truth>[], frame: Frame, { slot }: Variable): Wishes["keeps"] {
  if (invariants.length === 0) return undefined;
  return (value) => {
    const scratch = Object.assign([], frame, { [slot]: value });
    return unlessTooHard(() => invariants.every((holds) => guessOf(holds(scratch)) !== false)) ?? true;
  };
}
