// Rank and select on fewer than 2^32 bits. The tables are those of impl/bits/bit-index.ts, the readable form.
export { buildLows, selectListed } from "./listed";
export { buildDirectory, rankMany } from "./rank";
export { buildSamples, selectMany } from "./select";
export { selectOne } from "./select-one";
