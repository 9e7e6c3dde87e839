export * from "./directories.js";
export * from "./insert-delete.js";
export * from "./one-pass-rank.js";
export * from "./pred-succ.js";
export * from "./rank-select.js";
export { binarysearch, type Interval, intervalsearch } from "./search.js";
export * from "./set-clear.js";
export * from "./words.js";
