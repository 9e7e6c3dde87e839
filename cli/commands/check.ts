import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { examples, jsonOption, seedOption, wholeNumber } from "../options.js";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("test the lemmas on the spec and on the fast code")
    .argument("[patterns...]", "ids, names, theories, areas, paper numbers, or globs with *")
    .addOption(seedOption())
    .option("--runs <n>", "random cases a lemma", wholeNumber(0, 1_000_000))
    .option("--deep", "try far more and larger cases")
    .option("--jobs <n>", "worker threads", wholeNumber(1, 256), availableParallelism())
    .option("--timeout <seconds>", "stop a lemma after this long", wholeNumber(1, 86_400))
    .option("--file <file>", "check the lemmas that your own module exports")
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec check", "succinct-spec check rank_select 'louds.*child*' --seed 7"))
    .action(async (patterns, flags) => (await import("../run-check.js")).runCheck(patterns, flags));
}
