// Booleans, pairs, options and functions. The connectives are evaluated lazily; these rows serve `foldr andb`.
import { type Binary, equal, type List, type Made, type Unary } from "../values/values.js";
import { INSTANT, nullary, op, type Row } from "./operation.js";

function fixpoint(step: Binary, argument: unknown): unknown {
  const f: Unary = step((x: unknown) => f(x));
  return f(argument);
}

export const LOGIC: readonly Row[] = [
  nullary("true True : bool", true),
  nullary("false False : bool", false),
  op("negb not Not : bool -> bool", (a: boolean) => !a),
  op("andb and : bool -> bool -> bool", (a: boolean, b: boolean) => a && b),
  op("orb or : bool -> bool -> bool", (a: boolean, b: boolean) => a || b),
  op("addb xorb : bool -> bool -> bool", (a: boolean, b: boolean) => a !== b),
  op("implies : bool -> bool -> bool", (a: boolean, b: boolean) => !a || b),
  op("implb : bool -> bool -> bool", (a: boolean, b: boolean) => !a || b),
  op("iff eqb Bool.eqb : bool -> bool -> bool", (a: boolean, b: boolean) => a === b),
  op("is_true : bool -> bool", (a: boolean) => a),
  op("if : bool -> a -> a -> a", (test: boolean, a: unknown, b: unknown) => (test ? a : b)),
  op("eq eq_op pred1 xpred1 eqseq : a -> a -> bool", equal),
  op("pair Pair : a -> b -> a * b", (a: unknown, b: unknown) => [a, b], { split: (pair: List) => [pair], ...INSTANT }),
  op("fst : a * b -> a", (pair: List) => pair[0]),
  op("snd : a * b -> b", (pair: List) => pair[1]),
  op("alias : a -> a -> a", (a: unknown, _name: unknown) => a, { split: (a: unknown) => [[a, a]] }),
  nullary("None : option a", []),
  op("Some some : a -> option a", (a: unknown) => [a], {
    split: (option: List) => (option.length > 0 ? [option] : []),
  }),
  op("odflt : a -> option a -> a", (fallback: unknown, option: List) => option[0] ?? fallback),
  op("omap map_option option_map : (a -> b) -> option a -> option b", (f: Unary, option: List) =>
    option.map((a) => f(a)),
  ),
  op("id idfun nosimpl locked : a -> a", (a: unknown) => a, INSTANT),
  op("isSome : option a -> bool", (option: List) => option.length > 0),
  op("fix : ((a -> b) -> a -> b) -> a -> b", fixpoint, INSTANT),
  op("@ : (a -> b) -> a -> b", (f: Unary, a: unknown) => f(a), INSTANT),
  op("comp compose : (b -> c) -> (a -> b) -> a -> c", (f: Unary, g: Unary, a: unknown) => f(g(a)), INSTANT),
  op("flip : (a -> b -> c) -> b -> a -> c", (f: Binary, b: unknown, a: unknown) => f(a)(b), INSTANT),
  op("made_rising : (a -> b) -> bool", ({ leastStep = -1 }: Made) => leastStep >= 0),
  op("made_strictly_rising : (a -> b) -> bool", ({ leastStep = -1 }: Made) => leastStep > 0),
  op("predT xpredT : a -> bool", (_a: unknown) => true),
  op("pred0 xpred0 : a -> bool", (_a: unknown) => false),
  op("predC xpredC : pred a -> a -> bool", (p: Unary, a: unknown) => !p(a)),
  op("predI xpredI : pred a -> pred a -> a -> bool", (p: Unary, q: Unary, a: unknown) => p(a) && q(a)),
  op("predU xpredU : pred a -> pred a -> a -> bool", (p: Unary, q: Unary, a: unknown) => p(a) || q(a)),
];
