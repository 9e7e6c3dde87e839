import type { Command } from "commander";
import { examples, jsonOption, seedOption } from "../options.js";

export function addBrowseCommands(program: Command): void {
  program
    .command("list")
    .description("list the lemmas")
    .argument("[patterns...]", "as for check")
    .option("--file <file>", "list the lemmas that your own module exports")
    .option("--definitions", "list the spec's definitions, as eval and try name them")
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec list pitfall", "succinct-spec list --definitions louds"))
    .action(async (patterns, flags) => (await import("../run-browse.js")).runList(patterns, flags));
  program
    .command("show")
    .description("show a lemma's sentence, statement, source and subjects")
    .argument("<patterns...>", "as for check")
    .option("--file <file>", "show lemmas that your own module exports")
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec show selectK", "succinct-spec show 'Theorem 6'"))
    .action(async (patterns, flags) => (await import("../run-browse.js")).runShow(patterns, flags));
}
