// The shapes that balancing and deletion match on.
import { P } from "ts-pattern";

export const LEAF = { kind: "leaf" } as const;
export const RED = { color: "Red" } as const;
export const BLACK = { color: "Black" } as const;
export const LEAF_OR_BLACK: ReturnType<typeof P.union<unknown, [typeof LEAF, typeof BLACK]>> = P.union(LEAF, BLACK);
