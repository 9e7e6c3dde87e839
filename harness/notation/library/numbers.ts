// ssrnat, div and prime.
import { charge } from "../values/meter.js";
import {
  add,
  divide,
  divisions,
  gcd,
  isPrime,
  larger,
  multiply,
  type Natural,
  power,
  remainder,
  smaller,
  subtract,
} from "../values/naturals.js";
import type { Binary, Unary } from "../values/values.js";
import { nullary, op, type Row } from "./operation.js";

const unary = (names: string, run: (n: Natural) => Natural): Row => op(`${names} : nat -> nat`, run);
const binary = (names: string, run: (m: Natural, n: Natural) => Natural): Row =>
  op(`${names} : nat -> nat -> nat`, run);
const relation = (names: string, run: (m: Natural, n: Natural) => boolean): Row => op(`${names} : rel nat`, run);

const truncLog = (base: Natural, n: Natural): number => divisions(base, n, (rest) => rest >= base);

function iterated(times: Natural, step: (value: unknown, i: number) => unknown, start: unknown): unknown {
  charge(Number(times));
  let value = start;
  for (let i = 0; i < times; i++) value = step(value, i);
  return value;
}

const factorial = (n: Natural): Natural =>
  iterated(n, (product, i) => multiply(product as Natural, i + 1), 1) as Natural;

export const NUMBERS: readonly Row[] = [
  nullary("O : nat", 0),
  op("succn S Suc Nat.succ above : nat -> nat", (n: Natural) => add(n, 1), {
    split: (n: Natural) => (n > 0 ? [[subtract(n, 1)]] : []),
  }),
  op("nat_of_bool of_bool Nat.b2n : bool -> nat", (b: boolean) => Number(b)),
  unary("predn Nat.pred", (n) => subtract(n, 1)),
  unary("double Nat.double", (n) => add(n, n)),
  unary("half Nat.div2 div2", (n) => divide(n, 2)),
  unary("uphalf", (n) => divide(add(n, 1), 2)),
  unary("factorial fact", factorial),
  unary("Nat.log2", (n) => truncLog(2, n)),
  unary("Nat.log2_up", (n) => (n > 1 ? truncLog(2, subtract(n, 1)) + 1 : 0)),
  unary("nat_of_ord of_nat N.of_nat N.to_nat", (n) => n),
  binary("addn plus Nat.add", add),
  binary("subn Nat.sub", subtract),
  binary("muln mult times Nat.mul", multiply),
  binary("divn quotient Nat.div", divide),
  binary("modn modulo Nat.modulo", remainder),
  binary("expn Nat.pow", power),
  binary("minn Nat.min", smaller),
  binary("maxn Nat.max", larger),
  binary("gcdn gcd Nat.gcd", gcd),
  binary("lcmn lcm Nat.lcm", (m, n) => divide(multiply(m, n), gcd(m, n))),
  binary(
    "binomial",
    (n, k) => iterated(k, (ways, i) => divide(multiply(ways as Natural, subtract(n, i)), i + 1), 1) as Natural,
  ),
  binary("trunc_log", truncLog),
  binary("up_log", (base, n) => (base > 1 && n > 1 ? truncLog(base, subtract(n, 1)) + 1 : 0)),
  binary("logn", (p, n) => (isPrime(p) ? divisions(p, n, (rest) => remainder(rest, p) === 0) : 0)),
  relation("leq le leb Nat.le Nat.leb le_dec le_lt_dec le_gt_dec", (m, n) => m <= n),
  relation("ltn lt Nat.lt Nat.ltb lt_dec", (m, n) => m < n),
  relation("geq ge ge_dec", (m, n) => m >= n),
  relation("gtn gt gt_dec", (m, n) => m > n),
  relation("eqn Nat.eqb beq_nat", (m, n) => m === n),
  relation("dvdn Nat.divide", (d, n) => remainder(n, d) === 0),
  relation("coprime", (m, n) => gcd(m, n) === 1),
  op("odd Nat.odd Nat.Odd : pred nat", (n: Natural) => remainder(n, 2) === 1),
  op("even Nat.even Nat.Even : pred nat", (n: Natural) => remainder(n, 2) === 0),
  op("prime : pred nat", isPrime),
  op("iteri : nat -> (nat -> a -> a) -> a -> a", (n: Natural, f: Binary, a: unknown) =>
    iterated(n, (value, i) => f(i)(value), a),
  ),
  op("iter Nat.iter : nat -> (a -> a) -> a -> a", (n: Natural, f: Unary, a: unknown) =>
    iterated(n, (value) => f(value), a),
  ),
];
