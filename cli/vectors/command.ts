import type { Command } from "commander";
import { commaList, examples } from "../shared/options.js";

export function addVectorsCommand(program: Command): void {
  program
    .command("vectors")
    .description("write test cases with their right answers as JSON, for a CI without Node")
    .requiredOption("--out <folder>", "where to write them")
    .option("--ops <names>", "only these families or operations, such as bits,text.sa", commaList)
    .option("--conventions <json>", "as in hello, or as name=value pairs with commas")
    .option("--limits <json>", "as in hello")
    .addHelpText(
      "after",
      examples("succinct-spec vectors --out vectors --ops bits --conventions firstK=1,missing=none"),
    )
    .action(async (flags) => (await import("./run.js")).runVectors(flags));
}
