/** The inputs that a library accepts. Lengths count bits, nodes or symbols. */
export interface Limits {
  readonly minLength?: number;
  readonly maxLength?: number;
  /** For `text` and `seq`. Default 0. */
  readonly minSymbol?: number;
  /** For `text` and `seq`. Default 255. */
  readonly maxSymbol?: number;
}

const LARGEST_SYMBOL = 2 ** 32 - 1;

/** `unit` is what the lengths count: a tree has at least its root. */
export function withDefaults(limits: Limits | undefined, unit: string): Required<Limits> {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, minSymbol = 0, maxSymbol = 255 } = limits ?? {};
  return {
    minLength: Math.max(minLength, unit === "node" ? 1 : 0),
    maxLength,
    minSymbol,
    maxSymbol: Math.min(maxSymbol, LARGEST_SYMBOL),
  };
}
