export { BitVector } from "./bit-vector.js";
export type { RankSelect } from "./rank-select.js";
export type { BitSource } from "./words.js";
