export { type Bwt, bwt, inverseBwt } from "./bwt.js";
export { lcpArray } from "./lcp.js";
export { type SuffixArrayOptions, suffixArray } from "./suffix-array.js";
export type { Text } from "./text.js";
export { TextIndex } from "./text-index.js";
