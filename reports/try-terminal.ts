import type { Colors } from "picocolors/types.js";
import type { FileEntry, HypothesisNeed, TryFileReport, TryResult, Witness } from "../harness/notation/result.js";
import { counted, grouped, indented, oneLine } from "./text.js";

const WIDEST_LINE = 100;

/** A case on one line if it fits, and otherwise a line for each value. */
function witnessText({ shown, left, right }: Witness): string {
  const values = shown.map(({ name, text }) => oneLine(`${name} = ${text}`));
  const sides = left === undefined ? [] : [oneLine(`left ${left}`), oneLine(`right ${right}`)];
  const together = [values.join(", "), sides.join(", ")].filter(Boolean).join("      ") || "it is false";
  return together.length <= WIDEST_LINE ? ` ${together}` : `\n${indented([...values, ...sides].join("\n"), 2)}`;
}

function needText({ finding, cases, witness, detail }: HypothesisNeed): string {
  if (finding === "built in") return "built into the lemma's generators, so it cannot be dropped";
  if (finding === "no witness") return `no witness that it is needed in ${counted(cases, "case")}`;
  if (!witness) return `not known: ${oneLine(detail ?? "")}`;
  return finding === "needed"
    ? `needed:${witnessText(witness)}`
    : `needed for a defined value (${oneLine(detail ?? "")}):${witnessText(witness)}`;
}

function outcomeText(result: TryResult, colors: Colors): string {
  const { witness, openCase, cases, skipped, reason } = result;
  if (witness) return `${colors.red("refuted")}:${witnessText(witness)}`;
  if (reason) {
    const where =
      openCase && openCase.shown.length > 0 ? `\n  at${witnessText(openCase).replaceAll("\n", "\n  ")}` : "";
    return `${colors.yellow("inconclusive")}: ${oneLine(reason)}${where}`;
  }
  const extent = result.wholeDomain
    ? ", the whole domain"
    : skipped > 0
      ? ` (and ${grouped(skipped)} too large to evaluate)`
      : "";
  return `${colors.green("holds")}: no counterexample in ${counted(cases, "case")}${extent}`;
}

export function renderTry(result: TryResult, colors: Colors): string {
  const needs = result.needs?.map((need) => `${colors.bold(oneLine(need.hypothesis))}: ${needText(need)}`);
  const details = [
    ...(needs?.length === 0 ? ["it has no hypotheses"] : (needs ?? [])),
    ...result.notes.map((note) => `note: ${oneLine(note)}`),
  ];
  if (result.certificate) {
    details.push(`to have ${result.syntax === "coq" ? "Coq" : "Isabelle"} check it, paste:`);
    details.push(...result.certificate.split("\n").map((line) => `  ${oneLine(line)}`));
  }
  return [outcomeText(result, colors), ...details.map((line) => indented(line, 2))].join("\n");
}

export function renderFileEntry(entry: FileEntry, colors: Colors): string {
  const outcome =
    entry.verdict === "unread" ? `${colors.yellow("not read")}: ${oneLine(entry.reason)}` : renderTry(entry, colors);
  return `${colors.bold(oneLine(entry.name))} (line ${entry.line}): ${outcome}`;
}

export function renderFileTotals({ statements }: TryFileReport): string {
  const count = (verdict: FileEntry["verdict"]): string =>
    grouped(statements.filter((entry) => entry.verdict === verdict).length);
  const outcomes = `${count("holds")} without a counterexample, ${count("refuted")} refuted, ${count("inconclusive")} inconclusive`;
  return `${counted(statements.length, "statement")}: ${outcomes}, ${count("unread")} not read`;
}
