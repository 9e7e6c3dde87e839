// What the tree families share. Their input is the child counts in pre-order.
import { numbersIn } from "../../../../oracles/references/repeats.js";
import type { TreeEncoding } from "../../../../oracles/references/trees.js";
import { defineFamily, type Family, type InputFamily } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { reaching } from "../../inputs/input-family.js";
import type { Entry } from "../../operation.js";
import { COMMONEST } from "../../protocol/conventions.js";
import { withRuns } from "../../protocol/sequence-words.js";
import { withoutNodes } from "./forms.js";
import { TREE_INPUTS } from "./inputs.js";
import { TreeModel } from "./model.js";

export const treeFamily = (
  name: TreeEncoding,
  entries: Readonly<Record<string, Entry<TreeModel>>>,
  ownInputs: readonly InputFamily[] = [],
): Family =>
  defineFamily(
    {
      name,
      unit: "node",
      model: (input, conventions) => new TreeModel(name, input, conventions),
      inputs: [...TREE_INPUTS, ...ownInputs],
      reach: reaching(
        [2 ** 12, 9, 140, 150, 1100],
        [2 ** 17, 11, 520, 500, 4200],
        [2 ** 8, 6, 34, 20, 16],
        [2 ** 14, 2 ** 15, 2 ** 16],
      ),
      timePerItem: 0.05,
      without: (input, from, to) => withRuns(withoutNodes(numbersIn(input), from, to)),
      children(input) {
        const { tree, length } = new TreeModel(name, input, COMMONEST);
        return upTo(length - 1).map((v) => upTo(tree.degree(v) - 1).map((i) => tree.child(v, i)));
      },
    },
    entries,
  );
