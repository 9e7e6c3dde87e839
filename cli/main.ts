#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError, messageOf } from "../harness/input-error.js";
import { printable } from "../reports/text.js";
import { addBrowseCommands } from "./commands/browse.js";
import { addCheckCommand } from "./commands/check.js";
import { addConformCommands } from "./commands/conform.js";
import { addEvalCommand } from "./commands/eval.js";
import { addMergeCommand } from "./commands/merge.js";
import { addTraceCommand } from "./commands/trace.js";
import { addTryCommand } from "./commands/try.js";
import { examples } from "./options.js";
import { RELEASE } from "./release.js";

const COULD_NOT_RUN = 2;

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

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : COULD_NOT_RUN),
);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  } else {
    const kind = error instanceof InputError ? "error" : "internal error";
    process.stderr.write(`${kind}: ${printable(messageOf(error))}\n`);
    process.exitCode = COULD_NOT_RUN;
  }
}
