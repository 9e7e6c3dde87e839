// A thread that ends its process once that has used too much processor time. The wall clock would blame a busy machine.
import { isMainThread, Worker, workerData } from "node:worker_threads";

const POLL_MILLISECONDS = 250;

export const processorMilliseconds = (): number => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

/** Gives a function that sets the time left from now. */
export function startWatchdog(): (milliseconds: number) => void {
  const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Number.POSITIVE_INFINITY);
  new Worker(new URL(import.meta.url), { workerData: deadline, execArgv: [] }).unref();
  return (milliseconds) => deadline.fill(processorMilliseconds() + milliseconds);
}

if (!isMainThread) {
  setInterval(() => processorMilliseconds() > workerData[0] && process.kill(process.pid, "SIGKILL"), POLL_MILLISECONDS);
}
