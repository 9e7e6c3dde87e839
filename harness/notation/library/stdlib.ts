// Coq's standard library, where it gives a name of MathComp or Isabelle another meaning.
import { add, type Natural, subtract } from "../values/naturals.js";
import type { List, Unary } from "../values/values.js";
import { INSTANT, op, type Row } from "./operation.js";
import { drop, find, tabulate, take } from "./sequences.js";

export const STDLIB: readonly Row[] = [
  op("List.nth nth : nat -> seq a -> a -> a", (i: Natural, s: List, other: unknown) => s[Number(i)] ?? other, INSTANT),
  op("List.last last : seq a -> a -> a", (s: List, other: unknown) => s.at(-1) ?? other, INSTANT),
  op("List.hd hd : a -> seq a -> a", (other: unknown, s: List) => s[0] ?? other, INSTANT),
  op("List.find find : pred a -> seq a -> option a", (p: Unary, s: List) => take(1, drop(find(p, s), s))),
  op("List.repeat repeat : a -> nat -> seq a", (x: unknown, n: Natural) => tabulate(n, () => x)),
  op("List.seq seq : nat -> nat -> seq nat", (first: Natural, n: Natural) => tabulate(n, (i) => add(first, i))),
  op("Peano.pred pred : nat -> nat", (n: Natural) => subtract(n, 1)),
];
