import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { addReportOptions, examples, seedOption, shardOption, wholeNumber } from "../shared/options.js";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("test the lemmas on the spec and on the fast code")
    .argument("[patterns...]", "ids, names, theories, areas, paper numbers, or globs with *")
    .addOption(seedOption())
    .option("--runs <n>", "random cases a lemma", wholeNumber(0, 1_000_000))
    .option("--deep", "try far more and larger cases")
    .option("--jobs <n>", "worker threads", wholeNumber(1, 256), availableParallelism())
    .option("--timeout <seconds>", "stop a lemma after this long", wholeNumber(1, 86_400))
    .option("--file <file>", "check the lemmas that your own module exports")
    .addOption(shardOption())
    .option("--regressions <file>", "try the counterexamples saved in this file first")
    .option("--save-regressions <file>", "add this run's counterexamples to this file")
    .addHelpText(
      "after",
      examples(
        "succinct-spec check",
        "succinct-spec check rank_select 'louds.*child*' --seed 7",
        "succinct-spec check --deep --shard 1/4 --json > shard-1.json",
        "succinct-spec check --html report.html --junit junit.xml",
      ),
    )
    .action(async (patterns, flags) => (await import("./run.js")).runCheck(patterns, flags));
  addReportOptions(command);
}
