import type { Command } from "commander";
import { examples, jsonOption } from "../shared/options.js";

export function addListCommand(program: Command): void {
  program
    .command("list")
    .description("list the lemmas")
    .argument("[patterns...]", "as for check")
    .option("--file <file>", "list the lemmas that your own module exports")
    .option("--definitions", "list the spec's definitions, as eval and try name them")
    .addOption(jsonOption())
    .addHelpText("after", examples("succinct-spec list pitfall", "succinct-spec list --definitions louds"))
    .action(async (patterns, flags) => (await import("./run.js")).runList(patterns, flags));
}
