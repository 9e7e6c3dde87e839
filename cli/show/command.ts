import type { Command } from "commander";
import { examples, jsonOption, seedOption } from "../shared/options.js";

export function addShowCommand(program: Command): void {
  program
    .command("show")
    .description("show a lemma's sentence, statement, source and subjects")
    .argument("<patterns...>", "as for check")
    .option("--file <file>", "show lemmas that your own module exports")
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec show selectK", "succinct-spec show 'Theorem 6'"))
    .action(async (patterns, flags) => (await import("./run.js")).runShow(patterns, flags));
}
