// Work is done a block at a time, in short loops that hand lists to one another. Each phase has its own names for them.
import { ENTRY, VECTOR } from "./arrays";

export const BLOCK: u32 = 1024;
export const BLOCK_BYTES: u32 = BLOCK * ENTRY;

export const LIST_A = memory.data(BLOCK_BYTES + VECTOR, 16);
export const LIST_B = memory.data(BLOCK_BYTES + VECTOR, 16);
export const LIST_C = memory.data(BLOCK_BYTES + VECTOR, 16);
