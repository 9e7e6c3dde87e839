// A whole conformance run, on any kind of adapter.
import { DEFAULT_SEED } from "../lemmas/engine/profile.js";
import type { Shard } from "../lemmas/engine/result.js";
import { InputError } from "../support/input-error.js";
import { RELEASE } from "../support/release.js";
import { shareOf } from "../support/shards.js";
import type { Launcher } from "./adapters/connection.js";
import { Session } from "./adapters/session.js";
import { narrowingNotes, neverAskedIn, refuseEmptyPass, verdictOf, withoutRightAnswer } from "./coverage.js";
import { FAMILIES, FAMILY_NAMES, offeredIn, subjectOf } from "./families/index.js";
import type { FamilyName } from "./families/library.js";
import type { Family, Reach } from "./family.js";
import { FamilyRun } from "./family-run.js";
import { folded } from "./folding.js";
import { casesOf } from "./inputs/cases.js";
import type { Hello } from "./protocol/hello.js";
import type { ConformReport, Failure, FamilyResult } from "./result.js";
import type { AnswerRecord } from "./saved/answer-record.js";
import { KnownFailures } from "./saved/known-failures.js";
import { Ledger } from "./saved/ledger.js";
import type { SavedFailure } from "./saved/saved-failures.js";
import type { Finding } from "./search/findings.js";
import { inferConventions } from "./search/infer-conventions.js";
import { familiesIn } from "./transcript.js";

export const DEFAULT_TIMEOUT_SECONDS = 5;
const BUDGET_SECONDS = { default: 15, deep: 90, huge: 1800 };

type Transcripts = readonly (readonly string[])[];

export interface RunOptions {
  readonly seed?: number;
  readonly deep?: boolean;
  readonly huge?: boolean;
  /** Seconds to wait for the reply to a small request. In this process, `Infinity` saves the cost of watching. */
  readonly timeout?: number;
  /** Seconds of the adapter's time for each family, after which a slow one is asked less. */
  readonly budget?: number;
  /** Only these of the families offered. */
  readonly families?: readonly FamilyName[];
  readonly shard?: Shard;
  /** Run these and nothing else. */
  readonly replay?: Transcripts;
  /** Run these first. */
  readonly regressions?: Transcripts;
  readonly known?: KnownFailures;
  /** Keep a record of every answer, for a known-failures file. */
  readonly records?: boolean;
  /** In place of the profile's. */
  readonly reachOf?: (family: Family) => Reach;
  /** Called as a family starts; the result is called after each of its cases. */
  readonly onFamily?: (family: string, cases: number) => () => void;
  readonly onFamilyEnd?: (result: FamilyResult, failures: readonly Failure[]) => void;
}

export interface RunResult {
  readonly report: ConformReport;
  /** By operation, where the run `records`. */
  readonly answers: ReadonlyMap<string, AnswerRecord>;
}

function chosenFamilies(hello: Hello, { families, replay }: RunOptions): Family[] {
  const offered = FAMILIES.filter((family) => offeredIn(family, hello.ops).length > 0);
  const names = offered.map(({ name }) => name);
  const wanted: readonly string[] = replay ? replay.flatMap(familiesIn) : (families ?? names);
  if (wanted.length === 0) throw new InputError("no family is chosen, so there is nothing to check");
  const absent = wanted.find((family) => !names.includes(family));
  if (absent) throw new InputError(`the adapter offers no operation of ${absent}; it offers ${hello.ops.join(", ")}`);
  return offered.filter(({ name }) => wanted.includes(name));
}

