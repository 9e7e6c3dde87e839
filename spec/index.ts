export * from "./bits/index.js";
export * from "./dynamic/index.js";
export { at, type Bits, count, drop, iota, monus, nth, take, Unspecified } from "./prelude/index.js";
export * from "./suffix/index.js";
export * from "./trees/index.js";
