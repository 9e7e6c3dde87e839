import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { DEFAULT_TIME_LIMIT_SECONDS } from "../../harness/notation/limits.js";
import { examples, jsonOption, seedOption, wholeNumber } from "../shared/options.js";

export function addTryCommand(program: Command): void {
  program
    .command("try")
    .description("look for a counterexample to a statement in SSReflect or Isabelle notation")
    .argument("[statement]", "the statement, or the id or name of a lemma of the catalogue")
    .option("--file <file>", "try every statement of a .v or .thy file")
    .addOption(new Option("--syntax <name>", "the notation, where its look does not tell").choices(["coq", "isabelle"]))
    .option("--hypotheses", "drop each hypothesis in turn, to see whether it is needed")
    .option("--timeout <seconds>", "stop a search after this long", wholeNumber(1, 86_400), DEFAULT_TIME_LIMIT_SECONDS)
    .option("--jobs <n>", "worker threads, for a file", wholeNumber(1, 256), availableParallelism())
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "succinct-spec try 'rank b (select b j s) s = j'",
        "succinct-spec try 'valid_list T ⟹ suffix_type T (length T - 1) = S_type'",
        "succinct-spec try --hypotheses selectK",
        "succinct-spec try --file my_lemmas.v",
      ),
    )
    .action(async (statement, flags) => (await import("./run.js")).runTry(statement, flags));
}
