// Every public call of the fast code on arguments of any kind. A refusal and its words are an answer too.
import * as impl from "../../impl/index.js";
import type { Random } from "../../oracles/seeded-random.js";
import { TREE_SHAPES } from "../../oracles/shapes/trees.js";
import { answerOf, type Exercise, type Note } from "./exercise.js";
import { banded } from "./sizes.js";

type Call = (...args: never[]) => unknown;
/** A call and arguments that it accepts. */
type Usage = readonly [Call, ...unknown[]];

const ODD: readonly unknown[] = [
  ...[-1, -0, 0.5, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53],
  ...[0, 1, 2, 3, 31, 32, 33, 256, 1024, 1025, 4096, 4097, 2 ** 20, 2 ** 20 + 1],
  ...["", "1", "012", 1n, true, false, undefined, null, {}, [], [1], { length: -1 }, { length: 2 ** 40 }, Math.abs],
];

/** Another value, or the same with one part that is. */
function spoilt(value: unknown, size: number, random: Random): unknown {
  if (Array.isArray(value) && value.length > 0 && random.below(3) > 0) {
    const i = random.below(value.length);
    return random.pick([value.with(i, spoilt(value[i], size, random)), value.toSpliced(i, 1), [...value, value[i]]]);
  }
  if (value?.constructor === Object && random.below(3) > 0) {
    const key = random.pick([...Object.keys(value), "other"]);
    return { ...value, [key]: spoilt((value as Record<string, unknown>)[key], size, random) };
  }
  return random.below(3) === 0 ? size + random.between(-1, 1) : random.pick(ODD);
}

/** What a structure says of itself, since its fields are private. */
function described(answer: unknown): unknown {
  if (Object(answer) !== answer || ArrayBuffer.isView(answer) || answer?.constructor === Object) return answer;
  const { length, space, usesKernel, byteLength, nodeCount } = answer as Record<string, unknown>;
  return [String(answer), length, space, usesKernel, byteLength, nodeCount];
}

const misuse =
  (name: string, usages: (size: number, random: Random) => Usage[]) =>
  (round: number): Exercise[] =>
    banded(
      `odd arguments to ${name}`,
      round,
      [{ longest: 150, inputs: 150 }],
      (size) => size,
      (size, random: Random, note: Note) => {
        for (const [call, ...args] of usages(size, random)) {
          const spoiltAt = (i: number): unknown[] => args.with(i, spoilt(args[i], size, random));
          for (const given of [args, ...args.map((_, i) => spoiltAt(i))]) {
            note(answerOf(() => described(call(...(given as never[])))));
          }
        }
      },
    );

const methods = <T>(structure: T, names: readonly (keyof T)[], ...args: unknown[]): Usage[] =>
  names.map((name) => [(structure[name] as Call).bind(structure), ...args]);

const wordsOf = (size: number, random: Random): Uint32Array =>
  new Uint32Array(Math.ceil(size / 32)).map(() => random.below(2 ** 32));

export const bitMisuse: (round: number) => Exercise[] = misuse("the bit structures", (size, random) => {
  const [bits, i, options] = [[...random.bits(size)], random.between(0, size), { kernel: random.below(2) === 0 }];
  const [vector, string] = [impl.BitVector.from(bits, options), impl.BitString.from(bits)];
  return [
    [impl.BitVector.from, random.pick([bits, bits.join(""), bits.map(Boolean)]), options],
    [impl.BitVector.fromWords, wordsOf(size, random), size, options],
    ...methods(vector, ["access", "rank0", "rank1", "select0", "select1", "pred0", "pred1", "succ0", "succ1"], i),
    ...methods(vector, ["rank0Many", "rank1Many", "select0Many", "select1Many"], [i, 0, size], new Float64Array(3)),
    [impl.BitString.from, bits],
    [impl.BitString.fromWords, wordsOf(size, random), size],
    ...methods(string, ["access", "tail", "reverse"], i),
    ...methods(string, ["word"], i, Math.min(32, size - i)),
    ...methods(string, ["count", "cons"], random.below(2), i, size - i),
    ...methods(string, ["consWord"], random.below(33), random.below(2 ** 33)),
    ...methods(string, ["concat"], string),
    [(s, bit, at) => new impl.JacobsonRank(s, bit).rank(at), string, random.below(2), i],
  ];
});

const nodeSizes = (random: Random): object => ({ leafBits: random.magnitude(200), fanout: 2 + random.magnitude(9) });

export const dynamicMisuse: (round: number) => Exercise[] = misuse("DynamicBitVector", (size, random) => {
  const [bits, i] = [[...random.bits(size)], random.between(0, size)];
  const vector = impl.DynamicBitVector.from(bits, nodeSizes(random));
  return [
    [(options) => new impl.DynamicBitVector(options), nodeSizes(random)],
    [impl.DynamicBitVector.from, bits, nodeSizes(random)],
    [impl.DynamicBitVector.fromWords, wordsOf(size, random), size, nodeSizes(random)],
    ...methods(vector, ["access", "rank0", "rank1", "select0", "select1", "insert", "set", "delete"], i, i % 2),
    ...methods(vector, ["toString", "toWords"]),
  ];
});

export const treeMisuse: (round: number) => Exercise[] = misuse("the trees", (size, random) => {
  const degrees = random.pick(Object.values(TREE_SHAPES)).make(size + 1, random);
  const kinds = [
    [impl.LoudsTree, undefined],
    [impl.DfudsTree, { blockBytes: random.magnitude(70) }],
    [impl.DynamicLoudsTree, nodeSizes(random)],
  ] as const;
  return kinds.flatMap(([kind, options]): Usage[] => {
    const [tree, v] = [kind.fromDegrees(degrees), random.below(degrees.length)];
    const i = random.between(0, tree.degree(v));
    return [
      [kind.fromDegrees, degrees, options],
      [kind.fromBits, [...tree.toBits()], options],
      ...methods(tree, ["degree", "child", "parent", "childRank", "nextSibling", "previousSibling"], v, i),
      ...(tree instanceof impl.DfudsTree ? methods(tree, ["subtreeSize"], v) : []),
      ...(tree instanceof impl.DynamicLoudsTree ? methods(tree, ["removeLeaf", "insertLeaf", "toBits"], v, i) : []),
    ];
  });
});

export const textMisuse: (round: number) => Exercise[] = misuse("the text functions", (size, random) => {
  const letters = random.pick([2, 256, 2 ** 16]);
  const symbols = Array.from({ length: size }, () => random.below(letters));
  const text = random.pick([
    symbols,
    symbols,
    String.fromCharCode(...symbols),
    Uint16Array.from(symbols),
    Uint8Array.from(symbols),
  ]);
  const [sa, options] = [[...impl.suffixArray(text)], { kernel: random.below(2) === 0 }];
  const from = random.between(0, size);
  return [
    [impl.suffixArray, text, { ...options, alphabetSize: letters }],
    ...[impl.lcpArray, impl.bwt, impl.TextIndex.from].map((call): Usage => [call, text, sa, options]),
    [impl.inverseBwt, impl.bwt(text), options],
    ...methods(impl.TextIndex.from(text), ["count", "locate"], text.slice(from, from + random.below(4))),
  ];
});
