// Variables that name a long input, so that a counterexample is three words and not thousands of symbols.
import { customDomain, type Domain } from "../harness/index.js";

function* towards(low: number, value: number): Generator<number> {
  for (let step = value - low; step > 0; step = Math.floor(step / 2)) yield value - step;
}

/** Numbers that are only drawn: the least of them say no more than any other. */
const drawnOnly = (description: string, low: number, draw: Domain<number>["draw"]): Domain<number> => ({
  ...customDomain<number>({
    description,
    largestSize: 0,
    ofSize: () => [],
    draw: (random, scale) => draw(random, scale) as number,
    shrink: (value) => towards(low, value),
    sizeOf: () => 0,
  }),
  partial: true,
});

/** Fixes the random choices of a shape. */
export const variants: Domain<number> = drawnOnly("variant", 0, (random) => random.nextInt(0, 9999));

/** Spread evenly over the orders of magnitude; a third lie beside a power of two. A deep run goes further. */
export const sizesBetween = (low: number, high: number): Domain<number> =>
  drawnOnly(`${low}..${high}`, low, (random, scale) => {
    const size = Math.round(low * ((scale * high) / low) ** random.nextDouble());
    return random.nextInt(0, 2) > 0 ? size : Math.max(low, 2 ** Math.floor(Math.log2(size)) + random.nextInt(-1, 1));
  });

/** The family of the values that only a deep run tries. */
export const DEEP_FAMILY = "deep run";

/** The `usual` values, and in a deep run the others too. */
export const deepening = <T>(usual: readonly T[], others: readonly T[]): Domain<T> => ({
  ...customDomain<T>({
    description: `${usual.length} of ${usual.length + others.length} values, and in a deep run all`,
    largestSize: 0,
    ofSize: () => usual,
    draw: (random) => usual[random.nextInt(0, usual.length - 1)],
    shrink: () => [],
    sizeOf: () => 0,
  }),
  families: (scale = 1) => (scale > 1 ? others : []).map((recipe) => ({ family: DEEP_FAMILY, recipe })),
});
