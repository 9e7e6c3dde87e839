export { DynamicBitVector } from "./dynamic-bit-vector.js";
export type { DynamicBitVectorOptions } from "./options.js";
