// Only a run that reached its end, and whose result could be written, may exit with 0.
import { InputError, messageOf } from "../../harness/support/input-error.js";
import { printable } from "../../reports/text.js";
import { afterOutput, outputFault } from "./terminal.js";

export const COULD_NOT_RUN = 2;

/** How long timers or sockets that a user's module left open may keep a finished run alive. */
const GRACE_MILLISECONDS = 200;

let isFinished = false;

export function complain(error: unknown): void {
  process.stderr.write(`${error instanceof InputError ? "error" : "internal error"}: ${printable(messageOf(error))}\n`);
}

/** Fixes the status, whatever a user's module does afterwards. */
export function finish(code: number): void {
  isFinished = true;
  // Added last, so that it has the last word.
  process.on("exit", () => {
    const fault = outputFault();
    if (fault) complain(new InputError(`cannot write to standard output: ${fault}`));
    process.exitCode = fault ? COULD_NOT_RUN : code;
  });
  afterOutput(() => setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref());
}

export function guardExitStatus(): void {
  process.on("uncaughtException", (error) => {
    complain(new InputError(`the run was ended by an error that nothing caught: ${messageOf(error)}`));
    finish(COULD_NOT_RUN);
    process.exit();
  });
  process.on("exit", () => {
    if (isFinished) return;
    complain(new InputError("the run ended early: a module called process.exit, or waits for what never comes"));
    process.exitCode = COULD_NOT_RUN;
  });
}
