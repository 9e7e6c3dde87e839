// Numbers and lengths: mostly small, and often beside a number that the statement or the case already holds.
import type { Random } from "fast-check";
import { customDomain, type Domain } from "../../lemmas/domains/domain.js";
import { between } from "../../lemmas/domains/numbers.js";
import { magnitude } from "../values/integers.js";
import { add, divide, larger, multiply, type Natural, power, smaller, subtract } from "../values/naturals.js";
import { AS_ITEM, isAimed, oneIn, pick, weighted } from "./chance.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** The widest range that the random generator is asked for. */
const WIDEST_DRAW = 2 ** 30;
const ENUMERATED_AT_ONCE = 8;
const MOST_MODULI = 4;
const LONGEST_AIMED = 2 ** 16;
const USUAL_LENGTHS = [6, 6, 12, 12, 24, 48, 100];

const beside = (random: Random, n: Natural): Natural => subtract(add(n, pick(random, [0, 1, 1, 2, 2, 3])), 1);

function nearLiteral(random: Random, literals: readonly Natural[]): Natural {
  const literal = pick(random, literals.length > 0 ? literals : [4, 8, 32]);
  return weighted(
    random,
    [4, () => beside(random, literal)],
    [1, () => add(literal, random.nextInt(0, 40))],
    [1, () => beside(random, multiply(literal, random.nextInt(2, 4)))],
    [1, () => beside(random, multiply(literal, smaller(pick(random, [2, ...literals]), WIDEST_DRAW)))],
  );
}

export function drawLength(random: Random, scale: number, landmarks: Landmarks, room = 0): number {
  const { literals, measures } = landmarks;
  if (scale === AS_ITEM) return random.nextInt(0, 4);
  const reachable = isAimed(landmarks, scale) ? literals.filter((n) => n <= LONGEST_AIMED) : [];
  if (reachable.length > 0)
    return Number(pick(random, reachable)) * pick(random, [1, 1, 1, 2, 3]) + random.nextInt(0, 4);
  if (room > USUAL_LENGTHS[0] && !oneIn(random, 4))
    return pick(random, [1, 1, 2]) * room + random.nextInt(0, pick(random, [0, 3, room]));
  const longest = scale === 1 ? pick(random, USUAL_LENGTHS) : 100 * scale;
  const length = weighted(
    random,
    [5, () => random.nextInt(0, longest)],
    [scale === 1 ? 1 : 3, () => beside(random, 2 ** Math.floor(Math.log2(longest) - random.nextInt(0, 1)))],
    [literals.length > 0 ? 4 : 1, () => nearLiteral(random, literals)],
    [1, () => beside(random, pick(random, [0, ...measures()]))],
  );
  // A length in the thousands takes the time of many cases, so it waits for the larger scales.
  return length <= 500 * scale ** 2 ? Number(length) : random.nextInt(0, longest);
}

function drawNatural(random: Random, scale: number, landmarks: Landmarks): Natural {
  if (scale === AS_ITEM) return random.nextInt(0, pick(random, [2, 3, 9]));
  const measures = [0, ...landmarks.measures()];
  const { crossings } = landmarks;
  const powerOfTwo = (): Natural => power(2, random.nextInt(4, landmarks.huge ? 66 : 12));
  return weighted(
    random,
    [3, () => random.nextInt(0, pick(random, [3, 9]))],
    [3, () => random.nextInt(0, Math.min(Math.max(...measures) + 2, WIDEST_DRAW))],
    [2, () => beside(random, pick(random, measures))],
    [1, () => magnitude(pick(random, [0, ...landmarks.peers()]) as Natural)],
    [2, () => nearLiteral(random, landmarks.literals)],
    [2, () => random.nextInt(0, 70 * scale)],
    [isAimed(landmarks, scale) ? 10 : 0, () => beside(random, Math.max(...measures))],
    [scale > 1 ? 2 * crossings.length : 0, () => beside(random, pick(random, crossings)() ?? 0)],
    [scale > 1 ? 2 : 0, () => beside(random, powerOfTwo())],
    [scale > 1 ? 1 : 0, () => divide(multiply(powerOfTwo(), random.nextInt(0, WIDEST_DRAW)), WIDEST_DRAW)],
  );
}

/** Halving steps. Those come first that keep the remainders by the statement's divisors, as `n %% 7 = 3` asks. */
function* smallerThan(value: Natural, least: Natural, moduli: readonly Natural[]): Generator<Natural> {
  const strides: Natural[] = [1];
  for (const modulus of moduli.slice(0, MOST_MODULI)) strides.unshift(...strides.map((n) => multiply(n, modulus)));
  for (const stride of strides) {
    for (let steps = divide(subtract(value, least), stride); steps > 0; steps = divide(steps, 2))
      yield subtract(value, multiply(steps, stride));
  }
}

export function numbersWithin({ least = 0, most, reach }: Wishes, landmarks: Landmarks): Domain<Natural> {
  const span = most === undefined ? Number.POSITIVE_INFINITY : most < least ? -1 : Number(subtract(most, least));
  if (span < ENUMERATED_AT_ONCE && typeof most === "number" && typeof least === "number") return between(least, most);
  const clamped = (value: Natural): Natural => larger(least, smaller(value, most ?? value));
  function draw(random: Random, scale: number): Natural {
    if (reach && !oneIn(random, 12))
      return clamped(add(least, random.nextInt(0, reach + Math.floor(Math.log2(scale)))));
    const free = drawNatural(random, scale, landmarks);
    const fits = free === clamped(free);
    if (span > WIDEST_DRAW) return fits ? free : clamped(add(least, free));
    return fits && random.nextBoolean() ? free : add(least, between(0, span).draw(random, scale) as number);
  }
  return customDomain<Natural>({
    description: "natural",
    largestSize: span,
    ofSize: (size) => (size <= span ? [add(least, size)] : []),
    draw,
    shrink: (value) => smallerThan(value, least, landmarks.moduli),
    // An index follows its item when the list loses a piece in front of it.
    refit: (value, lost) => [
      ...new Set([0, Math.min(lost, WIDEST_DRAW), 1].map((shift) => clamped(subtract(value, Math.max(0, shift))))),
    ],
    sizeOf: (value) => Number(subtract(value, least)),
  });
}
