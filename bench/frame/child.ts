// The process that `inFreshProcess` starts.
import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** On Linux, `maxRSS` starts from the parent's peak, so the kernel's own figure is read instead. */
function peakBytes(): number {
  const own = existsSync(STATUS) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, "utf8")) : null;
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

const [moduleUrl, exportName, args] = process.argv.slice(2);
const job = (await import(moduleUrl))[exportName];
const before = process.memoryUsage.rss();
const sample = job(...JSON.parse(args));
console.log(JSON.stringify({ ...sample, peakBytes: peakBytes() - before }));
