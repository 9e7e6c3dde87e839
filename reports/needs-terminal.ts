import type { Colors } from "picocolors/types.js";
import type { Need } from "../harness/lemmas/engine/result.js";
import { counted, grouped, indented, oneLine } from "./text.js";

function findingText({ finding, cases, witness, reason }: Need): string {
  const at = witness ? `: ${witness.shown.map(({ name, text }) => `${name} = ${text}`).join(", ")}` : "";
  if (finding === "needed") return `needed${at}`;
  if (finding === "guards") return `needed for a defined value${at}`;
  if (finding === "unknown") return `not known: ${reason}`;
  return cases > 0
    ? `no witness found in ${counted(cases, "case")}`
    : "no witness found: no case fails it and meets the others";
}

/** By lemma: the hypotheses that have no witness, or all of them. */
export function renderNeeds(needs: readonly Need[], all: boolean, colors: Colors): string {
  const listed = needs.filter(({ finding }) => all || finding === "no witness" || finding === "unknown");
  const lines = listed.flatMap((need, k) => [
    ...(need.lemma === listed[k - 1]?.lemma ? [] : [colors.bold(oneLine(need.lemma))]),
    indented(oneLine(`${need.hypothesis}: ${findingText(need)}`), 2),
  ]);
  const count = (wanted: Need["finding"]): number => needs.filter(({ finding }) => finding === wanted).length;
  const totals = [
    `${grouped(count("needed"))} needed`,
    `${grouped(count("guards"))} needed for a defined value`,
    `${grouped(count("no witness"))} with no witness found`,
    ...(count("unknown") > 0 ? [`${grouped(count("unknown"))} not known`] : []),
  ];
  const dropped = `${grouped(needs.length)} ${needs.length === 1 ? "hypothesis" : "hypotheses"}`;
  const lemmas = counted(new Set(needs.map(({ lemma }) => lemma)).size, "lemma");
  return [...lines, `${dropped} of ${lemmas}: ${totals.join(", ")}`].join("\n");
}
