// Exercises of the spec: each definition on arbitrary arguments, and each lemma with all that it computes.
import { Set as FiniteSet, fromJS } from "immutable";
import type { Lemma } from "../../harness/index.js";
import { DEFAULT_PROFILE, DEFAULT_SEED } from "../../harness/lemmas/engine/profile.js";
import { Search } from "../../harness/lemmas/engine/search.js";
import { show } from "../../harness/lemmas/values/show.js";
import { Random } from "../../oracles/seeded-random.js";
import { definitions } from "../../spec/definitions.js";
import type { SortShape } from "../../spec/sorts.js";
import { answerOf, type Exercise, once } from "./exercise.js";

const CALLS = 1500;

/** Any value of the sort, whether or not it meets an invariant. Numbers and lengths are below `size`. */
function arbitrary(sort: SortShape, size: number, random: Random): unknown {
  const some = <T>(most: number, make: () => T): T[] => Array.from({ length: random.below(most) }, make);
  const of = (inner: SortShape, within = size): unknown => arbitrary(inner, within, random);
  switch (sort.kind) {
    case "nat":
    case "variable":
      return random.below(size);
    case "bool":
      return random.below(2) === 1;
    case "enum":
      return random.pick(sort.values);
    case "list":
      return some(sort.of.kind === "bool" ? 2 * size : size, () => of(sort.of));
    case "set":
      return FiniteSet(some(size, () => fromJS(of(sort.of))));
    case "tuple":
      return sort.parts.map((part) => of(part));
    case "record":
      return Object.fromEntries(Object.entries(sort.fields).map(([name, field]) => [name, of(field)]));
    case "tree":
      return { label: of(sort.of), children: some(Math.min(size, 4), () => of(sort, size >> 1)) };
    case "dtree": {
      if (random.below(size) === 0) return { kind: "leaf", bits: some(9, () => random.below(2) === 1) };
      const [left, right] = [of(sort, size >> 1), of(sort, size >> 1)];
      return {
        kind: "node",
        color: random.pick(["Red", "Black"]),
        left,
        num: random.below(9),
        ones: random.below(5),
        right,
      };
    }
    case "function": {
      const salt = random.below(2 ** 30);
      return (...args: unknown[]) => arbitrary(sort.to, size, new Random(`${salt} ${show(args)}`));
    }
  }
}

/** The logic has no errors, so the wording of one is no answer. */
const unspecified = (): string => "unspecified";

export const definitionExercises = (round: number): Exercise[] =>
  definitions.map(({ name, place, parameters, mirror }) => {
    const id = `${place} ${name}`;
    const calls = once(() => {
      const random = new Random(`${id} ${round}`);
      const argumentsOf = (size: number): unknown[] => parameters.map(({ sort }) => arbitrary(sort, size, random));
      return Array.from({ length: CALLS }, (_, call) => argumentsOf(2 + (call % 7)) as never[]);
    });
    return {
      id,
      run(note) {
        for (const args of calls()) note(answerOf(() => mirror(...args), unspecified));
      },
    };
  });

/** Arbitrary arguments seldom meet an invariant. A lemma's cases do, and here each hypothesis and side is an answer. */
export const tracedLemma = (lemma: Lemma, round: number): Exercise => ({
  id: `${lemma.id}, traced`,
  run(note) {
    const noted =
      <Args extends unknown[], Result>(part: (...args: Args) => Result) =>
      (...args: Args): Result => {
        const result = part(...args);
        note(show(result));
        return result;
      };
    const traced: Lemma = {
      ...lemma,
      exhaustiveTo: undefined,
      situations: [],
      hypotheses: lemma.hypotheses.map((hypothesis) => ({ ...hypothesis, test: noted(hypothesis.test) })),
      conclusion: noted(lemma.conclusion),
      subjects: { spec: lemma.subjects.spec, implementations: [] },
    };
    new Search(traced, { ...DEFAULT_PROFILE, small: 50, floor: 1 }, DEFAULT_SEED + round, note).run([]);
  },
});
