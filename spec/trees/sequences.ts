// The list functions of MathComp that only the tree theories use.

/** `flatten`. Several times faster than `flat`, on which the lemmas would spend most of their time. */
export const flatten = <T>(ss: readonly (readonly T[])[]): readonly T[] => ([] as readonly T[]).concat(...ss);

/** `foldr`. */
export const foldr = <T, R>(f: (x: T, rest: R) => R, z: R, s: readonly T[]): R =>
  s.reduceRight((rest, x) => f(x, rest), z);

/** `head`: the default stands in for the empty list. */
export const head = <T>(fallback: T, s: readonly T[]): T => (s.length > 0 ? s[0] : fallback);

/** `behead`. */
export const behead = <T>(s: readonly T[]): readonly T[] => s.slice(1);

/** `rcons`. */
export const rcons = <T>(s: readonly T[], x: T): readonly T[] => [...s, x];
