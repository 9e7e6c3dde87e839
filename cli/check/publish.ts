import { isDeepStrictEqual } from "node:util";
import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import type { CheckReport } from "../../harness/lemmas/engine/result.js";
import { summarize } from "../../harness/lemmas/engine/summary.js";
import { ledgerOf } from "../../harness/lemmas/evidence/ledger.js";
import type { LedgerEntry } from "../../harness/lemmas/evidence/result.js";
import { asExpected } from "../../reports/check-facts.js";
import { outlineOfCheck } from "../../reports/check-outline.js";
import { renderCheck } from "../../reports/check-terminal.js";
import { renderCheckPage } from "../../reports/html/check-page.js";
import { RELEASE } from "../shared/release.js";
import { type ReportFlags, writeReportFiles } from "../shared/report-files.js";
import { statementsOf } from "../shared/statements.js";
import { colors, print, printJson } from "../shared/terminal.js";

export async function catalogueLedger(): Promise<LedgerEntry[]> {
  const [{ catalogue }, { omissions }] = await Promise.all([
    import("../../properties/index.js"),
    import("../../properties/omissions.js"),
  ]);
  return ledgerOf(
    catalogue.map(({ id }) => id),
    omissions,
  );
}

/** The catalogue's lemmas that a stored report speaks of, unless their code has changed since. */
async function stillCurrent({ release, lemmas }: CheckReport): Promise<Lemma[]> {
  const stored = new Map(lemmas.filter(({ area }) => area).map(({ id, statement }) => [id, statement]));
  if (release !== RELEASE || stored.size === 0) return [];
  const { catalogue } = await import("../../properties/index.js");
  return catalogue.filter((lemma) => isDeepStrictEqual(stored.get(lemma.id), summarize(lemma).statement));
}

/** Prints a check's result, writes the reports asked for, and sets the exit status. */
export async function publishCheck(report: CheckReport, flags: ReportFlags, lemmas?: readonly Lemma[]): Promise<void> {
  if (flags.json) printJson(report);
  else print(renderCheck(report, colors));
  process.exitCode = report.lemmas.every(asExpected) ? 0 : 1;
  // Only the catalogue's lemmas have an area, and the ledger says nothing about a user's own.
  const ledger =
    flags.html !== undefined && report.lemmas.some(({ area }) => area) ? await catalogueLedger() : undefined;
  const statements = flags.html === undefined ? undefined : await statementsOf(lemmas ?? (await stillCurrent(report)));
  writeReportFiles(flags, outlineOfCheck(report), () => renderCheckPage(report, { ledger }, statements));
}
