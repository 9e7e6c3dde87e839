export type { Bit } from "../guards.js";
export { BitString } from "./bit-string.js";
export { BitVector, type BitVectorOptions, type BitVectorSpace } from "./bit-vector.js";
export { JacobsonRank } from "./jacobson-rank.js";
export type { RankSelect } from "./rank-select.js";
export type { BitSource } from "./words.js";
