// The parenthesis searches on any bits, each against a definition by counting.
import { anyOf, bitsOf, equal, iff, type Lemma, mapped, trees, upTo, variables } from "../../../harness/index.js";
import { type Bits, count, upt } from "../../../spec/prelude/index.js";
import { balanced, dfuds, enclose, findClose, findOpen } from "../../../spec/trees/index.js";
import { backwardSearch, forwardSearch, opensAt } from "../../../spec/trees/parentheses.js";
import { dfudsExtensions } from "../theories.js";

const { lemma } = dfudsExtensions;

/** The opening less the closing parentheses at positions `first..last`, from 1. */
function excess(B: Bits, first: number, last: number): number {
  const piece = B.slice(first - 1, last);
  return count(true, piece) - count(false, piece);
}

const sequences = anyOf(bitsOf({ reach: 24, boundaries: [] }), mapped(trees, "DFUDS encoding", dfuds));

const position = variables({ B: sequences }).and(({ B }) => ({ i: upTo(B.length + 2) }));

const inBalanced = {
  balanced: ({ B }: { B: Bits }): boolean => balanced(B),
  opens: ({ B, i }: { B: Bits; i: number }): boolean => opensAt(B, i),
};

export const parenthesisLemmas: readonly Lemma[] = [
  lemma("find_closeE", "The closing search stops where closing parentheses first outnumber opening ones.", {
    forAll: position,
    shows: ({ B, i }) =>
      equal(findClose(B, i), upt(i + 1, B.length + 1).find((j) => excess(B, i + 1, j) < 0) ?? B.length + 1),
  }),
  lemma("find_openE", "The opening search stops where opening parentheses first outnumber closing ones.", {
    forAll: position,
    shows: ({ B, i }) => equal(findOpen(B, i), upt(1, i).findLast((k) => excess(B, k, i - 1) > 0) ?? 0),
  }),
  lemma("excess_searchE", "A search for an excess finds the nearest position on its side that has it, if any.", {
    forAll: position.and({ e: upTo(3) }),
    shows: ({ B, i, e }) => {
      const having = upt(1, B.length + 1).filter((j) => excess(B, 1, j) === e);
      return equal(
        [forwardSearch(B, i, e), backwardSearch(B, i, e)],
        [Math.min(B.length + 1, ...having.filter((j) => j > i)), Math.max(0, ...having.filter((j) => j < i))],
      );
    },
  }),
  lemma("balancedP", "Bits are balanced exactly when a pair put around them matches.", {
    forAll: { B: sequences },
    shows: ({ B }) => iff(balanced(B), findClose([true, ...B, false], 1) === B.length + 2),
  }),
  lemma("find_closeK", "In balanced bits, the match of an opening parenthesis matches it in turn.", {
    forAll: position,
    assuming: inBalanced,
    shows: ({ B, i }) => equal(findOpen(B, findClose(B, i)), i),
  }),
  lemma("encloseE", "From either end of a pair, enclose finds the last pair to open before it and close after it.", {
    forAll: position,
    assuming: inBalanced,
    shows: ({ B, i }) => {
      const around = upt(1, i).findLast((k) => opensAt(B, k) && findClose(B, k) > i) ?? 0;
      return equal([enclose(B, i), enclose(B, findClose(B, i))], [around, around]);
    },
  }),
];
