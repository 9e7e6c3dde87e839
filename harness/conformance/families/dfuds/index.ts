import type { Family } from "../../family.js";
import { treeFamily } from "../trees/index.js";
import { preOrderEntries } from "../trees/operations.js";
export const dfuds: Family = treeFamily("dfuds", preOrderEntries("dfuds"));
