import { type Command, Option } from "commander";
import { examples, jsonOption, seedOption } from "../shared/options.js";

export function addShowCommand(program: Command): void {
  program
    .command("show")
    .description("show a lemma in its prover's notation, with its source, subjects and counts")
    .argument("<patterns...>", "as for check")
    .option("--file <file>", "show lemmas that your own module exports")
    .option("--generators", "also show how the variables are drawn")
    .addOption(
      new Option("--statement", "print only the statement, for try; nothing is run").conflicts(["json", "generators"]),
    )
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "succinct-spec show selectK",
        "succinct-spec show 'Theorem 6' --generators",
        'succinct-spec try --hypotheses "$(succinct-spec show --statement selectK)"',
      ),
    )
    .action(async (patterns, flags) => (await import("./run.js")).runShow(patterns, flags));
}
