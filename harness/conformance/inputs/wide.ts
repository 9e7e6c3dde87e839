// A few cheap cases past the longest, at the widths where integers and blocks end.
import type { InputFamily, Plan, Recipe } from "../family.js";
import type { Shape } from "./input-family.js";
import { queried } from "./queried.js";

/** Arguments asked of one query on a wide input. */
const WIDE_PROBES = 64;

/** A declared `maxLength` stands in for the lengths past it, unless the other cases reach it already. */
export function wideLengths({ reach, limits }: Plan, lengthsAt: (power: number) => number[]): number[] {
  const lengths = reach.wide.flatMap(lengthsAt).map((length) => Math.min(length, limits.maxLength));
  return limits.maxLength > reach.longest ? [...new Set(lengths)] : [];
}

/** For each wide power of two, the lengths to try there and their shape. */
export const wideCases =
  (lengthsAt: (power: number) => number[], shape: Shape) =>
  (plan: Plan): Recipe[] =>
    wideLengths(plan, lengthsAt).map((size) => ({
      label: `wide-${size}`,
      size,
      build: (random) => queried(plan, shape(size, random, plan), random, WIDE_PROBES),
    }));

/**
 * Adds cases to the input families named. They join one whose shorter cases foretell their time, and go at its end,
 * since known-failures files of version 1 name cases by their places.
 */
export const extended = (
  sources: readonly InputFamily[],
  more: Readonly<Record<string, (plan: Plan) => Recipe[]>>,
): InputFamily[] =>
  sources.map((source) => ({
    ...source,
    recipes: (plan) => [...source.recipes(plan), ...(more[source.name]?.(plan) ?? [])],
  }));
