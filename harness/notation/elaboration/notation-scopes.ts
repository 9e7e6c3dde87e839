// Coq's scopes, which decide what a symbol or a numeral means.
import { NotationError } from "../notation-error.js";
import { isSort, type Sort } from "../sorts/sort.js";
import type { Term } from "../syntax/term.js";
import { type Meaning, type Scope, settingIn } from "./scope.js";

export const OPEN_SCOPES = "open scopes";

/** The one opened last comes first. */
export const openScopes = (scope: Scope): readonly string[] => settingIn(scope, OPEN_SCOPES) ?? ["nat_scope"];

export const withOpen = (scope: Scope, name: string): Scope =>
  scope.set(OPEN_SCOPES, { kind: "setting", words: [name, ...openScopes(scope)] });

const DELIMITED: ReadonlyMap<string, string> = new Map(
  Object.entries({ N: "nat", num: "N", B: "bool", R: "ring", O: "order", SEQ: "seq", coq_nat: "nat" }),
);

export const delimiterKey = (delimiter: string): string => `delimiter ${delimiter}`;

export const delimitedBy = (scope: Scope, delimiter: string): string =>
  settingIn(scope, delimiterKey(delimiter))?.[0] ?? `${DELIMITED.get(delimiter) ?? delimiter}_scope`;

/** Where a file keeps that it has declared a scope. */
export const scopeKey = (name: string): string => `scope ${name}`;

/** The naturals are an ordered sort, so that what is said of any such sort can be tried on them. */
const NATURAL = /^(nat|N|order)_scope$/;
const INTEGRAL = /^(Z|int|ring)_scope$/;
const WITHOUT_NUMBERS =
  /^(list|seq|bool|type|core|fun|function|pair|form|big|program|signature|string|char|set)_scope$/;

const hasNumbers = (scope: Scope, name: string): boolean =>
  NATURAL.test(name) || INTEGRAL.test(name) || !(WITHOUT_NUMBERS.test(name) || scope.has(scopeKey(name)));

/** The sort of the numerals and signs of arithmetic here. */
export function numbersIn(scope: Scope, at: number): "nat" | "int" {
  const name = openScopes(scope).find((open) => hasNumbers(scope, open)) ?? "nat_scope";
  if (INTEGRAL.test(name)) return "int";
  if (NATURAL.test(name)) return "nat";
  throw new NotationError(`${name} is open, and only naturals and integers are supported`, at);
}

/** Where a file keeps the meaning of a notation in a scope. One without a scope holds in all. */
export const notationKey = (key: string, name = ""): string => `${key} in ${name}`;

/** The file's own meaning of the symbols with which the term was written. */
export function ownNotation(term: Term, scope: Scope, expected?: Sort): Meaning | undefined {
  const { spelling } = term;
  if (!spelling || !scope.has(spelling.key)) return undefined;
  // Between propositions, these signs are connectives.
  if (/^_ [+*] _$/.test(spelling.key) && expected && isSort(expected, "bool")) return undefined;
  const isArithmetic =
    /^_ ([-+*/^<>]|[<>]=) _$/.test(spelling.key) && term.kind === "apply" && term.head.kind === "builtin";
  for (const name of ["", ...openScopes(scope)]) {
    const meaning = scope.get(notationKey(spelling.key, name));
    if (meaning || (isArithmetic && name && hasNumbers(scope, name))) return meaning;
  }
  return undefined;
}
