// Building the fast trees: what they hold afterwards, and how they refuse input that describes no tree.
import {
  allOf,
  anyOf,
  below,
  bitsOf,
  type Claim,
  type Domain,
  equal,
  type Lemma,
  listOf,
  mapped,
  nat,
  naturals,
  numberedTrees,
  oneOf,
  refinements,
  trees,
  tupleOf,
  variables,
} from "../../../harness/index.js";
import { DfudsTree, type OrdinalTree } from "../../../impl/index.js";
import { type Bits, count, drop, iota, sum, take } from "../../../spec/prelude/index.js";
import { findClose, numberOfNodes } from "../../../spec/trees/index.js";
import { argument, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { asBits, degreesOf, FAMILIES, type Family, SOURCE } from "./structures.js";

const MAX_NODES = 10 ** 9;

/** Where the bits stop being an encoding, and why. */
function faultInBits(B: Bits, prefix: Bits): string | undefined {
  const departure = prefix.findIndex((b, i) => B[i] !== b);
  if (departure >= 0) return `at position ${departure}, they depart from the prefix 110`;
  const body = drop(prefix.length, B);
  const end = prefix.length + findClose([true, ...body], 1) - 1;
  if (end < B.length) return `at position ${end}, the tree is already complete`;
  const missing = 1 + count(true, body) - count(false, body);
  return missing > 0 ? `at position ${B.length}, they end with ${missing} node(s) missing` : undefined;
}

function faultInDegrees(degrees: readonly number[]): string | undefined {
  const missingAfter = (n: number): number => 1 + sum(take(n, degrees)) - n;
  const end = iota(0, degrees.length).find((n) => missingAfter(n) === 0);
  if (end !== undefined) return `at position ${end}, the tree is already complete`;
  const missing = missingAfter(degrees.length);
  return missing > 0 ? `at position ${degrees.length}, they end with ${missing} node(s) missing` : undefined;
}

/** Sound sequences with one item removed, inserted or replaced. */
const damaged = <T>(sound: Domain<readonly T[]>, item: Domain<T>): Domain<readonly T[]> =>
  mapped(
    tupleOf(sound, nat, below(2), listOf(item, { maxLength: 1 })),
    "damaged sequence",
    ([items, at, removed, added]) => items.toSpliced(at % (items.length + 1), removed, ...added),
  );

const smallDegree = naturals({ reach: 3 });

const degreeLists = anyOf(
  listOf(smallDegree, { minLength: 1, reach: 8 }),
  damaged(mapped(numberedTrees(), "degrees", degreesOf), smallDegree),
);

const situations = (...reasons: readonly string[]): Record<string, (values: { fault?: string }) => boolean> =>
  Object.fromEntries(reasons.map((reason) => [reason, ({ fault }) => fault?.includes(reason) === true]));

function buildLemmas({ name, representation: { encode, prefix }, subjects }: Family<OrdinalTree>): Lemma[] {
  const refines = refinements(SOURCE, subjects);
  const onDefaults = refinements(SOURCE, subjects.slice(0, 1));
  const candidates = anyOf(
    bitsOf({ reach: 12, boundaries: [] }),
    damaged(mapped(numberedTrees(), "encoding", encode), oneOf(false, true)),
  );
  return [
    refines(`${name}.fromDegrees`, "Built from its degrees in pre-order, a tree holds the spec's encoding.", {
      forAll: { t: trees },
      factor: 0.5,
      shows: ({ t }, { fromDegrees }) => equal(asBits(fromDegrees(degreesOf(t)).toBits()), encode(t)),
    }),
    refines(`${name}.toBits`, "A tree gives back the bits that it was built from, in a form that builds it again.", {
      forAll: { t: trees },
      factor: 0.4,
      shows: ({ t }, { fromBits }) => equal(asBits(fromBits(fromBits(encode(t)).toBits()).toBits()), encode(t)),
    }),
    onDefaults(`${name}.fromBits`, "Bits are accepted if they encode a tree, and else refused at their first fault.", {
      forAll: variables({ B: candidates }).let(({ B }) => ({ fault: faultInBits(B, prefix) })),
      covering: { sound: ({ fault }) => fault === undefined, ...situations("already complete", "missing") },
      shows: ({ B, fault }, { fromBits }): Claim =>
        fault === undefined
          ? equal(asBits(fromBits(B).toBits()), B)
          : refuses(() => fromBits(B), `RangeError: the bits encode no tree: ${fault}`),
    }),
    onDefaults(`${name}.bad_degrees`, "Degrees that describe no tree are refused at their first fault.", {
      forAll: variables({ degrees: degreeLists }).let(({ degrees }) => ({ fault: faultInDegrees(degrees) })),
      assuming: { nonEmpty: ({ degrees }) => degrees.length > 0, faulty: ({ fault }) => fault !== undefined },
      covering: situations("already complete", "missing"),
      factor: 0.5,
      shows: ({ degrees, fault }, { fromDegrees }) =>
        refuses(() => fromDegrees(degrees), `RangeError: the degrees describe no tree: ${fault}`),
    }),
    onDefaults(`${name}.bad_degree`, "A degree that is no natural number is refused with its position.", {
      forAll: variables({ t: numberedTrees(), bad: notNatural }).and(({ t }) => ({ v: below(numberOfNodes(t)) })),
      factor: 0.25,
      shows: ({ t, v, bad }, { fromDegrees }) =>
        refuses(
          () => fromDegrees(degreesOf(t).with(v, argument(bad))),
          `RangeError: the degrees describe no tree: at position ${v}, ${bad} is not a number of children`,
        ),
    }),
    onDefaults(`${name}.limits`, "What is no list, has no node or has over 10^9 is refused before it is read.", {
      forAll: {},
      shows: (_, { fromBits, fromDegrees }) => {
        const mostBits = prefix.length + 2 * MAX_NODES - 1;
        const badCount = (n: number): string =>
          `RangeError: number of nodes ${n} is not an integer from 1 to ${MAX_NODES}`;
        return allOf(
          refuses(() => fromBits(argument("null")), "TypeError: bits must be array-like, not null"),
          refuses(() => fromDegrees(argument("null")), "TypeError: degrees must be array-like, not null"),
          refuses(() => fromBits({ length: mostBits + 1 }), outOfRange("number of bits", `${mostBits + 1}`, mostBits)),
          refuses(() => fromDegrees([]), badCount(0)),
          refuses(() => fromDegrees({ length: MAX_NODES + 1 }), badCount(MAX_NODES + 1)),
        );
      },
    }),
  ];
}

const withBlockBytes = (blockBytes: number): DfudsTree => DfudsTree.fromDegrees([0], { blockBytes });

export const buildRefinements: readonly Lemma[] = [
  ...FAMILIES.flatMap(buildLemmas),
  refinements(SOURCE, [{ name: "DfudsTree", operations: { withBlockBytes } }])(
    "DfudsTree.bad_blockBytes",
    "A block size outside 1 to 4096 is refused, and named.",
    {
      forAll: { size: anyOf<string>(oneOf("0"), outside(4096)) },
      assuming: { given: ({ size }) => size !== "undefined" },
      shows: ({ size }, { withBlockBytes }) =>
        refuses(
          () => withBlockBytes(argument(size)),
          `RangeError: blockBytes ${size} is not an integer from 1 to 4096`,
        ),
    },
  ),
];
