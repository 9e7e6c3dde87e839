import type { Command } from "commander";
import { MOST_BITS, MOST_NODES, MOST_SYMBOLS } from "../../harness/explore/trace/limits.js";
import { examples, jsonOption, wholeNumber } from "../shared/options.js";

const SAIS_EXAMPLE = "succinct-spec trace sais yadayadayada";
const TREE_EXAMPLE = "succinct-spec trace tree '1(2(5, 6), 3, 4(7, 8(10), 9))'";
const JACOBSON_EXAMPLE = "succinct-spec trace jacobson 1001010011100100110100 --sz2 4 --k 2 --rank 14";

export function addTraceCommand(program: Command): void {
  const trace = program
    .command("trace")
    .description("show a definition of the spec at work, as the papers' figures do")
    .addHelpText("after", examples(SAIS_EXAMPLE, TREE_EXAMPLE, JACOBSON_EXAMPLE));
  trace
    .command("sais")
    .description("SA-IS stage by stage: types, LMS marks, buckets after each pass, the reduced text")
    .argument("<text>", `up to ${MOST_SYMBOLS} characters, or numbers in brackets; the sentinel, $ or 0, is optional`)
    .addOption(jsonOption())
    .addHelpText("after", examples(SAIS_EXAMPLE, "succinct-spec trace sais '[2, 1, 2, 1, 0]' --json"))
    .action(async (text, flags) => (await import("./run.js")).runTraceSais(text, flags));
  trace
    .command("tree")
    .description("a tree with its LOUDS and DFUDS bits, and each node's position in both")
    .argument("<tree>", `up to ${MOST_NODES} nodes, written in any of the ways below`)
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        TREE_EXAMPLE,
        "succinct-spec trace tree '((()())())'",
        "succinct-spec trace tree 'Node 0 [Node 1 [], Node 2 []]'",
        "succinct-spec trace tree '[0, [[1, []], [2, []]]]'",
      ),
    )
    .action(async (tree, flags) => (await import("./run.js")).runTraceTree(tree, flags));
  trace
    .command("jacobson")
    .description("Jacobson's two directories for a bit string, and a rank looked up in them")
    .argument("<bits>", `up to ${MOST_BITS} of 0 and 1; spaces and _ are skipped`)
    .option("--sz2 <n>", "bits in a small block (default: the length's binary digits + 1)", wholeNumber(1, MOST_BITS))
    .option("--k <n>", "small blocks in a big block (default: as for --sz2)", wholeNumber(1, MOST_BITS))
    .option("--bit <b>", "the bit to count (default: 1)", wholeNumber(0, 1))
    .option("--rank <i>", "the position to look up (default: the end)", wholeNumber(0, MOST_BITS))
    .addOption(jsonOption())
    .addHelpText("after", examples(JACOBSON_EXAMPLE))
    .action(async (bits, flags) => (await import("./run.js")).runTraceJacobson(bits, flags));
}
