// The two forms of BitVector, as subjects of refinement lemmas.

import { refinements } from "../../../harness/index.js";
import type { State } from "../../../harness/lemmas/engine/lemma.js";
import { BitVector, type BitVectorOptions } from "../../../impl/bits/index.js";
import { KERNEL, PLAIN } from "../subjects.js";

interface Builders {
  from: typeof BitVector.from;
  fromWords: typeof BitVector.fromWords;
  wantsKernel(): boolean;
}

const builders = (options?: BitVectorOptions): Builders => ({
  from: (source) => BitVector.from(source, options),
  fromWords: (words, length) => BitVector.fromWords(words, length, options),
  wantsKernel: () => options === undefined,
});

export const vectorRefinement: State<Builders> = refinements<Builders>("impl/bits/bit-vector.ts", [
  { name: PLAIN, operations: builders({ kernel: false }) },
  { name: KERNEL, operations: builders() },
]);

/** For inputs so long that the plain form would take the gate's time. */
export const kernelVectorRefinement: State<Builders> = refinements<Builders>("impl/bits/bit-vector.ts", [
  { name: KERNEL, operations: builders() },
]);

/** How the names of the methods for a bit end. */
export const digit = (b: boolean): "0" | "1" => (b ? "1" : "0");
