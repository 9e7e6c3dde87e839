import { mergeConformReports } from "../../harness/conformance/merge.js";
import type { ConformReport } from "../../harness/conformance/result.js";
import { mergeCheckReports } from "../../harness/lemmas/engine/merge.js";
import type { CheckReport } from "../../harness/lemmas/engine/result.js";
import { validated } from "../../harness/support/files/read-document.js";
import { readJsonFile } from "../../harness/support/files/read-text.js";
import type { ShardFile } from "../../harness/support/shards.js";
import { publishCheck } from "../check/publish.js";
import { publishConform } from "../conform/publish.js";
import { checkReportPaths, type ReportFlags } from "../shared/report-files.js";

export async function runMerge(paths: readonly string[], flags: ReportFlags): Promise<void> {
  checkReportPaths(flags, paths);
  const documents = paths.map(readJsonFile);
  const allAs = <Report>(schema: string): Promise<ShardFile<Report>[]> =>
    Promise.all(paths.map(async (path, i) => ({ path, report: await validated<Report>(documents[i], schema, path) })));
  if ((documents[0] as Partial<ConformReport> | null)?.format === "succinct-spec/conform") {
    publishConform(mergeConformReports(await allAs<ConformReport>("conform")), flags);
  } else {
    await publishCheck(mergeCheckReports(await allAs<CheckReport>("check")), flags);
  }
}
