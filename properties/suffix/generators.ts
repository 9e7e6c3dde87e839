// Variables for lemmas about texts. Steering changes only how often a value is drawn, never which values there are.
import type { Random } from "fast-check";
import { anyOf, type Domain, listOf, texts, textsOf, upTo, validTexts } from "../../harness/index.js";
import { take, upt } from "../../spec/prelude/index.js";
import { absIsLms } from "../../spec/suffix/index.js";
import type { Text } from "../../spec/suffix/library.js";

/** One random draw in this many ignores the steering, so that hypotheses also fail. */
const UNSTEERED = 8;

type Proposal<T> = (random: Random, scale: number) => T | undefined;

/** The same domain, with most random values proposed. Small cases and shrinking stay as they are. */
export function steered<T>(domain: Domain<T>, propose: Proposal<T>): Domain<T> {
  return {
    ...domain,
    draw(random, scale) {
      const proposal = random.nextInt(1, UNSTEERED) > 1 ? propose(random, scale) : undefined;
      return proposal === undefined || !domain.recipeOf ? domain.draw(random, scale) : domain.recipeOf(proposal);
    },
  };
}

export const drawFrom = <T>(domain: Domain<T>, random: Random, scale: number): T =>
  domain.build(domain.draw(random, scale));

export const pick = <T>(values: readonly T[], random: Random): T | undefined =>
  values[random.nextInt(0, Math.max(0, values.length - 1))];

export const shortTexts: Domain<Text> = textsOf({ reach: 6, alphabets: [2, 3, 3, 5] });

/** Texts whose letters need a whole byte, or more. */
export const wideTexts: Domain<Text> = textsOf({ alphabets: [2, 3, 4, 12, 256, 1000] });

/** Valid lists and, half of the time, any lists: for lemmas that assume validity. */
export const maybeValid: Domain<Text> = anyOf(validTexts, texts);

/** The positions of a list, and two more, since few lemmas bound them. */
export const positionIn = (xs: readonly unknown[]): Domain<number> => upTo(xs.length + 1);

/** The same positions, mostly those that pass the test. */
export const positionWhere = (xs: readonly unknown[], wanted: (i: number) => boolean): Domain<number> =>
  steered(positionIn(xs), (random) => pick(upt(0, xs.length + 1).filter(wanted), random));

export const lmsPositionIn = (T: Text): Domain<number> => positionWhere(T, (i) => absIsLms(T, i));

/** Any list of the domain; mostly one that shares a prefix with `xs`, stops inside it, or goes on from it. */
export const relativeOf = (xs: Text, domain: Domain<Text> = shortTexts): Domain<Text> =>
  steered(domain, (random, scale) => {
    const shared = take(random.nextInt(0, xs.length + 1), xs);
    return random.nextInt(0, 3) === 0 ? shared : [...shared, ...take(4, drawFrom(domain, random, scale))];
  });

/** Any list of positions; mostly a selection of `wanted`, in its order or with one pair of neighbours swapped. */
export const selectionOf = (xs: readonly unknown[], wanted: () => readonly number[]): Domain<readonly number[]> =>
  steered(listOf(positionIn(xs), { reach: 4 }), (random) => {
    const kept = wanted().filter(() => random.nextInt(0, 3) > 0);
    return random.nextInt(0, 3) === 0 ? withSwap(kept, random) : kept;
  });

/** The list with one pair of neighbours exchanged. */
export function withSwap<T>(xs: readonly T[], random: Random): readonly T[] {
  if (xs.length < 2) return xs;
  const i = random.nextInt(1, xs.length - 1);
  return xs.toSpliced(i - 1, 2, xs[i], xs[i - 1]);
}

/** The same positions, mostly from `low` to `high`. */
export const positionBetween = (xs: readonly unknown[], low: number, high: number): Domain<number> =>
  positionWhere(xs, (i) => low <= i && i <= high);
