// The functions that are not written out: the spec's definitions, and what stands for the provers' libraries.
import type { Definition } from "../../../spec/definition.js";
import { definitions } from "../../../spec/definitions.js";
import {
  at,
  count,
  div,
  drop,
  index,
  iota,
  listUpdate,
  mod,
  monus,
  nth,
  replicate,
  sum,
  take,
  upt,
} from "../../../spec/prelude/index.js";
import type { SortShape } from "../../../spec/sorts.js";
import { isAtMost, isLess, sort, sorted, sortedWrt } from "../../../spec/suffix/classical-order.js";
import { butlast, distinct, funpow, hd, isPermutation, last, membersOf, tl } from "../../../spec/suffix/library.js";
import { identity, strictMono } from "../../../spec/suffix/sais/alphabet.js";
import { behead, flatten, foldr, head, rcons } from "../../../spec/trees/sequences.js";
import { sortOfShape } from "../../notation/sorts/shapes.js";
import { sortNamed } from "../../notation/sorts/sort.js";
import { canWrite } from "../print/notations.js";
import { arrowsOf, Term, word } from "../terms/term.js";
import { signatureOf, type Word } from "../terms/words.js";
import { BUILT_INS } from "./built-ins.js";
import { itemsOf } from "./data.js";
import { Arbitrary, Callable, type Evaluation } from "./evaluation.js";
import { applied, named, termOf } from "./values.js";

export type Meaning =
  | Word
  /** With the positions of those of the function's arguments that the word takes. */
  | readonly [Word, ...number[]]
  /** The function only calls the one that it is given, and guards the tests against what the logic leaves open. */
  | "its argument's result"
  /** The function makes any value of this sort from a table. */
  | { readonly anyOf: SortShape };

export type Vocabulary = ReadonlyMap<unknown, Meaning>;

const UNDER_OWN_NAME = {
  ...{ take, drop, nth, at, count, index, replicate, iota, upt, div, mod, sum },
  ...{ hd, tl, last, butlast, distinct, flatten, foldr, head, rcons, sort, sorted, sortedWrt },
} satisfies Partial<Record<Word, object>>;

const LIBRARY: Vocabulary = new Map<unknown, Meaning>([
  ...Object.entries(UNDER_OWN_NAME).map(([name, f]) => [f, name as Word] as const),
  [identity, "id"],
  [monus, "minus"],
  [listUpdate, "update"],
  [behead, "tl"],
  [isLess, "less"],
  [isAtMost, "atMost"],
  [isPermutation, "permutes"],
  [funpow, "iterate"],
  [membersOf, "members"],
  [strictMono, ["strictMono", 0]],
]);

const ROWS: ReadonlyMap<unknown, Definition> = new Map(
  definitions.map((row) => [row.mirror.step ?? row.mirror.under ?? row.mirror, row]),
);

/** The name of a function of the spec in the formal sources. */
export const sourceNameOf = (f: unknown): string | undefined => ROWS.get(f)?.name;

/** Whether a function is one of the claims, or stands for a library's function of the same meaning. */
export const isLibrary = (f: object): boolean => BUILT_INS.has(f) || LIBRARY.has(f);

const ALPHABET_MAP: SortShape = { kind: "function", from: [{ kind: "nat" }], to: { kind: "nat" } };

function definition(evaluation: Evaluation, { name, parameters, result, mirror }: Definition): Callable {
  const shapes = parameters.map(({ sort }) => sort);
  const call = (from: readonly SortShape[], args: readonly unknown[]): Term =>
    named(evaluation, name, sortOfShape({ kind: "function", from, to: result }), args);
  const names = parameters.map((parameter) => parameter.name);
  // The source's `nslexord r` is a set of pairs, which the spec mirrors as a test.
  if (name === "nslexord")
    return new Callable(names, (args) => {
      const [relation, x, y] = call(shapes, args).args;
      const pair = word("pair", x, y);
      return word("member", pair, new Term("name", name, [relation], sortNamed("set", pair.sort)));
    });
  if (!mirror.under) return new Callable(names, (args) => call(shapes, args));
  if (!mirror.step) return new Callable(["alpha", ...names], (args) => call([ALPHABET_MAP, ...shapes], args));
  const constants: SortShape = { kind: "tuple", parts: [ALPHABET_MAP, ...shapes.slice(1)] };
  return new Callable(["state", "x"], ([state, given]) => {
    // `try` finds the map only in a tuple that is written out.
    const parts = Array.isArray(given) ? given : itemsOf(termOf(evaluation, given, sortOfShape(constants)));
    return call([shapes[0], constants], [state, parts]);
  });
}

const placeholders = (count: number): string[] => ["x", "y", "z", "w"].slice(0, count);

/** Nothing for a function whose own code is to be read, as where this prover's library lacks the word. */
export function meaningOf(evaluation: Evaluation, vocabulary: Vocabulary, f: object): Callable | undefined {
  const row = ROWS.get(f);
  if (row) return definition(evaluation, row);
  const builtIn = BUILT_INS.get(f);
  if (builtIn) return new Callable(placeholders((f as () => void).length), (args) => builtIn(evaluation, ...args));
  const meaning = vocabulary.get(f) ?? LIBRARY.get(f) ?? [];
  if (meaning === "its argument's result") return new Callable(["f"], ([given]) => evaluation.callable(given).call([]));
  if (typeof meaning === "object" && "anyOf" in meaning)
    return new Callable(["table"], ([table]) => new Arbitrary(sortOfShape(meaning.anyOf), table));
  const [own, ...chosen] = [meaning].flat() as [Word?, ...number[]];
  if (!own || !(own === "members" || canWrite(evaluation.syntax, own))) return undefined;
  return new Callable(placeholders(arrowsOf(signatureOf(own)).length - 1), (args) =>
    applied(evaluation, own, ...(chosen.length > 0 ? chosen.map((i) => args[i]) : args)),
  );
}
