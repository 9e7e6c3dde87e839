// What SA-IS costs, as the lengths of the texts that it sorts. The suffix paper leaves its linear time as future work.
import { atMost, forEvery, type Lemma, theory } from "../../../harness/index.js";
import { upt } from "../../../spec/prelude/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { getSuffixTypes } from "../../../spec/suffix/sais/get-types.js";
import { saisWith } from "../../../spec/suffix/sais/sais.js";
import { valid } from "../support/conditions.js";
import { recursingTexts } from "./generators.js";

const { lemma } = theory("cost", { source: "succinct-spec, beyond the sources", walk: true });

/** The length of the text at each level of the algorithm's own recursion, which asks for the types once a level. */
function levelLengths(T: Text): readonly number[] {
  const lengths: number[] = [];
  saisWith((text) => {
    lengths.push(text.length);
    return getSuffixTypes(text);
  }, T);
  return lengths;
}

const onValidLists = {
  forAll: { T: recursingTexts },
  assuming: { valid },
  covering: { threeRecursions: ({ T }: { T: Text }): boolean => T.length > 16 && levelLengths(T).length > 3 },
};

export const saisCostLemmas: readonly Lemma[] = [
  lemma("sais_halves", "Each text that SA-IS recurses on is at most half as long as the one before.", {
    ...onValidLists,
    shows: ({ T }) => {
      const lengths = levelLengths(T);
      return forEvery(upt(1, lengths.length), (k) => atMost(2 * lengths[k], lengths[k - 1]));
    },
    factor: 1.5,
  }),
  lemma("sais_total_length", "Over the whole recursion, the lengths of the texts add up to at most 2n.", {
    ...onValidLists,
    shows: ({ T }) =>
      atMost(
        levelLengths(T).reduce((sum, length) => sum + length, 0),
        2 * T.length,
      ),
    factor: 0.4,
  }),
];
