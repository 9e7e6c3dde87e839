#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { printable } from "../reports/text.js";
import { addCheckCommand } from "./check/command.js";
import { addConformCommand } from "./conform/command.js";
import { addEvalCommand } from "./eval/command.js";
import { addInitCommand } from "./init/command.js";
import { addListCommand } from "./list/command.js";
import { addMergeCommand } from "./merge/command.js";
import { addNeedsCommand } from "./needs/command.js";
import { addServeCommand } from "./serve/command.js";
import { COULD_NOT_RUN, complain, finish, guardExitStatus } from "./shared/exit-status.js";
import { examples } from "./shared/options.js";
import { RELEASE } from "./shared/release.js";
import { addShowCommand } from "./show/command.js";
import { addTraceCommand } from "./trace/command.js";
import { addTryCommand } from "./try/command.js";
import { addVectorsCommand } from "./vectors/command.js";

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
addListCommand(program);
addShowCommand(program);
addEvalCommand(program);
addConformCommand(program);
addInitCommand(program);
addVectorsCommand(program);
addServeCommand(program);
addTryCommand(program);
addNeedsCommand(program);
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
