import type { Random } from "fast-check";
import type { Landmarks } from "./wishes.js";

/** The scale at which the items of a collection are drawn. */
export const AS_ITEM = 0;

/** Items stay small, however their collection is drawn. */
export const isAimed = ({ aimed }: Landmarks, scale: number): boolean => aimed && scale !== AS_ITEM;

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[random.nextInt(0, choices.length - 1)];

export const oneIn = (random: Random, n: number): boolean => random.nextInt(1, n) === 1;

/** One way to draw, chosen in proportion to its weight. */
export function weighted<T>(random: Random, ...ways: readonly (readonly [number, () => T])[]): T {
  let ticket = random.nextInt(
    1,
    ways.reduce((total, [weight]) => total + weight, 0),
  );
  const chosen = ways.findIndex(([weight]) => {
    ticket -= weight;
    return ticket <= 0;
  });
  return ways[chosen][1]();
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random.nextInt(0, i);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
