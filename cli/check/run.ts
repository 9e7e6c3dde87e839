import { createHash } from "node:crypto";
import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import { checkOnPool } from "../../harness/lemmas/engine/pool.js";
import { DEEP_PROFILE, DEFAULT_PROFILE } from "../../harness/lemmas/engine/profile.js";
import { loadRegressions, openForSaving, saveRegressions } from "../../harness/lemmas/engine/regressions.js";
import type { CheckReport, Json, LemmaResult, Shard } from "../../harness/lemmas/engine/result.js";
import { ensureWritable } from "../../harness/support/files/write-whole.js";
import { shareOf } from "../../harness/support/shards.js";
import { asExpected } from "../../reports/check-facts.js";
import { counted, shellWord } from "../../reports/text.js";
import { chooseLemmas } from "../shared/lemmas.js";
import { INVOCATION, RELEASE } from "../shared/release.js";
import { checkReportPaths, type ReportFlags } from "../shared/report-files.js";
import { note, ProgressBar } from "../shared/terminal.js";
import { publishCheck } from "./publish.js";

export interface CheckFlags extends ReportFlags {
  readonly seed: number;
  readonly jobs: number;
  readonly runs?: number;
  readonly deep?: boolean;
  readonly timeout?: number;
  readonly file?: string;
  readonly shard?: Shard;
  readonly regressions?: string;
  readonly saveRegressions?: string;
}

function replayCommand(id: string, { seed, runs, deep, timeout, file, regressions }: CheckFlags): string {
  const valued = Object.entries({ seed, runs, timeout, file, regressions }).filter(([, value]) => value !== undefined);
  const flags = [...valued.flatMap(([name, value]) => [`--${name}`, String(value)]), ...(deep ? ["--deep"] : [])];
  return `${INVOCATION} ${["check", id, ...flags].map(shellWord).join(" ")}`;
}

async function savedCases(path: string, lemmas: readonly Lemma[]): Promise<Map<string, Json[]>> {
  const { saved, unknown } = await loadRegressions(path, new Set(lemmas.map(({ id }) => id)));
  for (const id of unknown) note(`${path} has cases for ${id}, which is not among these lemmas; they were not tried`);
  return saved;
}

async function keepCounterexamples(path: string, results: readonly LemmaResult[]): Promise<void> {
  const { added, unsaved } = await saveRegressions(path, results);
  if (added > 0) note(`saved ${counted(added, "counterexample")} to ${path}`);
  for (const id of unsaved) note(`the counterexample to ${id} holds a value that JSON cannot; keep its replay command`);
}

export async function runCheck(patterns: readonly string[], flags: CheckFlags): Promise<void> {
  const started = performance.now();
  const { seed, jobs, shard } = flags;
  const { source, all, chosen } = await chooseLemmas(patterns, flags.file);
  const saved = flags.regressions === undefined ? undefined : await savedCases(flags.regressions, all);
  checkReportPaths(flags, [flags.file, flags.regressions, flags.saveRegressions]);
  if (flags.saveRegressions !== undefined) {
    ensureWritable(flags.saveRegressions);
    await openForSaving(flags.saveRegressions);
  }

  const base = flags.deep ? DEEP_PROFILE : DEFAULT_PROFILE;
  const profile = { ...base, runs: flags.runs ?? base.runs, timeLimitSeconds: flags.timeout ?? base.timeLimitSeconds };
  const share = shareOf(chosen, shard);
  const progress = new ProgressBar(share.length);
  const results = await checkOnPool(share, { source, seed, profile, jobs, saved, onResult: () => progress.advance() });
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
    shard,
    milliseconds: Math.round(performance.now() - started),
    lemmas: results.map((result) =>
      asExpected(result) ? result : { ...result, replay: replayCommand(result.id, flags) },
    ),
  };
  try {
    await publishCheck(report, flags, share);
  } finally {
    if (flags.saveRegressions !== undefined) await keepCounterexamples(flags.saveRegressions, results);
  }
}
