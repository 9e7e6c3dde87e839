#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { printable } from "../reports/text.js";
import { addBrowseCommands } from "./commands/browse.js";
import { addCheckCommand } from "./commands/check.js";
import { addConformCommands } from "./commands/conform.js";
import { addEvalCommand } from "./commands/eval.js";
import { addMergeCommand } from "./commands/merge.js";
import { addTraceCommand } from "./commands/trace.js";
import { addTryCommand } from "./commands/try.js";
import { COULD_NOT_RUN, complain, finish, guardExitStatus } from "./exit-status.js";
import { examples } from "./options.js";
import { RELEASE } from "./release.js";

const program = new Command("succinct-spec")
  .description("An executable specification and test harness for succinct data structures and suffix arrays.")
  .version(RELEASE)
  .exitOverride()
  .enablePositionalOptions()
  .configureOutput({ outputError: (message, write) => write(printable(message)) })
  .addHelpText(
    "after",
    examples(
      "succinct-spec check",
      "succinct-spec show selectK",
      "succinct-spec try 'rank b (select b j s) s = j'",
      "succinct-spec conform -- python3 adapter.py",
    ),
  )
  .addHelpText("after", "\nExit status: 0 all as expected; 1 something failed; 2 the run could not be made.");

// Each command loads its own code when it runs, which keeps start-up short.
addCheckCommand(program);
addBrowseCommands(program);
addEvalCommand(program);
addConformCommands(program);
addTryCommand(program);
addTraceCommand(program);
addMergeCommand(program);

// A served library's own exit status and stack are what its author needs to see.
program.hook("preAction", (_, command) => {
  if (command.name() !== "serve") guardExitStatus();
});

try {
  await program.parseAsync();
  finish(Number(process.exitCode ?? 0));
} catch (error) {
  if (!(error instanceof CommanderError)) complain(error);
  finish(error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN);
}
