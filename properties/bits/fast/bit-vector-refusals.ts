// What BitVector does with bad queries.
import { allOf, bit, bits, elementOf, forEvery, type Lemma, oneOf, variables } from "../../../harness/index.js";
import { replicate } from "../../../spec/prelude/index.js";
import { argument, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { digit, vectorRefinement as refinement } from "./vector-subjects.js";

const medium = variables({ s: bits, b: bit });
const BATCHES = ["rank0Many", "rank1Many", "select0Many", "select1Many"] as const;
const FEW = { factor: 0.4 } as const;

export const bitVectorRefusals: readonly Lemma[] = [
  refinement("BitVector.refuses_index", "access and pred refuse all but the index of a bit.", {
    forAll: variables({ s: bits, method: oneOf("access", "pred0", "pred1") }).and(({ s }) => ({
      bad: outside(s.length - 1),
    })),
    shows: ({ s, method, bad }, { from }) =>
      refuses(() => from(s)[method](argument(bad)), outOfRange("index", bad, s.length - 1)),
    ...FEW,
  }),
  refinement("BitVector.refuses_position", "rank and succ refuse all but a position up to the length.", {
    forAll: variables({ s: bits, method: oneOf("rank0", "rank1", "succ0", "succ1") }).and(({ s }) => ({
      bad: outside(s.length),
    })),
    shows: ({ s, method, bad }, { from }) =>
      refuses(() => from(s)[method](argument(bad)), outOfRange("position", bad, s.length)),
    ...FEW,
  }),
  refinement("BitVector.refuses_occurrence", "select refuses all but a natural, singly or in a batch.", {
    forAll: medium.and({ bad: notNatural }),
    shows: ({ b, s, bad }, { from }) => {
      const error = outOfRange("occurrence", bad, Number.MAX_SAFE_INTEGER);
      return allOf(
        refuses(() => from(s)[`select${digit(b)}`](argument(bad)), error),
        refuses(() => from(s)[`select${digit(b)}Many`]([0, argument(bad)]), error),
      );
    },
    ...FEW,
  }),
  refinement("BitVector.refuses_in_batch", "A batch of ranks refuses its first bad position, wherever it stands.", {
    forAll: medium.and(({ s }) => ({
      before: oneOf(0, 1, 6, 4102),
      bad: outside(s.length),
      past: oneOf(s.length + 1, 2 ** 31, 2 ** 32 - 2),
    })),
    shows: ({ b, s, before, bad, past }, { from }) => {
      const ask = (positions: ArrayLike<number>) => (): unknown => from(s)[`rank${digit(b)}Many`](positions);
      const good = replicate(before, 0);
      return allOf(
        refuses(ask([...good, argument(bad), past + 1]), outOfRange("position", bad, s.length)),
        refuses(ask(Uint32Array.from([...good, past, past + 1, 0, 0])), outOfRange("position", String(past), s.length)),
      );
    },
    ...FEW,
  }),
  refinement("BitVector.refuses_batch", "A batch refuses queries that are no list, and answers that do not fit them.", {
    forAll: { method: elementOf(BATCHES) },
    shows: ({ method }, { from }) => {
      const ask = (queries: unknown, given?: unknown) => (): unknown =>
        from("01")[method](queries as never, given as never);
      const misfit = "TypeError: answers must be a Float64Array of length 2";
      const both = new Float64Array(2);
      return allOf(
        refuses(ask(1), "TypeError: queries must be array-like, not 1"),
        forEvery([new Float64Array(1), new Float64Array(3), new Uint32Array(2), [0, 0], null], (given) =>
          refuses(ask([0, 1], given), misfit),
        ),
        refuses(ask(new Uint32Array(both.buffer, 0, 2), both), "TypeError: answers must not share the queries' buffer"),
      );
    },
  }),
];
