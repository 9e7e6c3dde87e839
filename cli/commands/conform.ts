import { type Command, InvalidArgumentError, Option } from "commander";
import { FAMILIES } from "../../harness/conformance/protocol/operations.js";
import { STARTERS } from "../conform/starters.js";
import { addReportOptions, examples, seedOption, shardOption } from "../options.js";

const LONGEST_WAIT = 86_400;

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_WAIT) return Number(text);
  throw new InvalidArgumentError(`It must be a number of seconds above 0 and at most ${LONGEST_WAIT}.`);
}

const commaList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((item) => item.trim()),
];

function parseFamilies(text: string, earlier?: readonly string[]): string[] {
  const names = commaList(text, earlier);
  if (names.every((name) => FAMILIES.some((family) => family === name))) return names;
  throw new InvalidArgumentError(`The families are ${FAMILIES.join(", ")}.`);
}

function addConform(program: Command): void {
  const conform = program
    .command("conform")
    .description("test a library in any language against the spec, through an adapter")
    .usage("[options] -- COMMAND...")
    .argument("[command...]", "the adapter and its arguments")
    .option("--module <file>", "test the library that this JavaScript or TypeScript module exports")
    .addOption(seedOption())
    .option("--deep", "go up to 2^25 bits and 2^17 nodes")
    .option("--huge", "also go past 2^32 bits")
    .option("--family <names>", `only these of ${FAMILIES.join(", ")}`, parseFamilies)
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
    .action(async (command, flags) => (await import("../conform/run-conform.js")).runConform(command, flags));
  addReportOptions(conform);
}

export function addConformCommands(program: Command): void {
  addConform(program);
  program
    .command("init")
    .description("write an adapter to start from")
    .argument("<language>", Object.keys(STARTERS).join(", "))
    .option("--out <folder>", "where to write it", ".")
    .addHelpText("after", examples("succinct-spec init python"))
    .action(async (language, flags) => (await import("../conform/run-init.js")).runInit(language, flags.out));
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
    .action(async (flags) => (await import("../conform/run-vectors.js")).runVectors(flags));
  program
    .command("serve")
    .description("act as an adapter for this package's own structures, or for a module")
    .option("--plain", "use the plain TypeScript in place of the WebAssembly kernels")
    .addOption(new Option("--module <file>", "serve the library that this module exports").conflicts("plain"))
    .addHelpText("after", examples("succinct-spec conform -- succinct-spec serve"))
    .action(async (flags) => (await import("../conform/run-serve.js")).runServe(flags));
}
