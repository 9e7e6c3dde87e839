// sibling.v: the dictionary order on paths, and level order as an order on paths.
import {
  anyOf,
  below,
  type Domain,
  equal,
  iff,
  type Lemma,
  less,
  listOf,
  mapped,
  naturals,
  oneOf,
  upTo,
  variables,
  vectorOf,
} from "../../../harness/index.js";
import { iota, nth, replicate, same, take } from "../../../spec/prelude/index.js";
import type { Path } from "../../../spec/trees/index.js";
import { blex, lex, lexBseq, padBseqR } from "../../../spec/trees/position-order.js";
import { around, step } from "../generators.js";
import { siblingTheory } from "../theories.js";

const { lemma } = siblingTheory;

const digit = naturals({ reach: 2 });
const path = listOf(digit, { reach: 4 });

/** Paths that often share a start with `s`, since only then is more than a first step compared. */
const pathsLike = (s: Path): Domain<Path> =>
  anyOf(
    path,
    mapped(path, "continuation", (rest) => [...take(s.length >> 1, s), ...rest]),
  );

/** Mostly as long as `s`. */
const asLongAs = (s: Path): Domain<Path> => anyOf(vectorOf(digit, s.length), vectorOf(digit, s.length), path);

const three = variables({ x: path })
  .and(({ x }) => ({ y: pathsLike(x) }))
  .and(({ y }) => ({ z: pathsLike(y) }));
const threeBounded = three.and(({ x, y, z }) => ({ l: around(Math.max(x.length, y.length, z.length)) }));
const allWithin = ({ l, x, y, z }: { l: number; x: Path; y: Path; z: Path }): boolean =>
  x.length <= l && y.length <= l && z.length <= l;

/** `nat_of_ary`: the digits' value, the most significant first. */
const valueOfDigits = (base: number, digits: Path): number => digits.reduce((value, d) => value * base + d, 0);

export const positionOrderLemmas: readonly Lemma[] = [
  lemma("lexss", "No path comes before itself.", {
    forAll: { s: path },
    shows: ({ s }) => equal(lex(s, s), false),
  }),
  lemma("lex_cons", "A common first step decides nothing.", {
    forAll: { a: step, t1: path, t2: path },
    shows: ({ a, t1, t2 }) => iff(lex([a, ...t1], [a, ...t2]), lex(t1, t2)),
  }),
  lemma("lex_cons_neq", "A smaller first step decides.", {
    forAll: { a: step, b: step, t1: path, t2: path },
    assuming: { smaller: ({ a, b }) => a < b },
    shows: ({ a, b, t1, t2 }) => lex([a, ...t1], [b, ...t2]),
  }),
  lemma("lex_cat", "A common start decides nothing.", {
    forAll: { s: path, t1: path, t2: path },
    shows: ({ s, t1, t2 }) => iff(lex([...s, ...t1], [...s, ...t2]), lex(t1, t2)),
  }),
  lemma("lex_catl", "After parts of one length, a common end decides nothing.", {
    forAll: variables({ s: path, t1: path }).and(({ t1 }) => ({ t2: asLongAs(t1) })),
    assuming: { sameLength: ({ t1, t2 }) => t1.length === t2.length },
    shows: ({ s, t1, t2 }) => iff(lex([...t1, ...s], [...t2, ...s]), lex(t1, t2)),
  }),
  lemma("prefix_lex", "A proper prefix comes first.", {
    forAll: variables({ t: path }).and(({ t }) => ({
      s: anyOf(
        mapped(upTo(t.length), "prefix", (k) => take(k, t)),
        path,
      ),
    })),
    assuming: { isPrefix: ({ s, t }) => same(s, take(s.length, t)), shorter: ({ s, t }) => s.length < t.length },
    shows: ({ s, t }) => lex(s, t),
  }),
  lemma("lexs0", "No path of the same length comes before one of zeros.", {
    forAll: variables({ s: path }).and(({ s }) => ({ l: anyOf(oneOf(s.length), around(s.length)) })),
    assuming: { sameLength: ({ s, l }) => s.length === l },
    shows: ({ s, l }) => equal(lex(s, replicate(l, 0)), false),
  }),
  lemma("lex_neq", "Paths of which one comes first differ.", {
    forAll: variables({ t1: path }).and(({ t1 }) => ({ t2: anyOf(pathsLike(t1), oneOf(t1)) })),
    assuming: { before: ({ t1, t2 }) => lex(t1, t2) },
    shows: ({ t1, t2 }) => !same(t1, t2),
  }),
  lemma("lexP", "Of two paths of one length, the first is smaller where they first differ.", {
    forAll: variables({ p: path }).and(({ p }) => ({ q: asLongAs(p) })),
    assuming: { sameLength: ({ p, q }) => q.length === p.length },
    shows: ({ p, q }) =>
      iff(
        lex(q, p),
        iota(0, p.length).some((k) => same(take(k, q), take(k, p)) && nth(0, q, k) < nth(0, p, k)),
      ),
  }),
  lemma("lex_trans", "The dictionary order is transitive.", {
    forAll: three,
    assuming: { first: ({ x, y }) => lex(x, y), second: ({ y, z }) => lex(y, z) },
    shows: ({ x, z }) => lex(x, z),
  }),
  lemma("lex_nat_of_ary", "Padded paths are ordered as the numbers whose digits they are.", {
    forAll: variables({ n: digit })
      .and(({ n }) => ({ x: listOf(anyOf(below(n + 2), digit), { reach: 4 }), y: listOf(below(n + 2), { reach: 4 }) }))
      .and(({ x, y }) => ({ l: around(Math.max(x.length, y.length)) })),
    assuming: {
      areDigits: ({ n, x, y }) => [...x, ...y].every((d) => d < n + 2),
      within: ({ l, x, y }) => x.length <= l && y.length <= l,
      before: ({ l, x, y }) => lex(padBseqR(0, l, x), padBseqR(0, l, y)),
    },
    shows: ({ n, l, x, y }) =>
      less(valueOfDigits(n + 2, x) * (n + 2) ** (l - x.length), valueOfDigits(n + 2, y) * (n + 2) ** (l - y.length)),
  }),
  lemma("lex_bseq_trans", "The order on padded paths is transitive.", {
    forAll: threeBounded.and({ def: digit }),
    assuming: {
      within: allWithin,
      first: ({ def, l, x, y }) => lexBseq(def, l, x, y),
      second: ({ def, l, y, z }) => lexBseq(def, l, y, z),
    },
    shows: ({ def, l, x, z }) => lexBseq(def, l, x, z),
  }),
  lemma("blex_bseq0", "Nothing comes before the root's path.", {
    forAll: variables({ p: path }).and(({ p }) => ({ l: around(p.length) })),
    assuming: { within: ({ l, p }) => p.length <= l },
    shows: ({ l, p }) => equal(blex(0, l, p, []), false),
  }),
  lemma("blex_trans", "Level order on paths is transitive.", {
    forAll: threeBounded,
    assuming: {
      within: allWithin,
      first: ({ l, x, y }) => blex(0, l, x, y),
      second: ({ l, y, z }) => blex(0, l, y, z),
    },
    shows: ({ l, x, z }) => blex(0, l, x, z),
  }),
];
