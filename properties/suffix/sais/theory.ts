// The operations that the SA-IS lemmas draw on, from the spec and from the fast code.

import { type Implementation, NOT_OFFERED, theory } from "../../../harness/index.js";
import type { State, Theory } from "../../../harness/lemmas/engine/lemma.js";
import { absSaInduce } from "../../../spec/suffix/sais/abs-induce.js";
import { absSais } from "../../../spec/suffix/sais/abs-sais.js";
import { strictMono } from "../../../spec/suffix/sais/alphabet.js";
import { bucketEnd, bucketSize, bucketStart } from "../../../spec/suffix/sais/buckets.js";
import { getSuffixTypes } from "../../../spec/suffix/sais/get-types.js";
import { sais } from "../../../spec/suffix/sais/sais.js";
import { type FastSuffixOperations, fastSuffixSubjects } from "../fast/subjects.js";

const spec = { absSais, sais, absSaInduce, bucketStart, bucketEnd, bucketSize, getSuffixTypes };

export type SaisOperations = typeof spec;

/** The fast code knows no alphabet map, so it is given the mapped text. */
function withAlphabetMap({
  name,
  operations: fast,
}: Implementation<FastSuffixOperations>): Implementation<SaisOperations> {
  const sorters = { absSais: fast.absSais, sais: fast.sais };
  const { bucketStart, bucketEnd, bucketSize, absSaInduce, absGetSuffixTypes } = fast;
  if (!(bucketStart && bucketEnd && bucketSize && absSaInduce && absGetSuffixTypes))
    return { name, operations: sorters };
  return {
    name,
    operations: {
      ...sorters,
      bucketStart: (alpha, T, b) => bucketStart(T.map(alpha), b),
      bucketEnd: (alpha, T, b) => bucketEnd(T.map(alpha), b),
      bucketSize: (alpha, T, b) => bucketSize(T.map(alpha), b),
      absSaInduce: (alpha, T, LMS) => (strictMono(alpha, T) ? absSaInduce(T.map(alpha), LMS) : NOT_OFFERED),
      getSuffixTypes: absGetSuffixTypes,
    },
  };
}

export const PAPER = "Cheung, Moffat, Rizkallah: Formally verified suffix array construction";

/** The lemmas of one theory, such as `sais/prop/Buckets`. `factor` scales the cases of each that names none itself. */
export function saisTheory(
  path: string,
  factor: number,
  source: string = `Isabelle: AFP entry SuffixArray, ${path}.thy`,
  walk: boolean = true,
): Theory<SaisOperations> {
  const prefix = path.slice(path.lastIndexOf("/") + 1);
  const whole = theory(prefix, { source, walk, spec, implementations: fastSuffixSubjects.map(withAlphabetMap) });
  const lemma: State<SaisOperations> = (name, sentence, body) => whole.lemma(name, sentence, { factor, ...body });
  return { ...whole, lemma };
}

/** Lemmas about the loops' invariants evaluate many of them in each case, and so get fewer cases. */
export const INVARIANT_FACTOR = 0.25;
