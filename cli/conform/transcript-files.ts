import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ConformReport } from "../../harness/conformance/result.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { messageOf } from "../../harness/support/input-error.js";
import { type ShownFailure, shownTranscript } from "../../reports/conform-facts.js";
import { note } from "../shared/terminal.js";

/** Writes each transcript that is too long to print to a file of its own, and names it in the failure. */
export function withTranscriptFiles(report: ConformReport): ConformReport {
  let folder: string | undefined;
  try {
    const failures = report.failures.map((failure, i): ShownFailure => {
      if (shownTranscript(failure.transcript).isWhole) return failure;
      folder ??= mkdtempSync(join(tmpdir(), "succinct-spec-"));
      const transcriptFile = join(folder, `failure-${i + 1}.txt`);
      writeWhole(transcriptFile, `${failure.transcript.join("\n")}\n`);
      return { ...failure, transcriptFile };
    });
    return { ...report, failures };
  } catch (error) {
    note(`A long transcript could not be kept (${messageOf(error)}); --json or --save-regressions has it whole.`);
    return report;
  }
}
