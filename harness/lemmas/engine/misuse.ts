// Faults in how a lemma is written. They say nothing of whether it is true, so none of them refutes it.
import { InputError } from "../../support/input-error.js";

/** Leaves the lemma inconclusive. */
export class Misuse extends TypeError {}

export const NO_WAITING = "lemmas are synchronous: await what they need at the top of the file";

/** Refuses a promise, which is a usage error: the answer would come after the verdict. */
export function refusePromise(value: unknown, what: string): void {
  if (typeof (value as PromiseLike<unknown> | undefined)?.then !== "function") return;
  // Its rejection would end the process, and hide this message.
  (value as PromiseLike<unknown>).then(undefined, () => undefined);
  throw new PromiseGiven(`${what} is a promise, but ${NO_WAITING}`);
}

export class PromiseGiven extends InputError {}
