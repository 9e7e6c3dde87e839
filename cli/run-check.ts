import { createHash } from "node:crypto";
import { checkOnPool } from "../harness/engine/pool.js";
import { DEEP_PROFILE, DEFAULT_PROFILE } from "../harness/engine/profile.js";
import type { CheckReport } from "../harness/engine/result.js";
import { asExpected } from "../reports/check-facts.js";
import { renderCheck } from "../reports/check-terminal.js";
import { shellWord } from "../reports/text.js";
import { chooseLemmas } from "./lemmas.js";
import { INVOCATION, RELEASE } from "./release.js";
import { colors, ProgressBar, print, printJson } from "./terminal.js";

export interface CheckFlags {
  readonly seed: number;
  readonly jobs: number;
  readonly runs?: number;
  readonly deep?: boolean;
  readonly timeout?: number;
  readonly file?: string;
  readonly json?: boolean;
}

function replayCommand(id: string, { seed, runs, deep, timeout, file }: CheckFlags): string {
  const valued = Object.entries({ seed, runs, timeout, file }).filter(([, value]) => value !== undefined);
  const flags = [...valued.flatMap(([name, value]) => [`--${name}`, String(value)]), ...(deep ? ["--deep"] : [])];
  return `${INVOCATION} ${["check", id, ...flags].map(shellWord).join(" ")}`;
}

export async function runCheck(patterns: readonly string[], flags: CheckFlags): Promise<void> {
  const started = performance.now();
  const { seed, jobs } = flags;
  const { source, chosen } = await chooseLemmas(patterns, flags.file);
  const base = flags.deep ? DEEP_PROFILE : DEFAULT_PROFILE;
  const profile = { ...base, runs: flags.runs ?? base.runs, timeLimitSeconds: flags.timeout ?? base.timeLimitSeconds };
  const progress = new ProgressBar(chosen.length);
  const results = await checkOnPool(chosen, { source, seed, profile, jobs, onResult: () => progress.advance() });
  progress.clear();
  const ids = chosen.map(({ id }) => id);
  const report: CheckReport = {
    format: "succinct-spec/check",
    version: 1,
    release: RELEASE,
    seed,
    profile: flags.deep ? "deep" : "default",
    runs: profile.runs,
    selection: { count: ids.length, digest: createHash("sha256").update(ids.join("\n")).digest("hex").slice(0, 16) },
    milliseconds: Math.round(performance.now() - started),
    lemmas: results.map((result) =>
      asExpected(result) ? result : { ...result, replay: replayCommand(result.id, flags) },
    ),
  };
  if (flags.json) printJson(report);
  else print(renderCheck(report, colors));
  process.exitCode = results.every(asExpected) ? 0 : 1;
}
