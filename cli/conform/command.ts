import { type Command, InvalidArgumentError, Option } from "commander";
import { addReportOptions, commaList, examples, seedOption, shardOption } from "../shared/options.js";

const LONGEST_WAIT = 86_400;

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_WAIT) return Number(text);
  throw new InvalidArgumentError(`It must be a number of seconds above 0 and at most ${LONGEST_WAIT}.`);
}

export function addConformCommand(program: Command): void {
  const conform = program
    .command("conform")
    .description("test a library in any language against the spec, through an adapter")
    .usage("[options] -- COMMAND...")
    .argument("[command...]", "the adapter and its arguments")
    .option("--module <file>", "test the library that this JavaScript or TypeScript module exports")
    .addOption(seedOption())
    .option("--deep", "go up to 2^25 bits and 2^17 nodes")
    .option("--huge", "also go past 2^32 bits")
    .option("--family <names>", "only these, such as bits,text", commaList)
    .option(
      "--timeout <seconds>",
      "wait this long for a small request, and longer for large ones (default: 5)",
      parseSeconds,
    )
    .option(
      "--budget <seconds>",
      "ask less of an adapter that has spent this long on a family (default: 15)",
      parseSeconds,
    )
    .addOption(
      new Option("--replay <file>", "run only the transcripts in this file").conflicts([
        "deep",
        "huge",
        "family",
        "shard",
        "regressions",
        "knownFailures",
        "saveKnownFailures",
      ]),
    )
    .option("--regressions <file>", "run the transcripts in this file first")
    .option("--save-regressions <file>", "add this run's failures to this file")
    .option("--known-failures <file>", "pass on the failures listed here; fail on any other, and on one that is gone")
    .addOption(
      new Option("--save-known-failures <file>", "list this run's failures as known").conflicts(["shard", "family"]),
    )
    .addOption(shardOption())
    .addHelpText(
      "after",
      examples(
        "succinct-spec conform -- python3 adapter.py",
        "succinct-spec conform --module library.ts --deep",
        "succinct-spec conform --known-failures known.json -- ./adapter",
      ),
    )
    .action(async (command, flags) => (await import("./run.js")).runConform(command, flags));
  addReportOptions(conform);
}
