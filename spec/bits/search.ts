// Finding where a function on the naturals takes a value.

export type Interval = readonly [first: number, last: number];

/** MathComp's `ex_minn`: the least natural with a property that some natural is known to have. */
export function least(holds: (k: number) => boolean): number {
  let k = 0;
  while (!holds(k)) k++;
  return k;
}

/** `binarysearch` (tree_traversal.v): halves the interval until one point is left; `fallback` unless `g` is `i` there. */
export function binarysearch(i: number, g: (k: number) => number, fallback: number, [a, b]: Interval): number {
  if (b <= a) return g(a) === i ? a : fallback;
  const middle = a + Math.floor((b - a) / 2);
  return binarysearch(i, g, fallback, i <= g(middle) ? [a, middle] : [middle + 1, b]);
}

/** `Intervalsearch` (tree_traversal.v): the least of `fallback` and the points of the interval where `g` is `i`. */
export function intervalsearch(i: number, g: (k: number) => number, fallback: number, [a, b]: Interval): number {
  return least((k) => (a <= k && k <= b && g(k) === i) || k === fallback);
}
