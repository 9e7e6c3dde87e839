// Numbers and lengths: mostly small, and often beside a number that the statement or the case already holds.
import type { Random } from "fast-check";
import { customDomain, type Domain } from "../../domains/domain.js";
import { between } from "../../domains/numbers.js";
import { add, divide, multiply, type Natural, power, subtract } from "../evaluation/naturals.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** The scale at which the items of a collection are drawn. */
export const AS_ITEM = 0;

const LONGEST_DRAWN = 70_000;
const ENUMERATED_AT_ONCE = 8;

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[random.nextInt(0, choices.length - 1)];

export const oneIn = (random: Random, n: number): boolean => random.nextInt(1, n) === 1;

const beside = (random: Random, n: Natural): Natural => subtract(add(n, pick(random, [0, 1, 1, 2, 2, 3])), 1);

function nearLiteral(random: Random, literals: readonly Natural[]): Natural {
  const large = literals.filter((literal) => literal > 2);
  const literal = pick(random, large.length > 0 ? large : [4, 8, 32]);
  const style = random.nextInt(0, 5);
  if (style === 0) return add(literal, random.nextInt(0, 40));
  return beside(
    random,
    multiply(literal, style > 2 ? 1 : style === 1 ? random.nextInt(2, 4) : pick(random, [2, ...large])),
  );
}

export function drawLength(random: Random, scale: number, { literals, measures }: Landmarks): number {
  if (scale === AS_ITEM) return random.nextInt(0, 4);
  const style = random.nextInt(0, 9);
  const landmark = style < 2 ? nearLiteral(random, literals) : beside(random, pick(random, [0, ...measures]));
  // A length in the thousands takes the time of many cases, so it waits for the larger scales.
  if (style < 3 && landmark <= Math.min(LONGEST_DRAWN, 300 * scale ** 2.2)) return Number(landmark);
  if (scale === 1) return random.nextInt(0, pick(random, [6, 6, 12, 12, 24, 48, 100]));
  const longest = 100 * scale;
  return style < 6
    ? Number(beside(random, 2 ** (Math.floor(Math.log2(longest)) - random.nextInt(0, 1))))
    : random.nextInt(0, longest);
}

function drawNatural(random: Random, scale: number, { literals, measures, peers, huge }: Landmarks): Natural {
  const style = random.nextInt(0, 11);
  if (scale === AS_ITEM || style < 3) return random.nextInt(0, style % 2 ? 3 : 9);
  const largest = Math.max(0, ...measures);
  if (style < 6 && largest > 0) return random.nextInt(0, Math.min(largest, 2 ** 31 - 3) + 2);
  if (style < 8 && measures.length > 0)
    return beside(random, pick(random, style === 7 && peers.length > 0 ? (peers as Natural[]) : measures));
  if (style === 8 || style === 9) return nearLiteral(random, literals);
  if (style < 11 || scale === 1) return random.nextInt(0, 70 * scale);
  const bits = random.nextInt(4, huge ? 66 : 12);
  return random.nextBoolean()
    ? beside(random, power(2, bits))
    : divide(multiply(power(2, bits), random.nextInt(0, 2 ** 30)), 2 ** 30);
}

function* towards(least: Natural, value: Natural): Generator<Natural> {
  for (let step = subtract(value, least); step > 0; step = divide(step, 2)) yield subtract(value, step);
}

export function numbersWithin({ least = 0, most, reach }: Wishes, landmarks: Landmarks): Domain<Natural> {
  const span = most === undefined ? Number.POSITIVE_INFINITY : most < least ? -1 : Number(subtract(most, least));
  if (span < ENUMERATED_AT_ONCE && typeof most === "number" && typeof least === "number") return between(least, most);
  const clamped = (value: Natural): Natural =>
    value < least ? least : most !== undefined && value > most ? most : value;
  return customDomain<Natural>({
    description: "natural",
    largestSize: span,
    ofSize: (size) => (size <= span ? [add(least, size)] : []),
    draw(random, scale) {
      if (reach && !oneIn(random, 12))
        return clamped(add(least, random.nextInt(0, reach + Math.floor(Math.log2(scale)))));
      const free = drawNatural(random, scale, landmarks);
      if (span < 2 ** 31 && (free !== clamped(free) || random.nextBoolean())) {
        const offsets = between(0, span);
        return add(least, offsets.build(offsets.draw(random, scale)));
      }
      return free === clamped(free) ? free : clamped(add(least, free));
    },
    shrink: (value) => towards(least, value),
    refit: (value, lost) => [
      ...new Set([value, subtract(value, Math.min(lost, 2 ** 31)), subtract(value, 1)].map(clamped)),
    ],
    sizeOf: (value) => Number(subtract(value, least)),
  });
}
