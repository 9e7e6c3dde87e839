export { absBucketInsert, absInduceL, absInduceS, absSaInduce } from "./abs-induce.js";
export { absRenameMapping, absSais } from "./abs-sais.js";
export type { AlphabetMap } from "./alphabet.js";
export { bucketEnd, bucketStart } from "./buckets.js";
export { getSuffixTypes } from "./get-types.js";
export { saInduce } from "./induce.js";
export { lift, sais } from "./sais.js";
