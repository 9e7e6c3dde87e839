import { type Command, Option } from "commander";
import { examples } from "../shared/options.js";

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("act as an adapter for this package's own structures, or for a module")
    .option("--plain", "use the plain TypeScript in place of the WebAssembly kernels")
    .addOption(new Option("--module <file>", "serve the library that this module exports").conflicts("plain"))
    .addHelpText("after", examples("succinct-spec conform -- succinct-spec serve"))
    .action(async (flags) => (await import("./run.js")).runServe(flags));
}
