import type { Colors } from "picocolors/types.js";
import type { CheckReport, LemmaResult } from "../harness/lemmas/engine/result.js";
import { asExpected, detailLines, headline, outcomeOf, totalsTable } from "./check-facts.js";
import { columns, indented, oneLine, seconds } from "./text.js";

/** Up to this many results are listed one by one; more are totalled. */
const LISTED = 25;
const DETAILED_FAILURES = 5;

function resultLines(result: LemmaResult, colors: Colors): string[] {
  const mark = asExpected(result) ? colors.green("ok  ") : colors.red("FAIL");
  const others = result.verdict === "holds" && result.subjects.length > 1 ? ` (${result.subjects.join(", ")})` : "";
  const title = `${mark} ${colors.bold(oneLine(result.id))}: ${oneLine(outcomeOf(result) + others)}`;
  return [title, ...detailLines(result).map((line) => indented(oneLine(line), 7))];
}

function failureLines(results: readonly LemmaResult[], colors: Colors): string[] {
  const sizeOf = ({ counterexample }: LemmaResult): number => JSON.stringify(counterexample?.shown ?? "").length;
  const failures = results.filter((result) => !asExpected(result)).sort((a, b) => sizeOf(a) - sizeOf(b));
  const detailed = failures.slice(0, DETAILED_FAILURES).flatMap((result) => [...resultLines(result, colors), ""]);
  const brief = failures.slice(DETAILED_FAILURES).map((result) => resultLines(result, colors)[0]);
  return brief.length > 0 ? [...brief, "", ...detailed] : detailed;
}

export function renderCheck({ lemmas, seed, shard, milliseconds }: CheckReport, colors: Colors): string {
  const body =
    lemmas.length <= LISTED
      ? lemmas.flatMap((result) => resultLines(result, colors))
      : [...failureLines(lemmas, colors), ...columns(totalsTable(lemmas), [1, 2, 3, 4, 5, 6])];
  const paint = lemmas.every(asExpected) ? colors.green : colors.red;
  const run = [`seed ${seed}`, ...(shard ? [`shard ${shard.index}/${shard.count}`] : []), seconds(milliseconds)];
  return [...body, "", `${paint(headline(lemmas))} (${run.join(", ")})`].join("\n");
}
