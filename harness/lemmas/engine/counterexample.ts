import { messageOf } from "../../support/input-error.js";
import { abbreviated, show } from "../values/show.js";
import { toStored } from "../values/stored.js";
import { shrinkCase } from "./case-arbitrary.js";
import type { Case } from "./cases.js";
import type { Failure, Judge } from "./judge.js";
import { Misuse } from "./misuse.js";
import type { Counterexample } from "./result.js";
import type { Stage } from "./variables.js";

const LONGEST_SHOWN = 2000;

export interface Finding {
  readonly found: Case;
  readonly failure: Failure;
  readonly tester: Counterexample["tester"];
  readonly family?: string;
  /** How often its tester has shrunk it already. */
  readonly shrinks?: number;
}

function kindOf(failure: Failure): Counterexample["kind"] {
  if ("claim" in failure) return "false";
  return failure.error instanceof Error && failure.error.name === "Unspecified" ? "unspecified" : "error";
}

/** The slip in how the lemma is written, where that is all that a failure shows. */
export const misuseIn = (failure: Failure): string | undefined =>
  "error" in failure && failure.error instanceof Misuse ? failure.error.message : undefined;

const shown = (value: unknown): string => abbreviated(show(value), LONGEST_SHOWN);

function explain(failure: Failure): Pick<Counterexample, "left" | "relation" | "right" | "detail"> {
  if ("error" in failure) {
    const name = failure.error instanceof Error ? `${failure.error.name}: ` : "";
    return { detail: `${failure.during} threw ${name}${abbreviated(messageOf(failure.error), LONGEST_SHOWN)}` };
  }
  const { relation, left, right, part } = failure.claim;
  return relation ? { left: shown(left), relation, right: shown(right), detail: part } : { detail: part };
}

/** Shrinks a failing case, keeping to the same kind of failure. */
export function shrunkFinding(stages: readonly Stage[], judge: Judge, finding: Finding): Finding {
  let { found, failure, shrinks = 0 } = finding;
  shrinkCase(stages, found, (smaller) => {
    const again = judge.decide(smaller).failure;
    if (!again || kindOf(again) !== kindOf(failure) || !misuseIn(again) !== !misuseIn(failure)) return false;
    [found, failure] = [smaller, again];
    shrinks++;
    return true;
  });
  return { ...finding, found, failure, shrinks };
}

export function counterexampleOf({ found, failure, tester, family, shrinks = 0 }: Finding): Counterexample {
  return {
    kind: kindOf(failure),
    subject: failure.subject,
    tester,
    family,
    variables: Object.fromEntries(found.picks.map(({ name, value }) => [name, toStored(value)])),
    shown: found.picks.map(({ name, value }) => ({ name, text: shown(value) })),
    ...explain(failure),
    shrinks,
  };
}