/** Returns a note for each regression that does not suit this adapter. One that was asked for by name is refused. */
async function runTranscripts(run: FamilyRun, { replay, regressions = [] }: RunOptions): Promise<string[]> {
  const name = replay ? "replay" : "regressions";
  const notes: string[] = [];
  for (const [i, transcript] of (replay ?? regressions).entries()) {
    if (!familiesIn(transcript).includes(run.subject.family.name)) continue;
    try {
      await run.replay(transcript, name, `${name}/${i + 1}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (replay) throw new InputError(`cannot replay transcript ${i + 1}: ${error.message}`);
      notes.push(`Regression ${i + 1} was passed over: ${error.message}.`);
    }
  }
  return notes;
}

export async function runConformance(launch: Launcher, options: RunOptions = {}): Promise<RunResult> {
  const stray = options.families?.find((name) => !FAMILY_NAMES.includes(name));
  if (stray !== undefined) throw new InputError(`"${stray}" is no family; the families are ${FAMILY_NAMES.join(", ")}`);
  const session = new Session(launch, 1000 * (options.timeout ?? DEFAULT_TIMEOUT_SECONDS));
  try {
    return await runOn(session, options);
  } finally {
    await session.stop();
  }
}

async function runOn(session: Session, options: RunOptions): Promise<RunResult> {
  const started = performance.now();
  const { seed = DEFAULT_SEED, deep = false, huge = false, shard, replay, known = KnownFailures.NONE } = options;
  const hello = await session.start();
  const chosen = chosenFamilies(hello, options);
  const inference = await inferConventions(session, hello);
  await session.stop();
  const setting = {
    release: RELEASE,
    seed,
    profile: replay ? "replay" : deep ? "deep" : "default",
    huge,
    ...(shard ? { shard } : {}),
    adapter: { name: hello.name, ops: hello.ops, limits: hello.limits },
    conventions: inference.reported,
  } as const;
  const ledger = new Ledger(known, setting, options.records ?? false);
  const notes = [...(hello.notes ?? []), ...inference.notes];
  for (const [i, transcript] of (options.regressions ?? []).entries()) {
    if (!familiesIn(transcript).some((family) => hello.ops.some((op) => sameFamily(op, family))))
      notes.push(`Regression ${i + 1} was passed over: the adapter does not offer its family.`);
  }
  const budget = 1000 * (options.budget ?? BUDGET_SECONDS[huge ? "huge" : deep ? "deep" : "default"]);
  const families: FamilyResult[] = [];
  const findings: Finding[] = [];
  const unchecked: string[] = [];
  const fixed: SavedFailure[] = known.listed.filter(({ op }) => !hello.ops.some((other) => sameFamily(op, other)));
  const isKnown = ({ failure, isNew }: Finding): boolean => !isNew && known.like(failure).length > 0;
  const failuresAmong = (some: readonly Finding[]): Failure[] => {
    const fresh = some.filter((finding) => !isKnown(finding)).map(({ failure }) => failure);
    return replay ? fresh : folded(fresh);
  };

  for (const family of chosen) {
    const run = new FamilyRun(session, subjectOf(hello, family, inference.conventions), budget, ledger);
    const reach = {
      ...(options.reachOf?.(family) ?? family.reach[deep ? "deep" : "default"]),
      huge: huge && family.isUnbounded,
    };
    const plan = { ...run.subject, reach };
    const all = replay ? [] : casesOf(plan, seed);
    const cases = shareOf(all, shard);
    // The operations offered decide the arguments drawn, so the recorded requests need the recorded operations.
    const recordedOps = offeredIn(family, known.recordedOps);
    const isSubset = recordedOps.every((op) => plan.ops.includes(op));
    const hasGrown = isSubset && recordedOps.length < plan.ops.length;
    const asksAgain = hasGrown && recordedOps.length > 0 && known.listed.some(({ op }) => sameFamily(op, family.name));
    const recordedCases = asksAgain ? shareOf(casesOf({ ...plan, ops: recordedOps }, seed), shard) : [];
    try {
      for (const [i, listed] of known.listed.entries()) {
        if (!sameFamily(listed.op, family.name)) continue;
        if (!(await run.stillOccurs(listed, `known-failures/${i + 1}`)) && listed.confirmed !== false)
          fixed.push(listed);
      }
      notes.push(...(await runTranscripts(run, options)));
      const onCase = options.onFamily?.(family.name, recordedCases.length + cases.length) ?? (() => {});
      if (recordedCases.length > 0) await run.explore(recordedCases, true, onCase);
      await run.explore(cases, isSubset && !hasGrown, onCase);
    } finally {
      await run.stop();
    }
    const [result, found] = [run.tally.result(), run.found()];
    const unanswered = replay ? [] : withoutRightAnswer(result);
    if (found.length === 0) refuseEmptyPass(family.name, neverAskedIn(all, unanswered));
    // Another shard may have all the cases that ask an operation.
    const elsewhere = shard ? neverAskedIn(cases, unanswered) : [];
    unchecked.push(...unanswered.filter((op) => !elsewhere.includes(op) && !known.excuses(op)));
    families.push(result);
    findings.push(...found);
    options.onFamilyEnd?.(result, failuresAmong(found));
    notes.push(...(replay ? [] : narrowingNotes(plan)), ...run.tally.notes());
  }

  const failures = failuresAmong(findings);
  const report: ConformReport = {
    format: "succinct-spec/conform",
    version: 1,
    verdict: verdictOf({ failures, fixed, unchecked }),
    ...setting,
    inferred: inference.inferred,
    milliseconds: Math.round(performance.now() - started),
    families,
    failures,
    known: findings.filter(isKnown).map(({ failure }) => failure),
    fixed: fixed.map(({ op, kind, transcript }) => ({ op, kind, transcript })),
    ...(unchecked.length > 0 && { unchecked }),
    notes: [...notes, ...ledger.notes()],
  };
  return { report, answers: ledger.answers };
}

const sameFamily = (op: string, other: string): boolean => op.split(".")[0] === other.split(".")[0];
