import type { ConformReport, Failure } from "../harness/conformance/result.js";
import { conformHeadline, failureDetails, failureTitle, lengthIn } from "./conform-facts.js";
import { type Outline, type OutlinedCheck, runFacts } from "./outline.js";
import { grouped } from "./text.js";

export const NO_LONGER_OCCURS = "this known failure no longer occurs; take it off the list";

export const familyOf = ({ op }: { readonly op: string }): string => op.split(".")[0];

const labelled = (failure: Failure): string[] =>
  failureDetails(failure).flatMap(([label, lines]) => lines.map((line, i) => (i === 0 ? label : "").padEnd(12) + line));

/** One check for each fault, and one for each operation without any. */
function checksOf({ families, failures, fixed, known }: ConformReport): OutlinedCheck[] {
  const check = (op: string, name: string, failure?: OutlinedCheck["failure"]): OutlinedCheck => ({
    suite: familyOf({ op }),
    name,
    milliseconds: 0,
    failure,
  });
  const isIn = (some: readonly Failure[], op: string): boolean => some.some((failure) => failure.op === op);
  const clean = families.flatMap(({ operations }) => operations).filter(({ op }) => !isIn(failures, op));
  return [
    ...failures.map((failure, i) =>
      check(failure.op, `${failureTitle(failure)} (fault ${i + 1})`, {
        kind: failure.kind,
        message: failure.message,
        details: labelled(failure),
      }),
    ),
    ...fixed.map(({ op, transcript }, i) =>
      check(op, `${op} (gone ${i + 1})`, { kind: "gone", message: NO_LONGER_OCCURS, details: transcript }),
    ),
    ...clean.map(({ op }) => check(op, isIn(known, op) ? `${op}, but for its known failures` : op)),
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
  };
}
