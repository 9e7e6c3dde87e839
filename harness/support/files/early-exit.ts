// A user's code that ends the process would choose the exit status, and with it the verdict.
import { AsyncLocalStorage } from "node:async_hooks";
import { syncBuiltinESMExports } from "node:module";

type Refusal = (call: string) => never;

const refusals = new AsyncLocalStorage<Refusal>();

export const exitProcess: typeof process.exit = process.exit.bind(process);

function guardedExit(status?: number | string | null): never {
  const refuse = refusals.getStore();
  return refuse ? refuse(`process.exit(${status ?? ""})`) : exitProcess(status ?? process.exitCode);
}

/** Runs `task` so that `refuse` stands in for `process.exit`, there and in whatever it schedules. */
export function refusingExit<T>(refuse: Refusal, task: () => T): T {
  if (process.exit !== guardedExit) {
    process.exit = guardedExit;
    syncBuiltinESMExports();
  }
  return refusals.run(refuse, task);
}
