import { mapped } from "../../lemmas/domains/combine.js";
import { customDomain, type Domain } from "../../lemmas/domains/domain.js";
import { type Integer, magnitude, minus, negative, plus } from "../values/integers.js";
import { numbersWithin } from "./numbers.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** Naturals with a sign, or counted from a bound that a hypothesis sets. */
export function integersWithin({ least, most }: Wishes, landmarks: Landmarks): Domain<Integer> {
  const isNearZero = (least === undefined || least < 0) && (most === undefined || most > 0);
  if (least !== undefined && (most !== undefined || !isNearZero))
    return mapped(numbersWithin({ most: most === undefined ? most : minus(most, least) }, landmarks), "integer", (n) =>
      plus(least, n),
    );
  const naturals = numbersWithin({}, landmarks);
  if (most !== undefined && !isNearZero) return mapped(naturals, "integer", (n) => minus(most, n));
  return customDomain<Integer>({
    description: "integer",
    ofSize: (size) => (size === 0 ? [0] : [size, -size]),
    draw: (random, scale) => (random.nextBoolean() ? negative : magnitude)(naturals.draw(random, scale) as Integer),
    *shrink(value) {
      for (const smaller of naturals.shrink(magnitude(value)))
        yield value < 0 ? negative(smaller as Integer) : (smaller as Integer);
      if (value < 0) yield magnitude(value);
    },
    refit: (value) => [value],
    sizeOf: (value) => Number(magnitude(value)),
  });
}
