// The order on positions: the shorter path first, then from left to right. A bound `l` stands for the source's type index.
import { replicate, take } from "../prelude/index.js";
import { behead } from "./sequences.js";
import type { Path } from "./tree.js";

/** `lex` (sibling.v): the strict dictionary order, in which a proper prefix comes first. */
export function lex(s: Path, r: Path): boolean {
  if (s.length === 0 || r.length === 0) return r.length > 0;
  return s[0] < r[0] || (s[0] === r[0] && lex(behead(s), behead(r)));
}

/** `pad_bseqR` (sibling.v): filled up at its end to `l` steps. */
export const padBseqR = (def: number, l: number, s: Path): Path =>
  s.length <= l ? [...s, ...replicate(l - s.length, def)] : take(l, s);

/** `lex_bseq` (sibling.v): `lex` after padding. */
export const lexBseq = (def: number, l: number, s: Path, r: Path): boolean =>
  lex(padBseqR(def, l, s), padBseqR(def, l, r));

/** `lexprod` (sibling.v): pairs by their first parts, and where those are equal by their second. */
const lexprod = <B>(
  ltB: (b: B, c: B) => boolean,
  [m, b]: readonly [number, B],
  [n, c]: readonly [number, B],
): boolean => m < n || (m === n && ltB(b, c));

/** `blex` (sibling.v): by length, then by `lex_bseq`. On the paths of a tree this is level order. */
export const blex = (def: number, l: number, s: Path, r: Path): boolean =>
  lexprod((a, b) => lexBseq(def, l, a, b), [s.length, s], [r.length, r]);
