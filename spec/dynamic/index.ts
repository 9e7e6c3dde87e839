export type { Color, DLeaf, DNode, DTree } from "./dtree.js";
