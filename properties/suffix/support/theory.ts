import { theory } from "../../../harness/index.js";
import type { Theory } from "../../../harness/lemmas/engine/lemma.js";
import { absGetSuffixTypes, absIsLms, lms0Map, simpleSaca, suffixType } from "../../../spec/suffix/index.js";
import { lms0Seq } from "../../../spec/suffix/lms-sequence.js";
import type { Saca } from "../../../spec/suffix/suffix-array.js";
import { fastSuffixSubjects } from "../fast/subjects.js";

const spec = { saca: simpleSaca as Saca, suffixType, absGetSuffixTypes, absIsLms, lms0Seq, lms0Map };

const suffixTheory = (prefix: string, source: string): Theory<typeof spec> =>
  theory(prefix, { source, walk: true, spec, implementations: fastSuffixSubjects });

/** Starts the lemmas of one theory of the Isabelle entry, such as `order/Suffix`. */
export const isabelleTheory = (path: string): Theory<typeof spec> =>
  suffixTheory(path.slice(path.lastIndexOf("/") + 1), `Isabelle: AFP entry SuffixArray, ${path}.thy`);

/** Starts lemmas on what the paper says outside its numbered theorems, or the theories leave to their library. */
export const paperTheory = (prefix: string): Theory<typeof spec> =>
  suffixTheory(prefix, "Cheung, Moffat, Rizkallah: Formally verified suffix array construction");
