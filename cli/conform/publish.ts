import type { ConformReport } from "../../harness/conformance/result.js";
import { outlineOfConform } from "../../reports/conform-outline.js";
import { renderConform } from "../../reports/conform-terminal.js";
import { renderConformPage } from "../../reports/html/conform-page.js";
import { type ReportFlags, writeReportFiles } from "../shared/report-files.js";
import { colors, print, printJson } from "../shared/terminal.js";
import { withTranscriptFiles } from "./transcript-files.js";

/** Prints a conformance run's result, writes the reports asked for, and sets the exit status. */
export function publishConform(report: ConformReport, flags: ReportFlags, advice: readonly string[] = []): void {
  const cuts = !flags.json || flags.junit !== undefined || flags.markdown !== undefined;
  const shown = cuts ? withTranscriptFiles(report) : report;
  if (flags.json) printJson(report);
  else print(renderConform(shown, colors, advice));
  process.exitCode = report.verdict === "conforms" ? 0 : 1;
  writeReportFiles(flags, outlineOfConform(shown), () => renderConformPage(report));
}
