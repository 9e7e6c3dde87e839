// Where the sides of a comparison meet, as `3 * n + 7` and `30007` do at 10000: a number that no literal gives away.
import { type Core, type Frame, freeVariablesOf, refersTo, subtermsOf, type Variable } from "../core.js";
import { compile } from "../evaluation/compile.js";
import { dominates, orderingsIn } from "../evaluation/facts.js";
import { unlessTooHard } from "../values/meter.js";
import type { Natural } from "../values/naturals.js";

const FARTHEST = 2 ** 40;

/** The least number that passes a test which, once passed, stays so. */
function firstPassing(passes: (n: number) => boolean): number | undefined {
  let high = 1;
  for (; !passes(high); high *= 2) if (high >= FARTHEST) return undefined;
  for (let step = high / 4; step >= 1; step /= 2) if (passes(high - step)) high -= step;
  return high;
}

/** For each comparison of a rising term with one that earlier variables fix, a search for the meeting point. */
export function crossingsIn(
  terms: readonly Core[],
  earlier: readonly Variable[],
  variable: Variable,
): ((frame: Frame) => number | undefined)[] {
  const isFixed = (term: Core): boolean => freeVariablesOf(term).every((used) => earlier.includes(used));
  const rises = (term: Core): boolean =>
    term.kind === "call" &&
    dominates(term, refersTo(variable)) &&
    freeVariablesOf(term).every((used) => used === variable || earlier.includes(used));
  return terms
    .flatMap(subtermsOf)
    .flatMap(orderingsIn)
    .map(({ lower, upper }) => (isFixed(upper) ? [lower, upper] : [upper, lower]))
    .filter(([rising, fixed]) => rises(rising) && isFixed(fixed))
    .map((sides) => {
      const [rising, fixed] = sides.map(compile);
      return (frame) =>
        unlessTooHard(() => {
          const [scratch, level] = [frame.slice(), fixed(frame) as Natural];
          return firstPassing((n) => (rising(Object.assign(scratch, { [variable.slot]: n })) as Natural) >= level);
        });
    });
}
