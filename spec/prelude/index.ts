export { same } from "./equality.js";
export { TooLarge, Unspecified } from "./errors.js";
export * from "./lists.js";
export * from "./numbers.js";
