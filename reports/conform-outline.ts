import type { ConformReport, Failure, OperationResult } from "../harness/conformance/result.js";
import { conformHeadline, conventionSentences, failureDetails, failureTitle, lengthIn } from "./conform-facts.js";
import { type Outline, type OutlinedCheck, runFacts } from "./outline.js";
import { grouped } from "./text.js";

export const NO_LONGER_OCCURS = "this known failure no longer occurs; take it off the list";

const NO_RIGHT_ANSWER = "it never gave a right answer";

export const familyOf = ({ op }: { readonly op: string }): string => op.split(".")[0];

const labelled = (failure: Failure): string[] =>
  failureDetails(failure).flatMap(([label, lines]) => lines.map((line, i) => (i === 0 ? label : "").padEnd(12) + line));

/** One check for each fault, and one for each operation without any. An operation's time is shared among its checks. */
function checksOf({ families, failures, fixed, known, unchecked = [] }: ConformReport): OutlinedCheck[] {
  const operations = families.flatMap(({ operations, milliseconds }) =>
    operations.map((operation) => ({ milliseconds: milliseconds / operations.length, ...operation })),
  );
  const countIn = (some: readonly Failure[], op: string): number => some.filter((other) => other.op === op).length;
  const check = (op: string, name: string, outcome: Partial<OutlinedCheck>): OutlinedCheck => ({
    suite: familyOf({ op }),
    name,
    milliseconds: (operations.find((other) => other.op === op)?.milliseconds ?? 0) / (countIn(failures, op) || 1),
    ...outcome,
  });
  const faultless = ({ op, checks, right = checks }: OperationResult): OutlinedCheck => {
    if (unchecked.includes(op))
      return check(op, op, { failure: { kind: "unchecked", message: NO_RIGHT_ANSWER, details: [] } });
    if (right === 0) return check(op, op, { skipped: checks === 0 ? "it was not asked" : NO_RIGHT_ANSWER });
    return check(op, countIn(known, op) > 0 ? `${op}, but for its known failures` : op, {});
  };
  return [
    ...failures.map((failure, i) =>
      check(failure.op, `${failureTitle(failure)} (fault ${i + 1})`, {
        failure: { kind: failure.kind, message: failure.message, details: labelled(failure) },
      }),
    ),
    ...fixed.map(({ op, transcript }, i) =>
      check(op, `${op} (gone ${i + 1})`, {
        milliseconds: 0,
        failure: { kind: "gone", message: NO_LONGER_OCCURS, details: transcript },
      }),
    ),
    ...operations.filter(({ op }) => countIn(failures, op) === 0).map(faultless),
  ];
}

export function outlineOfConform(report: ConformReport): Outline {
  const faults = [...report.failures, ...report.known];
  const rows = report.families.map(({ family, cases, skipped, largest, operations }) => [
    family,
    grouped(cases),
    grouped(operations.reduce((total, { checks }) => total + checks, 0)),
    lengthIn(family, largest),
    grouped(skipped),
    grouped(faults.filter((fault) => familyOf(fault) === family).length),
  ]);
  return {
    title: "succinct-spec conform",
    headline: conformHeadline(report),
    facts: runFacts(report),
    table: [["family", "cases", "checks", "longest", "skipped", "failures"], ...rows],
    checks: checksOf(report),
    notes: [
      ...report.notes,
      ...report.known.map((failure) => `Known: ${failureTitle(failure)}.`),
      ...conventionSentences(report).map((sentence) => `Convention: ${sentence}.`),
    ],
  };
}
