// Starts programs so that neither they nor their own children outlive this process.
import { type ChildProcessWithoutNullStreams, spawnSync } from "node:child_process";
import spawn from "cross-spawn";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const HAS_GROUPS = process.platform !== "win32";

const running = new Set<ChildProcessWithoutNullStreams>();

function killAll(): void {
  for (const child of running) killGroup(child);
}

/** Ends the children, then lets the signal take its usual course. */
function onSignal(signal: NodeJS.Signals): void {
  killAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function watchForEnd(change: "on" | "off"): void {
  process[change]("exit", killAll);
  for (const signal of ENDING_SIGNALS) process[change](signal, onSignal);
}

export function spawnGroup([program, ...args]: readonly string[]): ChildProcessWithoutNullStreams {
  if (running.size === 0) watchForEnd("on");
  // Node's own spawn cannot start a .cmd file on Windows, such as npx or a Gradle launcher.
  const child = spawn(program, args, { detached: HAS_GROUPS, windowsHide: true }) as ChildProcessWithoutNullStreams;
  running.add(child);
  return child;
}

export function killGroup(child: ChildProcessWithoutNullStreams): void {
  if (!running.delete(child)) return;
  if (running.size === 0) watchForEnd("off");
  if (child.pid === undefined) return;
  try {
    if (HAS_GROUPS) process.kill(-child.pid, "SIGKILL");
    else spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  } catch {
    // The whole group has ended already.
  }
}
