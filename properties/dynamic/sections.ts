// Arbitrary values for the function variables of the generic sections `insert` and `delete`, each read from a table.
import { bit, type Domain, listOf, naturals, type Variables } from "../../harness/index.js";
import type { Deletion, DTree, Insertion } from "../../spec/dynamic/index.js";
import type { DeletedDTree } from "../../spec/dynamic/rebalance.js";
import type { Routing } from "../../spec/dynamic/routing.js";
import { at, type Bits } from "../../spec/prelude/index.js";
import { counts, deletedRedBlack, redBlack } from "./generators.js";

const table = <T>(entries: Domain<T>): Domain<readonly T[]> => listOf(entries, { minLength: 1, reach: 3 });

const entry = <T>(entries: readonly T[], key: number): T => at(entries, key % entries.length);

const routingTables = { goesLeft: table(bit), nextIndex: table(naturals({ reach: 7 })) };

const routing = (goesLeft: readonly boolean[], nextIndex: readonly number[]): Routing => ({
  ltIndex: (i, d) => entry(goesLeft, i + d[0]),
  rightIndex: (i, d) => entry(nextIndex, i + d[1]),
});

/** Adds `section`, whose `bins_leaf` gives the trees in `grown`. */
export function withInsertion<V>(before: Variables<V>): Variables<V & { grown: readonly DTree[]; section: Insertion }> {
  return before
    .and({ ...routingTables, grown: table(redBlack("Black", 0)), newCounts: table(counts) })
    .let(({ goesLeft, nextIndex, grown, newCounts }): { section: Insertion } => ({
      section: {
        ...routing(goesLeft, nextIndex),
        binsLeaf: (s, b, i) => entry(grown, s.length + Number(b) + i),
        insD: (d, b) => entry(newCounts, d[0] + Number(b)),
      },
    }));
}

interface DeletionVariables {
  readonly fromRed: readonly DeletedDTree[];
  readonly fromBlack: readonly DeletedDTree[];
  readonly section: Deletion;
}

/** Adds `section`, whose `delete_from_leaves` gives the results in `fromRed` or `fromBlack`, by the parent's colour. */
export function withDeletion<V>(before: Variables<V>): Variables<V & DeletionVariables> {
  return before
    .and({ ...routingTables, fromRed: table(deletedRedBlack("Black", 0)), fromBlack: table(deletedRedBlack("Red", 1)) })
    .let(({ goesLeft, nextIndex, fromRed, fromBlack }): { section: Deletion } => ({
      section: {
        ...routing(goesLeft, nextIndex),
        deleteLeaf: (s: Bits, i) => [s.slice(i), [i, s.length]],
        deleteFromLeaves: (c, l, r, i) => entry(c === "Red" ? fromRed : fromBlack, l.length + r.length + i),
      },
    }));
}
