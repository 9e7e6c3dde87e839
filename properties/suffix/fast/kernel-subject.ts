// The suffix kernel on its own, in no more memory than it asks for. The public functions would narrow a short text's
// alphabet, and let the plain form answer wherever the kernel wrongly refuses.

import { type Domain, oneOf, refinements } from "../../../harness/index.js";
import type { State } from "../../../harness/lemmas/engine/lemma.js";
import { bwtInKernel, inverseBwtInKernel } from "../../../impl/suffix/kernel-bwt.js";
import { passesInKernel } from "../../../impl/suffix/kernel-lcp.js";
import { sortSuffixesInKernel } from "../../../impl/suffix/kernel-sais.js";
import { withStrictMemory } from "../../loans.js";
import type { ShapedText } from "./shaped-texts.js";
import { KERNEL } from "./subjects.js";

export interface KernelOperations {
  sort(text: ShapedText): Int32Array;
  passes: typeof passesInKernel;
  transform: typeof bwtInKernel;
  invert: typeof inverseBwtInKernel;
}

/** An alphabet for each of the kernel's three widths of symbol. */
export const alphabetOfEachWidth: Domain<number> = oneOf(256, 2 ** 16, 70_000);

const strictly = <T>({ length }: ArrayLike<number>, job: () => T): T => withStrictMemory(length, job);

const operations: KernelOperations = {
  sort: (text) => strictly(text.symbols, () => sortSuffixesInKernel(text)) ?? new Int32Array(0),
  passes: (text, sa, lcp) => strictly(sa, () => passesInKernel(text, sa, lcp)),
  transform: (symbols, sa) => strictly(symbols, () => bwtInKernel(symbols, sa)),
  invert: (column, sentinelRow) => strictly(column, () => inverseBwtInKernel(column, sentinelRow)),
};

export const kernelRefinement: State<KernelOperations> = refinements("impl/kernels/assembly/suffix", [
  { name: KERNEL, operations },
]);
