import type { Command } from "commander";
import { examples } from "../shared/options.js";
import { STARTERS } from "./starters.js";

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("write an adapter to start from")
    .argument("<language>", Object.keys(STARTERS).join(", "))
    .option("--out <folder>", "where to write it", ".")
    .addHelpText("after", examples("succinct-spec init python"))
    .action(async (language, flags) => (await import("./run.js")).runInit(language, flags.out));
}
