import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ProcessConnection } from "../../harness/conformance/adapters/process-connection.js";
import type { FamilyName } from "../../harness/conformance/families/library.js";
import { unfolded } from "../../harness/conformance/folding.js";
import type { ConformReport } from "../../harness/conformance/result.js";
import { type RunOptions, type RunResult, runConformance } from "../../harness/conformance/run.js";
import { KnownFailures, saveKnownFailures } from "../../harness/conformance/saved/known-failures.js";
import { openRegressions, readTranscripts, saveRegressions } from "../../harness/conformance/saved/saved-failures.js";
import { readTextFile } from "../../harness/support/files/read-text.js";
import { ensureWritable } from "../../harness/support/files/write-whole.js";
import { InputError } from "../../harness/support/input-error.js";
import { packageFile } from "../../oracles/package-file.js";
import { familyLine } from "../../reports/conform-facts.js";
import { counted, shellWord } from "../../reports/text.js";
import { INVOCATION } from "../shared/release.js";
import { checkReportPaths, filesNamedIn, type ReportFlags } from "../shared/report-files.js";
import { note, ProgressBar } from "../shared/terminal.js";
import { publishConform } from "./publish.js";

export interface ConformFlags
  extends ReportFlags,
    Pick<RunOptions, "seed" | "deep" | "huge" | "timeout" | "budget" | "shard"> {
  readonly module?: string;
  readonly family?: readonly FamilyName[];
  readonly replay?: string;
  readonly regressions?: string;
  readonly saveRegressions?: string;
  readonly knownFailures?: string;
  readonly saveKnownFailures?: string;
}

/** A module is served by a process of its own, so that it can be restarted and its hangs can be ended. */
function adapterCommand(command: readonly string[], module?: string): readonly string[] {
  if ((module === undefined) === (command.length === 0) || command[0] === "") {
    throw new InputError("give either the adapter's command after --, or --module FILE");
  }
  if (module === undefined) return command;
  readTextFile(module);
  return [process.execPath, packageFile("dist/cli/main.js"), "serve", `--module=${module}`];
}

/** Refuses a file that could not be written, or that saving would destroy, before the run is spent. */
async function checkOutputs({ saveRegressions, saveKnownFailures }: ConformFlags): Promise<void> {
  if (saveRegressions && saveKnownFailures && resolve(saveRegressions) === resolve(saveKnownFailures)) {
    throw new InputError("--save-regressions and --save-known-failures need different files");
  }
  if (saveRegressions !== undefined) await openRegressions(saveRegressions);
  if (saveKnownFailures !== undefined && existsSync(saveKnownFailures)) await KnownFailures.read(saveKnownFailures);
  for (const path of [saveRegressions, saveKnownFailures]) if (path !== undefined) ensureWritable(path);
}

async function readInputs(flags: ConformFlags): Promise<Pick<RunOptions, "replay" | "regressions" | "known">> {
  const replay = flags.replay === undefined ? undefined : await readTranscripts(flags.replay);
  if (replay?.length === 0) throw new InputError(`${flags.replay} holds no transcript to replay`);
  // One file may be both read and added to, and need not exist the first time.
  const isYetToBeMade = flags.regressions === flags.saveRegressions && !existsSync(flags.regressions ?? "");
  const regressions = flags.regressions === undefined || isYetToBeMade ? [] : await readTranscripts(flags.regressions);
  const known = flags.knownFailures === undefined ? undefined : await KnownFailures.read(flags.knownFailures);
  return { replay, regressions, known };
}

/** Writes the files asked for, and returns a line about each. */
async function save({ report, answers }: RunResult, flags: ConformFlags): Promise<string[]> {
  const lines: string[] = [];
  if (flags.saveRegressions !== undefined) {
    lines.push(
      `Added ${counted(await saveRegressions(flags.saveRegressions, report), "transcript")} to ${flags.saveRegressions}.`,
    );
  }
  if (flags.saveKnownFailures !== undefined) {
    saveKnownFailures(flags.saveKnownFailures, report, answers);
    lines.push(
      `Listed ${counted(unfolded(report.failures).length + report.known.length, "failure")} in ${flags.saveKnownFailures}.`,
    );
  }
  return lines;
}

function replayAdvice(report: ConformReport, command: readonly string[], flags: ConformFlags): string[] {
  if (report.failures.length === 0 || flags.replay !== undefined) return [];
  const adapter = flags.module === undefined ? ["--", ...command] : ["--module", flags.module];
  const replay = `${INVOCATION} ${["conform", "--replay", flags.saveRegressions ?? "FILE", ...adapter].map(shellWord).join(" ")}`;
  const saving = "Paste a transcript into FILE, or save them all in full with --save-regressions FILE.";
  return [...(flags.saveRegressions === undefined ? [saving] : []), `Replay: ${replay}`];
}

export async function runConform(command: readonly string[], flags: ConformFlags): Promise<void> {
  const adapter = adapterCommand(command, flags.module);
  await checkOutputs(flags);
  const { module, replay, regressions, saveRegressions, knownFailures, saveKnownFailures } = flags;
  const files = [module, replay, regressions, saveRegressions, knownFailures, saveKnownFailures];
  checkReportPaths(flags, [...files, ...filesNamedIn(command)]);
  const { seed, deep, huge, timeout, budget, shard, family: families } = flags;
  let progress: ProgressBar | undefined;
  const onFamily = (_: string, cases: number): (() => void) => {
    progress?.clear();
    progress = new ProgressBar(cases);
    return () => progress?.advance();
  };
  const onFamilyEnd: RunOptions["onFamilyEnd"] = (result, failures) => {
    if (!process.stderr.isTTY) note(familyLine(result, failures.length));
  };
  const records = saveKnownFailures !== undefined;
  const options = {
    seed,
    deep,
    huge,
    timeout,
    budget,
    shard,
    families,
    onFamily,
    onFamilyEnd,
    records,
    ...(await readInputs(flags)),
  };
  const result = await runConformance(() => new ProcessConnection(adapter), options).finally(() => progress?.clear());
  const { report } = result;
  const saved = await save(result, flags);
  publishConform(report, flags, [...saved, ...replayAdvice(report, command, flags)]);
}
