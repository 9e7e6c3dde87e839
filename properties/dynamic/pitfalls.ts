// Statements about the dynamic bit vector that look right and are false. Each names the lemma that is its true form.
import { bit, dtrees, equal, type Lemma, naturals, theory, variables } from "../../harness/index.js";
import { deleteAt, rank } from "../../spec/bits/index.js";
import { ddelete, dflatten, dins, dinsert, drank, isRedblack, wfDtreePrime } from "../../spec/dynamic/index.js";
import { anyBounds, deletionBounds, insertionBounds, treesWith, wellFormedPrime, withTree } from "./generators.js";
import { deletionSection, inRange, insertionSection, redBlackAtSomeHeight, wfPrime } from "./hypotheses.js";

const { falseVariant } = theory("pitfall", { source: "A variant of a lemma in dynamic_redblack.v", walk: true });

export const pitfallLemmas: readonly Lemma[] = [
  falseVariant(
    "drankE_without_wf",
    "Rank counts the flat list's ones in any tree, whatever its counts. (True: dynamic_redblack.drankE.)",
    {
      forAll: withTree(variables({}), () => dtrees),
      shows: ({ B, i }) => equal(drank(B, i), rank(true, i, dflatten(B))),
    },
  ),
  falseVariant(
    "dinsert_wf_without_Hlow",
    "Insertion keeps a tree well formed even without 2 low <= high. (True: dynamic_redblack.dinsert_wf.)",
    {
      forAll: withTree(anyBounds, wellFormedPrime).and({ b: bit }),
      assuming: { Hhigh: insertionSection.Hhigh, ...wfPrime },
      shows: ({ low, high, B, b, i }) => wfDtreePrime(low, high, dinsert(high, B, b, i)),
    },
  ),
  falseVariant(
    "dins_keeps_redblack",
    "The recursive insertion keeps a tree red-black, before its root is repainted. (True: dynamic_redblack.bins_is_redblack.)",
    {
      forAll: withTree(insertionBounds.and({ n: naturals({ reach: 1 }) }), ({ low, high, n }) =>
        treesWith({ wellFormed: { low, high }, redBlack: { context: "Black", height: n } }),
      ).and({ b: bit }),
      assuming: { ...insertionSection, ...wfPrime, redBlack: ({ B, n }) => isRedblack(B, "Black", n) },
      shows: ({ high, B, b, i, n }) => isRedblack(dins(high, B, b, i), "Black", n),
    },
  ),
  falseVariant(
    "ddeleteE_without_Hlow1",
    "Deletion removes just one bit even where leaves may be empty. (True: dynamic_redblack.ddeleteE.)",
    {
      forAll: withTree(insertionBounds, wellFormedPrime),
      assuming: { Hlow: deletionSection.Hlow, ...wfPrime },
      shows: ({ low, B, i }) => equal(dflatten(ddelete(low, B, i)), deleteAt(dflatten(B), i)),
    },
  ),
  falseVariant(
    "ddelete_wf_past_the_end",
    "Deletion keeps a tree well formed past the end too. (True: dynamic_redblack.ddelete_wf.)",
    {
      forAll: withTree(deletionBounds, wellFormedPrime),
      assuming: { ...deletionSection, redBlack: ({ B }) => redBlackAtSomeHeight(B), ...wfPrime },
      shows: ({ low, high, B, i }) => wfDtreePrime(low, high, ddelete(low, B, i)),
    },
  ),
  falseVariant(
    "ddelete_wf_without_redblack",
    "Deletion keeps a tree well formed even when it is not red-black. (True: dynamic_redblack.ddelete_wf.)",
    {
      forAll: withTree(deletionBounds, wellFormedPrime),
      assuming: { ...deletionSection, ...inRange, ...wfPrime },
      shows: ({ low, high, B, i }) => wfDtreePrime(low, high, ddelete(low, B, i)),
    },
  ),
];
