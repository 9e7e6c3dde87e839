// The notations that a file adds to the grammar.
import { applied, named, type Term } from "./term.js";

export interface Mixfix {
  /** Its symbols, with `_` for each operand: `_ <+> _`. */
  readonly key: string;
  /** A symbol, or the least power of an operator in the operand that stands there. */
  readonly parts: readonly (string | number)[];
  readonly power: number;
  /** Its one operand may be several with this between them, as in `[a; b; c]`. */
  readonly separator?: string;
}

export const keyOf = (parts: readonly (string | number)[]): string =>
  parts.map((part) => (typeof part === "string" ? part : "_")).join(" ");

export const symbolsOf = (rules: readonly Mixfix[]): string[] =>
  rules.flatMap(({ parts, separator = 0 }) => [...parts, separator].filter((part) => typeof part === "string"));

/** Where it stands: before or after a term, and whether it binds tighter than application. */
export function placeOf({ parts, power }: Mixfix, atomic: number): "atom" | "prefix" | "suffix" | "infix" {
  const isClosed = typeof parts.at(-1) === "string";
  if (typeof parts[0] === "string") return isClosed || power >= atomic ? "atom" : "prefix";
  return parts[0] >= atomic ? "suffix" : "infix";
}

const use = (key: string, at: number, args: readonly Term[]): Term => ({
  ...applied(named({ name: key, at }), args),
  spelling: { key, args },
});

/** The notations by which one with a separator is written out: an item before the rest, and the end. */
export const stepKeys = (key: string): [string, string] => [`${key} item`, `${key} end`];

export function termOf({ key, separator }: Mixfix, at: number, args: readonly Term[]): Term {
  const [item, end] = stepKeys(key);
  return separator ? args.reduceRight((rest, own) => use(item, at, [own, rest]), use(end, at, [])) : use(key, at, args);
}
