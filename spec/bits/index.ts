export * from "./rank-select.js";
