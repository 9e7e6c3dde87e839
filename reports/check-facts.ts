// What every rendering of a check says about its results.
import type { Counterexample, LemmaResult } from "../harness/lemmas/engine/result.js";
import { counted, grouped, oneLine } from "./text.js";

export const asExpected = ({ verdict, expected }: LemmaResult): boolean => verdict === expected;

export interface Totals {
  readonly lemmas: number;
  readonly holding: number;
  readonly onFastCode: number;
  readonly refutedAsExpected: number;
  readonly recordedValues: number;
  readonly cases: number;
  readonly unexpected: number;
}

export function totalsOf(results: readonly LemmaResult[]): Totals {
  const lemmas = results.filter(({ kind }) => kind !== "recorded");
  const casesOf = (some: readonly LemmaResult[]): number => some.reduce((total, { cases }) => total + cases, 0);
  const passing = (verdict: string): number =>
    lemmas.filter((result) => asExpected(result) && result.verdict === verdict).length;
  return {
    lemmas: lemmas.length,
    holding: passing("holds"),
    onFastCode: lemmas.filter(({ subjects }) => subjects.length > 1).length,
    refutedAsExpected: passing("refuted"),
    recordedValues: casesOf(results.filter((result) => result.kind === "recorded" && asExpected(result))),
    cases: casesOf(lemmas.filter(({ verdict }) => verdict === "holds")),
    unexpected: results.filter((result) => !asExpected(result)).length,
  };
}

export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

export const theoryOf = ({ id }: { readonly id: string }): string => id.split(".")[0];

export function outcomeOf(result: LemmaResult): string {
  if (result.verdict === "inconclusive") return `inconclusive: ${result.reason}`;
  if (result.verdict === "refuted") {
    return result.expected === "refuted" ? "refuted, as it must be" : `refuted on ${result.counterexample?.subject}`;
  }
  const searched = `no counterexample in ${counted(result.cases, "case")}${result.wholeDomain ? ", the whole domain" : ""}`;
  const walked = result.walked ? `, and ${grouped(result.walked)} more by the walker` : "";
  return (result.expected === "refuted" ? `must be refuted, but ${searched}` : searched) + walked;
}

export function counterexampleLines({ shown, left, relation, right, detail }: Counterexample): string[] {
  const values = shown.map(({ name, text }) => `${name} = ${text}`);
  const together = values.join(", ");
  const sides = [`left  ${left}`, `right ${right}`];
  return [
    ...(together.length > 100 ? values : [together || "(no variables)"]),
    ...(detail ? [detail] : []),
    ...(relation ? [`expected left ${relation} right`, ...sides] : []),
  ];
}

export function headline(results: readonly LemmaResult[]): string {
  const { holding, cases, refutedAsExpected, recordedValues, unexpected } = totalsOf(results);
  if (unexpected > 0) return `FAIL: ${unexpected} of ${counted(results.length, "check")} did not end as expected`;
  const parts = [
    holding > 0 && `no counterexample to ${counted(holding, "lemma")} in ${counted(cases, "case")}`,
    refutedAsExpected > 0 && `${counted(refutedAsExpected, "false variant")} refuted`,
    recordedValues > 0 && `${counted(recordedValues, "recorded value")} matched`,
  ];
  return `PASS: ${parts.filter(Boolean).join("; ") || "this shard holds no lemma"}`;
}

export function detailLines(result: LemmaResult): string[] {
  return [
    ...(asExpected(result) ? [] : [result.sentence]),
    ...(result.counterexample ? counterexampleLines(result.counterexample) : []),
    ...(result.replay ? [`replay: ${result.replay}`] : []),
  ];
}

export function totalsTable(results: readonly LemmaResult[]): string[][] {
  const rows = [...groupedBy(results, (result) => result.area ?? theoryOf(result))].map(([area, group]) => {
    const { holding, onFastCode, refutedAsExpected, recordedValues, cases, unexpected } = totalsOf(group);
    return [oneLine(area), ...[holding, onFastCode, refutedAsExpected, cases, recordedValues, unexpected].map(grouped)];
  });
  const heading = ["area", "hold", "on fast code", "false variants", "cases", "recorded values", "failed"];
  return [heading, ...rows];
}
