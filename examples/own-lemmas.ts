// Lemmas about a definition of your own. Copy this file anywhere, and run
//   npx succinct-spec check --file own-lemmas.ts
import { atMost, bit, bits, equal, theory, upTo, variables } from "succinct-spec/harness";
import { rank } from "succinct-spec/spec";

/** The number of maximal runs of `b`. */
const runs = (b: boolean, s: readonly boolean[]): number => s.filter((x, i) => x === b && s[i - 1] !== b).length;

const { lemma, falseVariant } = theory("runs", { source: "examples/own-lemmas.ts" });

const cut = variables({ b: bit, s: bits }).and(({ s }) => ({ i: upTo(s.length) }));

export const lemmas = [
  lemma("at_most_rank", "A prefix has no more runs of a bit than occurrences of it.", {
    forAll: cut,
    shows: ({ b, s, i }) => atMost(runs(b, s.slice(0, i)), rank(b, i, s)),
  }),
  lemma("add_up", "The runs of two halves add up, unless the cut falls inside one.", {
    forAll: cut,
    assuming: { betweenRuns: ({ b, s, i }) => s[i - 1] !== b || s[i] !== b },
    shows: ({ b, s, i }) => equal(runs(b, s.slice(0, i)) + runs(b, s.slice(i)), runs(b, s)),
  }),
  falseVariant("always_add_up", "The runs of two halves add up wherever the cut falls.", {
    forAll: cut,
    shows: ({ b, s, i }) => equal(runs(b, s.slice(0, i)) + runs(b, s.slice(i)), runs(b, s)),
  }),
];
