// Repeat: the loop combinators (the paper's Figure 10).

/** One round of a loop: from the accumulator, and what the loop only reads, to the next accumulator. */
export type Step<A, B> = (acc: A, observed: B) => A;

/** `repeatatm`: applies `g` at most `n` times, and stops as soon as `f` holds. */
export function repeatatm<A, B>(n: number, f: (acc: A, observed: B) => boolean, g: Step<A, B>, acc: A, observed: B): A {
  return n === 0 || f(acc, observed) ? acc : repeatatm(n - 1, f, g, g(acc, observed), observed);
}

/** `repeat`: applies `f` exactly `n` times. */
export const repeat = <A, B>(n: number, f: Step<A, B>, a: A, b: B): A => repeatatm(n, () => false, f, a, b);
