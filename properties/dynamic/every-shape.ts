// Updates at every position of every small red-black shape, so that no rotation is left to chance.

import { allOf, dtreesOf, equal, forEvery, type Lemma, oneOf, variables } from "../../harness/index.js";
import { countedNode } from "../../harness/lemmas/domains/dtree-edits.js";
import { deleteAt, insert1 } from "../../spec/bits/index.js";
import {
  bLeaf,
  type DTree,
  ddelete,
  dflatten,
  dinsert,
  isBleaf,
  sizeDf,
  wfDtreePrime,
} from "../../spec/dynamic/index.js";
import { iota } from "../../spec/prelude/index.js";
import { type Conditions, redBlackAtSomeHeight } from "./hypotheses.js";
import { dtree } from "./subjects.js";

const { lemma } = dtree;

const [LOW, HIGH] = [1, 3];
/** Six inner nodes are the fewest that reach each repair after a deletion. */
const EVERY_SHAPE_TO = 7;

/** The shape, with leaves of these lengths in turn. */
function filled(shape: DTree, lengths: readonly number[]): DTree {
  let leaves = 0;
  function fill(t: DTree): DTree {
    if (!isBleaf(t)) return countedNode(t.color, fill(t.left), fill(t.right));
    leaves++;
    return bLeaf(iota(leaves, lengths[leaves % lengths.length]).map((n) => n % 3 === 0));
  }
  return fill(shape);
}

const everyShape = variables({
  shape: dtreesOf({ wellFormed: { low: 0, high: 1 }, redBlack: { context: "Red" } }),
  lengths: oneOf<readonly number[]>([1], [2], [1, 2], [2, 1]),
}).let(({ shape, lengths }) => ({ B: filled(shape, lengths) }));

const valid: Conditions<{ B: DTree }> = {
  wellFormedOrOneLeaf: ({ B }) => wfDtreePrime(LOW, HIGH, B),
  redBlack: ({ B }) => redBlackAtSomeHeight(B),
};

const effort = { exhaustiveTo: EVERY_SHAPE_TO, factor: 0.1 };

export const everyShapeLemmas: readonly Lemma[] = [
  lemma("dinsert_everywhere", "Insertion at each position of each valid shape gives a valid tree with that bit.", {
    ...effort,
    forAll: everyShape,
    assuming: valid,
    shows: ({ B }) =>
      forEvery(iota(0, sizeDf(B) + 1), (i) => {
        const t = dinsert(HIGH, B, true, i);
        return allOf(
          equal(dflatten(t), insert1(dflatten(B), true, i)),
          wfDtreePrime(LOW, HIGH, t),
          redBlackAtSomeHeight(t),
        );
      }),
  }),
  lemma("ddelete_everywhere", "Deletion at each position of each valid shape gives a valid tree without that bit.", {
    ...effort,
    forAll: everyShape,
    assuming: valid,
    shows: ({ B }) =>
      forEvery(iota(0, sizeDf(B)), (i) => {
        const t = ddelete(LOW, B, i);
        return allOf(equal(dflatten(t), deleteAt(dflatten(B), i)), wfDtreePrime(LOW, HIGH, t), redBlackAtSomeHeight(t));
      }),
  }),
];
