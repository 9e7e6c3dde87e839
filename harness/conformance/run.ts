// A whole conformance run, on any kind of adapter.
import { DEFAULT_SEED } from "../engine/profile.js";
import type { Shard } from "../engine/result.js";
import { InputError } from "../input-error.js";
import { RELEASE } from "../release.js";
import { shareOf } from "../shards.js";
import type { Launcher } from "./adapters/connection.js";
import { Session } from "./adapters/session.js";
import { FamilyRun } from "./family-run.js";
import { type Case, casesOf, DEEP_REACH, DEFAULT_REACH, type Reaches } from "./inputs/cases.js";
import type { Hello } from "./protocol/hello.js";
import { FAMILIES, offeredIn } from "./protocol/operations.js";
import type { ConformReport, Family, FamilyResult } from "./result.js";
import { KnownFailures, type PassedCases } from "./saved/known-failures.js";
import type { SavedFailure } from "./saved/saved-failures.js";
import type { Finding } from "./search/findings.js";
import { inferConventions, subjectOf } from "./search/infer-conventions.js";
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
  readonly families?: readonly Family[];
  readonly shard?: Shard;
  /** Run these and nothing else. */
  readonly replay?: Transcripts;
  /** Run these first. */
  readonly regressions?: Transcripts;
  readonly known?: KnownFailures;
  /** In place of the profile's. */
  readonly reaches?: Reaches;
  /** Called as a family starts; the result is called after each of its cases. */
  readonly onFamily?: (family: Family, cases: number) => () => void;
}

export interface RunResult {
  readonly report: ConformReport;
  readonly passed: PassedCases;
}

function chosenFamilies(hello: Hello, { families, replay }: RunOptions): Family[] {
  const offered = FAMILIES.filter((family) => offeredIn(family, hello.ops).length > 0);
  const wanted = replay ? replay.flatMap(familiesIn) : (families ?? offered);
  const absent = wanted.find((family) => !offered.includes(family));
  if (absent) throw new InputError(`the adapter offers no operation of ${absent}; it offers ${hello.ops.join(", ")}`);
  return offered.filter((family) => wanted.includes(family));
}

/** Returns a note for each regression that does not suit this adapter. One that was asked for by name is refused. */
async function runTranscripts(run: FamilyRun, { replay, regressions = [] }: RunOptions): Promise<string[]> {
  const name = replay ? "replay" : "regressions";
  const notes: string[] = [];
  for (const [i, transcript] of (replay ?? regressions).entries()) {
    if (!familiesIn(transcript).includes(run.subject.family)) continue;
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

function refuseEmptyPass({ family, operations }: FamilyResult): void {
  const unchecked = operations.filter(({ checks }) => checks === 0).map(({ op }) => op);
  if (unchecked.length === 0) return;
  throw new InputError(`${unchecked.join(", ")} could not be checked: no case fits the limits declared for ${family}`);
}

export async function runConformance(launch: Launcher, options: RunOptions = {}): Promise<RunResult> {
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
  const passedBefore = known.passedUnder(setting);
  const notes = [...inference.notes, ...(known.listed.length > 0 && !passedBefore && !replay ? [NO_BASELINE] : [])];
  const budget = 1000 * (options.budget ?? BUDGET_SECONDS[huge ? "huge" : deep ? "deep" : "default"]);
  const families: FamilyResult[] = [];
  const findings: Finding[] = [];
  const passed = new Map<string, readonly Case[]>();
  const fixed: SavedFailure[] = known.listed.filter(({ op }) => !hello.ops.some((other) => sameFamily(op, other)));

  for (const family of chosen) {
    const run = new FamilyRun(session, subjectOf(hello, family, inference.conventions), budget);
    const reach = {
      ...(options.reaches ?? (deep ? DEEP_REACH : DEFAULT_REACH))[family],
      huge: huge && family === "bits",
    };
    const all = replay ? [] : casesOf({ ...run.subject, reach }, seed);
    const cases = shareOf(all, shard);
    try {
      for (const [i, listed] of known.listed.entries()) {
        if (!sameFamily(listed.op, `${family}.`)) continue;
        if (!(await run.stillOccurs(listed, `known-failures/${i + 1}`)) && listed.confirmed !== false)
          fixed.push(listed);
      }
      notes.push(...(await runTranscripts(run, options)));
      const onCase = options.onFamily?.(family, cases.length) ?? (() => {});
      await run.explore(cases, (op, testCase) => passedBefore?.(`${family}.${op}`, testCase) ?? false, onCase);
    } finally {
      await run.stop();
    }
    const [result, found] = [run.tally.result(), run.found()];
    if (found.length === 0 && !shard && !replay) refuseEmptyPass(result);
    if (reach.huge && run.subject.limits.maxLength <= 2 ** 32)
      notes.push("The declared maxLength keeps bits below 2^32.");
    families.push(result);
    findings.push(...found);
    notes.push(...run.tally.notes());
    for (const [op, passedCases] of run.tally.passed) passed.set(`${family}.${op}`, passedCases);
  }

  const isKnown = ({ failure, isNew }: Finding): boolean => !isNew && known.lists(failure);
  const failures = findings.filter((finding) => !isKnown(finding)).map(({ failure }) => failure);
  const report: ConformReport = {
    format: "succinct-spec/conform",
    version: 1,
    verdict: failures.length === 0 && fixed.length === 0 ? "conforms" : "fails",
    ...setting,
    inferred: inference.inferred,
    milliseconds: Math.round(performance.now() - started),
    families,
    failures,
    known: findings.filter(isKnown).map(({ failure }) => failure),
    fixed: fixed.map(({ op, kind, transcript }) => ({ op, kind, transcript })),
    notes,
  };
  return { report, passed };
}

const sameFamily = (op: string, other: string): boolean => op.split(".")[0] === other.split(".")[0];

const NO_BASELINE =
  "The known failures were not recorded with this release, profile and hello, so a new fault with the operation and kind of a listed one would pass. Record them again with --save-known-failures.";
