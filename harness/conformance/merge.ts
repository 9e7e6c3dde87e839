// Joins the reports of the shards of one run.
import { InputError } from "../support/input-error.js";
import { completeRun, type ShardFile } from "../support/shards.js";
import { refuseEmptyPass, verdictOf, withoutRightAnswer } from "./coverage.js";
import { folded, unfolded } from "./folding.js";
import type { ConformReport, Failure, FamilyResult } from "./result.js";

/** Joins the items that have the same key, in order of first appearance. */
function joinedBy<T>(items: readonly T[], keyOf: (item: T) => string, join: (a: T, b: T) => T): T[] {
  const joined = new Map<string, T>();
  for (const item of items) {
    const earlier = joined.get(keyOf(item));
    joined.set(keyOf(item), earlier ? join(earlier, item) : item);
  }
  return [...joined.values()];
}

const joinFamilies = (a: FamilyResult, b: FamilyResult): FamilyResult => ({
  family: a.family,
  cases: a.cases + b.cases,
  skipped: a.skipped + b.skipped,
  largest: Math.max(a.largest, b.largest),
  milliseconds: a.milliseconds + b.milliseconds,
  operations: joinedBy(
    [...a.operations, ...b.operations],
    ({ op }) => op,
    (x, y) => ({
      op: x.op,
      requests: x.requests + y.requests,
      checks: x.checks + y.checks,
      right: (x.right ?? x.checks) + (y.right ?? y.checks),
      ...(x.milliseconds !== undefined && { milliseconds: x.milliseconds + (y.milliseconds ?? 0) }),
    }),
  ),
  inputFamilies: joinedBy(
    [...a.inputFamilies, ...b.inputFamilies],
    ({ name }) => name,
    (x, y) => ({ name: x.name, cases: x.cases + y.cases }),
  ),
});

/** Shards shrink one fault to inputs of one size, though not always to the same input. */
const joinFailures = (failures: readonly Failure[]): Failure[] =>
  joinedBy(
    failures,
    ({ op, kind, size, actual }) => `${op} ${kind} ${size} ${actual?.includes("none")}`,
    (a, b) => ({
      ...(a.confirmed ? a : b),
      occurrences: a.occurrences + b.occurrences,
      inputFamilies: [...new Set([...a.inputFamilies, ...b.inputFamilies])],
    }),
  );

/** The report of the whole run. Refuses a missing or repeated shard, and shards of different runs. */
export function mergeConformReports(files: readonly ShardFile<ConformReport>[]): ConformReport {
  const ordered = completeRun(files, ["seed", "release", "profile", "huge", "adapter", "conventions"]);
  const { shard: _, unchecked: __, ...first } = ordered[0];
  const families = joinedBy(
    ordered.flatMap((report) => report.families),
    ({ family }) => family,
    joinFamilies,
  );
  const partial = files.find(({ report }) => report.families.length !== families.length);
  if (partial) throw new InputError(`mixed runs: ${partial.path} lacks a family that another shard checked`);
  const failures =
    ordered.length === 1
      ? first.failures
      : folded(joinFailures(ordered.flatMap((report) => unfolded(report.failures))));
  for (const { family, operations } of failures.length > 0 || first.profile === "replay" ? [] : families) {
    const neverAsked = operations.filter(({ checks }) => checks === 0).map(({ op }) => op);
    if (!ordered.some((report) => report.unchecked)) refuseEmptyPass(family, neverAsked);
  }
  const unchecked = families
    .flatMap(withoutRightAnswer)
    .filter((op) => ordered.some((report) => report.unchecked?.includes(op)));
  const merged = {
    ...first,
    milliseconds: Math.max(...ordered.map(({ milliseconds }) => milliseconds)),
    families,
    failures,
    known: joinFailures(ordered.flatMap(({ known }) => known)),
    fixed: joinedBy(
      ordered.flatMap(({ fixed }) => fixed),
      ({ transcript }) => transcript.join("\n"),
      (a) => a,
    ),
    ...(unchecked.length > 0 && { unchecked }),
    notes: [...new Set(ordered.flatMap(({ notes }) => notes))],
  };
  // A shard that fails for no reason given here is still not overruled.
  const isOverruled = ordered.some((report) => report.verdict !== verdictOf(report));
  return { ...merged, verdict: isOverruled ? "fails" : verdictOf(merged) };
}
