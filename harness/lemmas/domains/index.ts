export { type BitsOptions, bits, bitsOf } from "./bits.js";
export { anyOf, bit, elementOf, oneOf } from "./choices.js";
export { fromArbitrary, mapped, tupleOf, withFamilies } from "./combine.js";
export { type CustomDomain, customDomain, type Domain } from "./domain.js";
export { type DTreeOptions, dtrees, dtreesOf } from "./dtrees.js";
export { functionTo, oneFunctionOf } from "./functions.js";
export { type ListOptions, listOf, permutationOf, sublistOf, vectorOf } from "./lists.js";
export { below, between, type NaturalsOptions, nat, naturals, upTo } from "./numbers.js";
export { type TextOptions, texts, textsOf, validTexts, validTextsOf } from "./texts.js";
export {
  forestOf,
  forests,
  numberedForests,
  numberedTrees,
  pathsIn,
  type TreeOptions,
  treeOf,
  trees,
} from "./trees.js";
