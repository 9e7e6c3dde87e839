export type { Forest, Tree } from "./tree.js";
