import type { CheckReport } from "../harness/lemmas/engine/result.js";
import { asExpected, detailLines, headline, outcomeOf, theoryOf, totalsTable } from "./check-facts.js";
import { type Outline, runFacts } from "./outline.js";

export function outlineOfCheck(report: CheckReport): Outline {
  const { lemmas } = report;
  return {
    title: "succinct-spec check",
    headline: headline(lemmas),
    facts: runFacts(report),
    table: totalsTable(lemmas),
    checks: lemmas.map((result) => ({
      suite: theoryOf(result),
      name: result.id,
      milliseconds: result.milliseconds,
      failure: asExpected(result)
        ? undefined
        : { kind: result.verdict, message: outcomeOf(result), details: detailLines(result) },
    })),
  };
}
