import type { Command } from "commander";
import { LONGEST_LEAF, MOST_BITS, MOST_LEAVES, MOST_NODES, MOST_SYMBOLS } from "../../harness/explore/trace/limits.js";
import { examples, jsonOption, wholeNumber } from "../shared/options.js";

const SAIS_EXAMPLE = "succinct-spec trace sais yadayadayada";
const TREE_EXAMPLE = "succinct-spec trace tree '1(2(5, 6), 3, 4(7, 8(10), 9))'";
const JACOBSON_EXAMPLE = "succinct-spec trace jacobson 1001010011100100110100 --sz2 4 --k 2 --rank 14";
const PATH_EXAMPLE = "succinct-spec trace path '1(2(5, 6), 3, 4(7, 8(10), 9))' 2,1";
const INSERT_EXAMPLE = "succinct-spec trace insert 'B(100, R(101, 1111))' 9 0 --high 5";
const DELETE_EXAMPLE = "succinct-spec trace delete 'B(100, R(101, 1111))' 2";

function updateCommand(trace: Command, name: string, description: string): Command {
  const vector = `a red-black tree of up to ${MOST_LEAVES} leaves, or bits, which are then inserted one by one`;
  const [low, high] = [wholeNumber(1, LONGEST_LEAF / 2), wholeNumber(2, LONGEST_LEAF + 1)];
  return trace
    .command(name)
    .description(description)
    .argument("<vector>", vector)
    .argument("<position>", "from 0", wholeNumber(0, MOST_LEAVES * LONGEST_LEAF))
    .option("--low <n>", "the fewest bits in a leaf (default: half of --high, or 3)", low)
    .option("--high <n>", "the length at which a leaf splits (default: twice --low)", high)
    .addOption(jsonOption());
}

export function addTraceCommand(program: Command): void {
  const trace = program
    .command("trace")
    .description("show a definition of the spec at work, as the papers' figures do")
    .addHelpText(
      "after",
      examples(SAIS_EXAMPLE, TREE_EXAMPLE, PATH_EXAMPLE, JACOBSON_EXAMPLE, INSERT_EXAMPLE, DELETE_EXAMPLE),
    );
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
    .command("path")
    .description("level-order traversal up to a path, with the fringe after each step")
    .argument("<tree>", "as for trace tree")
    .argument("<path>", "the child taken at each step, from 0, as in 2,1 or '[:: 2; 1]'; the root is []")
    .addOption(jsonOption())
    .addHelpText("after", examples(PATH_EXAMPLE))
    .action(async (tree, path, flags) => (await import("./run.js")).runTracePath(tree, path, flags));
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
  updateCommand(trace, "insert", "an insertion into the red-black bit vector: descent, split and rotations")
    .argument("<bit>", "0 or 1", wholeNumber(0, 1))
    .addHelpText("after", examples(INSERT_EXAMPLE, "succinct-spec trace insert 10010111011 4 1 --low 2"))
    .action(async (vector, i, bit, flags) => (await import("./run.js")).runTraceInsertion(vector, i, bit, flags));
  updateCommand(trace, "delete", "a deletion from the red-black bit vector: descent, borrow or merge, and rotations")
    .addHelpText("after", examples(DELETE_EXAMPLE, "succinct-spec trace delete 100101110110 0 --low 2"))
    .action(async (vector, i, flags) => (await import("./run.js")).runTraceDeletion(vector, i, flags));
}
