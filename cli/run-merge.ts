import { mergeConformReports } from "../harness/conformance/merge.js";
import type { ConformReport } from "../harness/conformance/result.js";
import { mergeCheckReports } from "../harness/engine/merge.js";
import type { CheckReport } from "../harness/engine/result.js";
import { validated } from "../harness/files/read-document.js";
import { readJsonFile } from "../harness/files/read-text.js";
import type { ShardFile } from "../harness/shards.js";
import { publishCheck } from "./publish-check.js";
import { publishConform } from "./publish-conform.js";
import { checkReportPaths, type ReportFlags } from "./report-files.js";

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
