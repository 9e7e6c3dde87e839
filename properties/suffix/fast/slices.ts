// The suffix kernel on texts that are aimed at how it names LMS slices, and at the reduced texts that result.
import { between, bit, type Claim, equal, type Lemma, oneOf, variables } from "../../../harness/index.js";
import { Random } from "../../../oracles/seeded-random.js";
import { oneGroup, reducingTo, type Twins, twinWords } from "../../../oracles/shapes/slice-texts.js";
import { textOf } from "../../../oracles/shapes/texts.js";
import { suffixArrayFault } from "../../../oracles/suffix-certificate.js";
import { deepening } from "../../shaped.js";
import { alphabetOfEachWidth, type KernelOperations, kernelRefinement as refinement } from "./kernel-subject.js";

function sortsRightly(symbols: Uint8Array | Uint32Array, alphabetSize: number, { sort }: KernelOperations): Claim {
  return equal(suffixArrayFault(symbols, sort({ symbols, alphabetSize })), undefined);
}

const sortsTwins = (twins: Twins, kernel: KernelOperations): Claim =>
  sortsRightly(twinWords(twins, new Random(Object.values(twins).join())), twins.letters, kernel);

/** With few copies the kernel sorts the slices; with many, it looks them up. */
const copies = oneOf(2, 10);

/** Each name comes in after seven that have been seen, which is as fast as the kernel's dictionary takes them. */
function slowlyNamed(names: number): Uint32Array {
  const random = new Random("slowly named");
  return new Uint32Array(8 * names + 16).map((_, i) =>
    i % 8 === 7 && i < 8 * names ? i >> 3 : random.below(Math.min(names, 1 + (i >> 3))),
  );
}

export const sliceLemmas: readonly Lemma[] = [
  refinement("suffixArray.twins", "Slices that differ in one symbol are told apart, wherever it stands.", {
    forAll: { before: between(1, 18), after: oneOf(1, 9), atValley: bit, copies, letters: alphabetOfEachWidth },
    exhaustiveTo: 0,
    shows: sortsTwins,
  }),
  refinement("suffixArray.longTwins", "So they are where it stands far in.", {
    forAll: { before: oneOf(32, 33, 64, 129, 256, 1100), atValley: bit, copies, letters: oneOf(256, 2 ** 16) },
    shows: (twins, kernel) => sortsTwins({ ...twins, after: 1 }, kernel),
  }),
  refinement("suffixArray.nameWidths", "A reduced text sorts rightly on both sides of 256 names, named either way.", {
    forAll: { names: between(252, 260), copies },
    shows: ({ names, copies }, kernel) =>
      sortsRightly(reducingTo(new Uint32Array(copies * names).map((_, i) => (i * 7919) % names)), names + 1, kernel),
  }),
  refinement("suffixArray.wideNames", "It does so on both sides of 65,536 names too.", {
    forAll: { names: between(2 ** 16 - 1, 2 ** 16 + 2) },
    shows: ({ names }, kernel) =>
      sortsRightly(reducingTo(new Uint32Array(2 * names).map((_, i) => (i * 7919) % names)), names + 1, kernel),
  }),
  refinement("suffixArray.fullLevels", "Two reduced texts of 32-bit names, each as long as can be, do not overlap.", {
    forAll: {},
    shows: (_, kernel) => sortsRightly(reducingTo(reducingTo(slowlyNamed(66_000))), 66_002, kernel),
  }),
  refinement(
    "suffixArray.wideDictionary",
    "Past 65,536 slices, a name does not depend on where its slice first stood.",
    {
      forAll: {},
      shows: (_, kernel) => {
        // Shifting the middle third by one symbol moves its LMS positions from even to odd. The seams need spare names.
        const text = reducingTo(slowlyNamed(66_000).map((name) => name % 65_900));
        const third = Math.floor(text.length / 3);
        return sortsRightly(text.copyWithin(third + 1, third, 2 * third), 66_001, kernel);
      },
    },
  ),
  refinement("suffixArray.halfTied", "Where every other LMS suffix has one twin, the most names are kept, and fit.", {
    forAll: { pairs: oneOf(40, 500, 20_000) },
    shows: ({ pairs }, kernel) => {
      // Each pair of names stands twice, with other neighbours.
      const pairAt = (k: number): number => (k < pairs ? k : (k * 7919) % pairs);
      const names = new Uint32Array(4 * pairs).map((_, i) => 2 * pairAt(i >> 1) + (i % 2));
      return sortsRightly(reducingTo(names), 70_000, kernel);
    },
  }),
  refinement("suffixArray.farValleys", "LMS positions whose symbols differ in one bit go to different buckets.", {
    forAll: { place: between(0, 16), length: oneOf(40, 700) },
    shows: ({ place, length }, kernel) => {
      const valleys = new Random(`${place}`).bits(length);
      const symbols = new Uint32Array(length).map((_, i) => (i % 2 === 0 ? 69_999 : valleys[i] << place));
      return sortsRightly(symbols, 70_000, kernel);
    },
  }),
  refinement("suffixArray.largeGroup", "Tens of thousands of different slices with one first symbol sort rightly.", {
    forAll: { length: oneOf(30_000, 400_000) },
    shows: ({ length }, kernel) => sortsRightly(oneGroup(length, new Random("one group")), 256, kernel),
  }),
  refinement("suffixArray.huge", "In a deep run, positions pass 2^24.", {
    forAll: variables({
      shape: oneOf("random DNA", "long repeat"),
      length: deepening([2 ** 16 + 1], [2 ** 24 + 2 ** 20]),
    }),
    shows: ({ shape, length }, kernel) => sortsRightly(textOf(shape, length), 256, kernel),
  }),
];
