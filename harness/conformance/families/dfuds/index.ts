import type { Family } from "../../family.js";
import type { Answer, Entries } from "../../operation.js";
import { treeFamily } from "../trees/index.js";
import type { TreeModel } from "../trees/model.js";
import { measure, type TreeOperations, treeEntries } from "../trees/operations.js";

export interface DfudsOperations<Tree> extends TreeOperations<Tree> {
  size?(tree: NoInfer<Tree>, v: number): Answer;
}

const { encode, ...navigation } = treeEntries("dfuds");

const ENTRIES: Entries<DfudsOperations<unknown>, TreeModel> = {
  ...navigation,
  size: measure((tree, v) => tree.size(v)),
  encode,
};

export const dfuds: Family = treeFamily("dfuds", ENTRIES);
