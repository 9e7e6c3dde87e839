import { InputError } from "../../support/input-error.js";
import { completeRun, gathered, type ShardFile } from "../../support/shards.js";
import type { CheckReport } from "./result.js";

/** The report that one machine would have made, from the reports of all its shards. */
export function mergeCheckReports(files: readonly ShardFile<CheckReport>[]): CheckReport {
  const reports = completeRun(files, ["seed", "release", "profile", "runs", "selection"]);
  const lemmas = gathered(reports.map((report) => report.lemmas));
  const { count } = reports[0].selection;
  const distinct = new Set(lemmas.map(({ id }) => id)).size;
  if (distinct !== count || lemmas.length !== count) {
    throw new InputError(`the run had ${count} lemmas, but its shards hold ${lemmas.length} results for ${distinct}`);
  }
  const milliseconds = Math.max(...reports.map((report) => report.milliseconds));
  return { ...reports[0], shard: undefined, milliseconds, lemmas };
}
