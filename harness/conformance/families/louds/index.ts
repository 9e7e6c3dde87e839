import type { Family } from "../../family.js";
import { treeFamily } from "../trees/index.js";
import { treeEntries } from "../trees/operations.js";

export const louds: Family = treeFamily("louds", treeEntries("louds"));
