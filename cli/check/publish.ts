import type { CheckReport } from "../../harness/lemmas/engine/result.js";
import { ledgerOf } from "../../harness/lemmas/evidence/ledger.js";
import type { LedgerEntry } from "../../harness/lemmas/evidence/result.js";
import { asExpected } from "../../reports/check-facts.js";
import { outlineOfCheck } from "../../reports/check-outline.js";
import { renderCheck } from "../../reports/check-terminal.js";
import { renderCheckPage } from "../../reports/html/check-page.js";
import { type ReportFlags, writeReportFiles } from "../shared/report-files.js";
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

/** Prints a check's result, writes the reports asked for, and sets the exit status. */
export async function publishCheck(report: CheckReport, flags: ReportFlags): Promise<void> {
  if (flags.json) printJson(report);
  else print(renderCheck(report, colors));
  process.exitCode = report.lemmas.every(asExpected) ? 0 : 1;
  // Only the catalogue's lemmas have an area, and the ledger says nothing about a user's own.
  const ledger =
    flags.html !== undefined && report.lemmas.some(({ area }) => area) ? await catalogueLedger() : undefined;
  writeReportFiles(flags, outlineOfCheck(report), () => renderCheckPage(report, { ledger }));
}
