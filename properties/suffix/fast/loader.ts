// Which calls go to the kernel. The answers are the same without it, so no other lemma would see it left out.
import { allOf, below, elementOf, equal, iff, type Lemma, oneOf, refinements } from "../../../harness/index.js";
import { densely } from "../../../impl/suffix/alphabet.js";
import * as fast from "../../../impl/suffix/index.js";
import { rehearsal, sortSuffixesInKernel } from "../../../impl/suffix/kernel-sais.js";
import { textOf } from "../../../oracles/shapes/texts.js";
import { suffixArrayFault } from "../../../oracles/suffix-certificate.js";
import { LITTER, loansDuring, withStrictMemory } from "../../loans.js";
import { alphabetOfEachWidth } from "./kernel-subject.js";
import { KERNEL } from "./subjects.js";

const refinement = refinements("impl/suffix", [
  { name: KERNEL, operations: { loansDuring, sort: sortSuffixesInKernel } },
]);

const TEXT = "banana";
const SA = [5, 3, 1, 0, 4, 2];

type Options = { readonly kernel: boolean } | undefined;

/** Each call, and the jobs that it has for the kernel. */
const CALLS: Readonly<Record<string, readonly [jobs: number, (options: Options) => unknown]>> = {
  suffixArray: [1, (options) => fast.suffixArray(TEXT, options)],
  "suffixArray of a text that never rises": [0, (options) => fast.suffixArray("nnbaaa", options)],
  lcpArray: [1, (options) => fast.lcpArray(TEXT, SA, options)],
  bwt: [1, (options) => fast.bwt(TEXT, undefined, options)],
  "bwt with its suffix array": [2, (options) => fast.bwt(TEXT, SA, options)],
  inverseBwt: [1, (options) => fast.inverseBwt({ symbols: "annbaa", sentinelRow: 4 }, options)],
  TextIndex: [1, (options) => fast.TextIndex.from(TEXT, undefined, options)],
  "TextIndex with its suffix array": [1, (options) => fast.TextIndex.from(TEXT, SA, options)],
};

export const loaderLemmas: readonly Lemma[] = [
  refinement("suffixArray.usesKernel", "Every call goes to the kernel by default, and none when it is declined.", {
    forAll: { call: elementOf(Object.keys(CALLS)) },
    shows: ({ call }, { loansDuring }) => {
      const [jobs, run] = CALLS[call];
      return equal([loansDuring(() => run(undefined)), loansDuring(() => run({ kernel: false }))], [jobs, 0]);
    },
  }),
  refinement("suffixArray.rehearsal", "The first text past 2^17 symbols has a rehearsal, which changes no answer.", {
    forAll: { length: oneOf(2 ** 17, 2 ** 17 + 1) },
    shows: ({ length }, { loansDuring }) => {
      const [text, answers] = [textOf("random DNA", length), [] as Int32Array[]];
      rehearsal.done = false;
      const loans = [0, 1].map(() => loansDuring(() => answers.push(fast.suffixArray(text))));
      return allOf(equal(loans, [length > 2 ** 17 ? 2 : 1, 1]), equal(suffixArrayFault(text, answers[0]), undefined));
    },
  }),
  refinement("suffixArray.empty", "An empty text has an empty array, whatever the kernel's memory holds.", {
    forAll: { alphabetSize: alphabetOfEachWidth, litter: below(LITTER.length) },
    shows: ({ alphabetSize, litter }, { sort }) =>
      equal(
        withStrictMemory(litter, () => sort({ symbols: new Uint32Array(0), alphabetSize })),
        new Int32Array(0),
      ),
  }),
  refinement("suffixArray.kernelReach", "The kernel takes even the smallest text, and declines one past its memory.", {
    // Zeroes that are never touched take no memory.
    forAll: { length: oneOf(0, 1, 12, 300_000, 600_000_000) },
    shows: ({ length }, { sort }) => iff(sort(densely(new Uint8Array(length))) !== undefined, length < 5e8),
  }),
];
