// What a run did not check, so that it is never taken for a pass.
import { InputError } from "../support/input-error.js";
import type { Plan } from "./family.js";
import type { Case } from "./inputs/cases.js";
import type { ConformReport, FamilyResult } from "./result.js";

export const verdictOf = ({
  failures,
  fixed,
  unchecked = [],
}: Pick<ConformReport, "failures" | "fixed" | "unchecked">): ConformReport["verdict"] =>
  failures.length + fixed.length + unchecked.length === 0 ? "conforms" : "fails";

export const withoutRightAnswer = ({ operations }: FamilyResult): string[] =>
  operations.filter(({ right, checks }) => (right ?? checks) === 0).map(({ op }) => op);

/** Those of the operations, by full name, that none of the cases asks. */
export function neverAskedIn(cases: readonly Case[], ops: readonly string[]): string[] {
  const left = new Set(ops);
  for (const testCase of cases) {
    if (left.size === 0) break;
    for (const { steps } of testCase.episodes()) for (const { op } of steps) left.delete(op.id);
  }
  return [...left];
}

export function refuseEmptyPass(family: string, neverAsked: readonly string[]): void {
  if (neverAsked.length === 0) return;
  throw new InputError(`${neverAsked.join(", ")} could not be checked: no case fits the limits declared for ${family}`);
}

/** How far the adapter's own declarations narrow the run. */
export function narrowingNotes({ family: { name: family }, ops, limits, reach }: Plan): string[] {
  const { minLength, maxLength, minSymbol, maxSymbol } = limits;
  const longest = reach.huge ? 2 ** 32 + 1 : reach.longest;
  const kept = maxLength === 0 ? "to the empty input alone" : `to lengths up to ${maxLength}`;
  return [
    maxLength < longest && `The declared maxLength keeps ${family} ${kept}; the run would go to ${longest}.`,
    minLength > reach.exhaustive && `The declared minLength of ${minLength} leaves out all the small ${family} cases.`,
    minSymbol === maxSymbol && `The declared limits allow ${family} one symbol only.`,
    !ops.some((op) => op.isQuery) &&
      `No query of ${family} is offered, so its updates were accepted but their effect was not seen.`,
  ].filter((note) => note !== false);
}
