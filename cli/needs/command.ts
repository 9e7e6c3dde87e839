import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { examples, jsonOption, seedOption, wholeNumber } from "../shared/options.js";

export function addNeedsCommand(program: Command): void {
  program
    .command("needs")
    .description("drop each hypothesis in turn, and list those without a witness that they are needed")
    .argument("[patterns...]", "as for check; without any, every lemma of the formal sources")
    .addOption(seedOption())
    .option("--deep", "search far longer for each witness")
    .option("--all", "also list the hypotheses that are needed, with their witnesses")
    .option("--jobs <n>", "worker threads", wholeNumber(1, 256), availableParallelism())
    .option("--timeout <seconds>", "stop the search for one witness after this long", wholeNumber(1, 86_400))
    .option("--file <file>", "take the lemmas that your own module exports")
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec needs rank_select --all", "succinct-spec needs --deep --json"))
    .action(async (patterns, flags) => (await import("./run.js")).runNeeds(patterns, flags));
}
