export * from "./bits/index.js";
export * from "./dynamic/index.js";
export * from "./suffix/index.js";
export * from "./trees/index.js";
