import { TREE_SHAPES } from "../../../../oracles/shapes/trees.js";
import type { InputFamily } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { shaped } from "../../inputs/input-family.js";
import { withRuns } from "../../protocol/sequence-words.js";

/** Nodes in one block of parentheses, as range min-max trees cut them. */
const BLOCK = 256;
const SHAPES = ["bushy", "stringy", "chain", "star"].map((name) => TREE_SHAPES[name].make);

export const raggedBlocks: InputFamily = shaped(
  "counts of blocks",
  "Each small number of blocks, the last full or not, so that the tree above them lacks its leaves in every way.",
  ({ reach }) =>
    upTo(Math.min(20, Math.floor(reach.longest / BLOCK)), 2).flatMap((blocks) => [BLOCK * blocks, BLOCK * blocks + 20]),
  (n, random) => withRuns(random.pick(SHAPES)(n, random)),
);
