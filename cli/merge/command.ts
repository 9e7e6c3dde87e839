import type { Command } from "commander";
import { addReportOptions, examples } from "../shared/options.js";

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .description("join the JSON reports of a run's shards, or turn one JSON report into the other formats")
    .argument("<reports...>", "what check --json or conform --json printed, one file a shard")
    .addHelpText("after", examples("succinct-spec merge shard-*.json --html report.html"))
    .action(async (paths, flags) => (await import("./run.js")).runMerge(paths, flags));
  addReportOptions(command);
}
