import { mergeCheckReports } from "../harness/engine/merge.js";
import type { CheckReport } from "../harness/engine/result.js";
import { readDocument } from "../harness/files/read-document.js";
import type { ShardFile } from "../harness/shards.js";
import { publishCheck } from "./publish-check.js";
import { checkReportPaths, type ReportFlags } from "./report-files.js";

const readAll = <Report>(paths: readonly string[], schema: string): Promise<ShardFile<Report>[]> =>
  Promise.all(paths.map(async (path) => ({ path, report: await readDocument<Report>(path, schema) })));

export async function runMerge(paths: readonly string[], flags: ReportFlags): Promise<void> {
  checkReportPaths(flags, paths);
  await publishCheck(mergeCheckReports(await readAll<CheckReport>(paths, "check")), flags);
}
