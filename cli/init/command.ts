import type { Command } from "commander";
import { commaList, examples } from "../shared/options.js";
import { LANGUAGES, LIBRARIES } from "./starters.js";

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("write an adapter to start from")
    .argument("<language>", `${Object.keys(LANGUAGES).join(", ")}; or a library: ${Object.keys(LIBRARIES).join(", ")}`)
    .option("--family <names>", "the families that it offers, such as bits,text", commaList)
    .option("--out <folder>", "where to write it", ".")
    .option("--ci", "also write a GitHub Actions workflow that runs it")
    .addHelpText("after", examples("succinct-spec init rust --family bits,bp --ci", "succinct-spec init sdsl"))
    .action(async (language, flags) => (await import("./run.js")).runInit(language, flags));
}
