import { createContext, Script } from "node:vm";

export class TimeLimitExceeded extends Error {
  override readonly name = "TimeLimitExceeded";
}

// A fixed script, used only for its watchdog: nothing else in one thread can stop a synchronous loop.
const callTask = new Script("task()");
const context = createContext({ task: undefined });

export function withinTimeLimit<T>(milliseconds: number, task: () => T): T {
  context.task = task;
  try {
    return callTask.runInContext(context, { timeout: Math.max(1, Math.ceil(milliseconds)), displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new TimeLimitExceeded(`no result within the limit of ${milliseconds / 1000} s`);
  } finally {
    context.task = undefined;
  }
}
