// tree_traversal.v: binary search on a function that never decreases.
import {
  anyOf,
  between,
  equal,
  type Lemma,
  listOf,
  mapped,
  naturals,
  upTo,
  variables,
} from "../../../harness/index.js";
import { binarysearch, intervalsearch } from "../../../spec/bits/index.js";
import { at, upt } from "../../../spec/prelude/index.js";
import { around } from "../generators.js";
import { treeTraversal } from "../theories.js";

const { lemma } = treeTraversal;

const tables = listOf(naturals({ reach: 12 }), { minLength: 1, reach: 12 });
const sortedTables = mapped(tables, "sorted list", (table) => table.toSorted((a, b) => a - b));

/** `g` reads a table, and stays at its last entry. Points go up to `end`, which is past the table. */
const search = variables({ table: anyOf(sortedTables, tables) }).let(({ table }) => ({
  g: (k: number): number => at(table, Math.min(k, table.length - 1)),
  end: table.length + 1,
}));

const increasing = ({ g, end }: { g: (k: number) => number; end: number }): boolean =>
  upt(0, end).every((k) => g(k) <= g(k + 1));

const anyInterval = search
  .and(({ end }) => ({ x1: upTo(end), x2: upTo(end) }))
  .and(({ g, end }) => ({ i: upTo(g(end) + 2), def: upTo(2 * end) }));

export const intervalSearchLemmas: readonly Lemma[] = [
  lemma("Intervalsearch_eq", "An interval may grow over smaller values on its left and no smaller ones on its right.", {
    forAll: search
      .and(({ end }) => ({ x1: upTo(end) }))
      .and(({ x1, end }) => ({ y1: upTo(x1), x2: between(x1, end) }))
      .and(({ x2, end }) => ({ y2: between(x2, end) }))
      .and(({ g, y1, x2, y2 }) => ({ i: between(Math.max(0, g(y1) - 1), g(x2) + 1), def: around(y2 + 1) })),
    assuming: {
      increasing,
      startsEarlier: ({ y1, x1 }) => y1 <= x1,
      ordered: ({ x1, x2 }) => x1 <= x2,
      endsLater: ({ x2, y2 }) => x2 <= y2,
      defaultBeyond: ({ def, y2 }) => def > y2,
      smallerOnLeft: ({ g, i, y1, x1 }) => upt(y1, x1).every((a) => g(a) < i),
      noSmallerOnRight: ({ g, i, x2, y2 }) => upt(x2, y2 + 1).every((a) => g(a) >= i),
    },
    covering: {
      found: ({ g, i, x1, x2 }) => upt(x1, x2 + 1).some((a) => g(a) === i),
      absent: ({ g, i, x1, x2 }) => upt(x1, x2 + 1).every((a) => g(a) !== i),
    },
    shows: ({ i, g, def, x1, x2, y1, y2 }) =>
      equal(intervalsearch(i, g, def, [x1, x2]), intervalsearch(i, g, def, [y1, y2])),
  }),
  lemma("Intervalsearch_out", "A value above the function's last in the interval is not found.", {
    forAll: anyInterval,
    assuming: { increasing, tooLarge: ({ i, g, x2 }) => i > g(x2) },
    shows: ({ i, g, def, x1, x2 }) => equal(intervalsearch(i, g, def, [x1, x2]), def),
  }),
  // Its proof does not use the section's hypothesis, so Coq states it for every function.
  lemma("Intervalsearch_one", "A search at one point below the default gives that point or the default.", {
    forAll: search.and(({ end }) => ({ a: upTo(end) })).and(({ g, a }) => ({ i: around(g(a)), def: around(a + 1) })),
    assuming: { defaultBeyond: ({ a, def }) => a < def },
    covering: { found: ({ g, a, i }) => g(a) === i, absent: ({ g, a, i }) => g(a) !== i },
    shows: ({ i, g, def, a }) => equal(intervalsearch(i, g, def, [a, a]), g(a) === i ? a : def),
  }),
  lemma("binarysearchE", "Binary search finds the first point of the interval that has the value.", {
    forAll: anyInterval,
    assuming: { increasing, defaultBeyond: ({ def, x2 }) => def > x2, ordered: ({ x1, x2 }) => x1 <= x2 },
    covering: { "found twice": ({ g, i, x1, x2 }) => upt(x1, x2 + 1).filter((a) => g(a) === i).length > 1 },
    shows: ({ i, g, def, x1, x2 }) => equal(binarysearch(i, g, def, [x1, x2]), intervalsearch(i, g, def, [x1, x2])),
  }),
];
