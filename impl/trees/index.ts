export { type DfudsOptions, DfudsTree } from "./dfuds-tree.js";
export { DynamicLoudsTree } from "./dynamic-louds-tree.js";
export { LoudsTree } from "./louds-tree.js";
export type { OrdinalTree } from "./ordinal-tree.js";
