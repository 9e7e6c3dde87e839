import type { Command } from "commander";
import { examples } from "../shared/options.js";

export function addEvalCommand(program: Command): void {
  program
    .command("eval")
    .description('evaluate definitions of the spec: one {"def", "args"} line in, one {"value"} or {"error"} line out')
    .argument("[file]", "lines to read; standard input when left out")
    .addHelpText("after", examples(`echo '{"def": "rank", "args": [true, 3, "1011"]}' | succinct-spec eval`))
    .action(async (file) => (await import("./run.js")).runEval(file));
}
