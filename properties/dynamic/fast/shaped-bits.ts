// Every named shape of bits, in leaves up to the largest, against the reference that the lemmas tie to the spec.
import { allOf, type Claim, elementOf, equal, forEvery, type Lemma, oneOf, variables } from "../../../harness/index.js";
import type { DynamicBitVector } from "../../../impl/dynamic/index.js";
import { referenceBits } from "../../../oracles/references/bits.js";
import { lengthOf, type Sequence, sliced, wordsIn } from "../../../oracles/references/repeats.js";
import { Random } from "../../../oracles/seeded-random.js";
import { BIT_SHAPES, run } from "../../../oracles/shapes/bits.js";
import { refines } from "./vectors.js";

/** Past one leaf of the largest size, and one branch of the default size. */
const SIZE = 2 ** 20 + 5000;
const LONGEST_RANDOM = 4099;
const INSERTED = 40;

function agrees(v: DynamicBitVector, bits: Sequence, random: Random): Claim {
  const reference = referenceBits(bits);
  const places = Array.from({ length: 30 }, () => random.below(reference.length));
  return forEvery(places, (i) => {
    const b = reference.access(i);
    const k = reference.rank(b, i);
    return equal([Number(v.access(i)), v.rank1(i), b ? v.select1(k) : v.select0(k)], [b, reference.rank(1, i), i]);
  });
}

export const shapeLemmas: readonly Lemma[] = [
  refines(
    "DynamicBitVector.shapes",
    "On a million bits of every shape, a run goes in and out, and the answers follow.",
    {
      forAll: variables({ shape: elementOf(Object.keys(BIT_SHAPES)), leafBits: oneOf(16_384, 2 ** 20) }).let(
        ({ shape }) => ({
          bits: BIT_SHAPES[shape].make(SIZE, new Random(shape), LONGEST_RANDOM),
        }),
      ),
      shows: ({ shape, bits, leafBits }, { fromWords }) => {
        const [random, length] = [new Random(`${shape} ${leafBits}`), lengthOf(bits)];
        const [v, at, b] = [fromWords(wordsIn(bits), length, { leafBits }), random.below(length), random.below(2)];
        for (let k = 0; k < INSERTED; k++) v.insert(at, b);
        const grown = agrees(v, [...sliced(bits, 0, at), ...run(b, INSERTED), ...sliced(bits, at, length)], random);
        for (let k = 0; k < INSERTED; k++) v.delete(at);
        return allOf(grown, agrees(v, bits, random));
      },
    },
  ),
];
