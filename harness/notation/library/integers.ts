// The integers of Coq (`Z`), MathComp and Isabelle (`int`).
import {
  euclidean,
  floored,
  type Integer,
  magnitude,
  minus,
  negative,
  plus,
  remainderOf,
  times,
  truncated,
} from "../values/integers.js";
import { divide, gcd, multiply, power, remainder } from "../values/naturals.js";
import { compare } from "../values/values.js";
import { nullary, op, type Row } from "./operation.js";
import { tabulate } from "./sequences.js";

const unary = (names: string, run: (a: Integer) => Integer): Row => op(`${names} : int -> int`, run);
const binary = (names: string, run: (a: Integer, b: Integer) => Integer): Row =>
  op(`${names} : int -> int -> int`, run);

const isOdd = (a: Integer): boolean => remainder(magnitude(a), 2) === 1;
const divisor = (a: Integer, b: Integer): Integer => gcd(magnitude(a), magnitude(b));

function raised(base: Integer, exponent: Integer): Integer {
  const size = exponent < 0 ? 0 : power(magnitude(base), exponent);
  return base < 0 && isOdd(exponent) ? negative(size) : size;
}

export const INTEGERS: readonly Row[] = [
  nullary("Z0 : int", 0),
  op("int Z.of_nat Z_of_nat Z.of_N Posz : nat -> int", (n: Integer) => n),
  op("nat Z.to_nat Z.to_N : int -> nat", (a: Integer) => (a < 0 ? 0 : a)),
  op("absz Z.abs_nat Z.abs_N : int -> nat", magnitude),
  op("Z.b2z : bool -> int", (b: boolean) => Number(b)),
  unary("oppz Z.opp uminus", negative),
  unary("Z.abs abs", magnitude),
  unary("Z.sgn sgn", (a) => compare(a, 0)),
  unary("Z.succ", (a) => plus(a, 1)),
  unary("Z.pred", (a) => minus(a, 1)),
  binary("Z.add Zplus", plus),
  binary("Z.sub Zminus", minus),
  binary("Z.mul Zmult", times),
  binary("Z.div", floored),
  binary("Z.modulo", remainderOf(floored)),
  binary("Z.quot", truncated),
  binary("Z.rem", remainderOf(truncated)),
  binary("divz", euclidean),
  binary("modz", remainderOf(euclidean)),
  binary("Z.pow", raised),
  binary("Z.gcd gcdz", divisor),
  binary("Z.lcm lcmz", (a, b) => divide(multiply(magnitude(a), magnitude(b)), divisor(a, b))),
  op("exprz : int -> nat -> int", raised),
  op("Z.divide dvdz : rel int", (d: Integer, a: Integer) => remainder(magnitude(a), magnitude(d)) === 0),
  op("coprimez : rel int", (a: Integer, b: Integer) => divisor(a, b) === 1),
  op("Z.odd : pred int", isOdd),
  op("Z.even : pred int", (a: Integer) => !isOdd(a)),
  op("sumz : seq int -> int", (s: readonly Integer[]) => s.reduce((a, b) => plus(a, b), 0)),
  op("prodz : seq int -> int", (s: readonly Integer[]) => s.reduce((a, b) => times(a, b), 1)),
  op("upto : int -> int -> seq int", (a: Integer, b: Integer) =>
    tabulate(b < a ? 0 : plus(minus(b, a), 1), (i) => plus(a, i)),
  ),
  op("uptz : int -> int -> seq int", (a: Integer, b: Integer) => tabulate(b < a ? 0 : minus(b, a), (i) => plus(a, i))),
];

/** What each symbol or overloaded name for the naturals is for the integers. */
export const ON_INTEGERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ addn: "Z.add", subn: "Z.sub", minus: "Z.sub", muln: "Z.mul", expn: "exprz", dvdn: "Z.divide" },
    ...{ quotient: "Z.div", modulo: "Z.modulo", divn: "divz", modn: "modz", sumn: "sumz", prod_list: "prodz" },
    ...{ plus: "Z.add", times: "Z.mul", sum_list: "sumz", gcd: "Z.gcd", lcm: "Z.lcm", coprime: "coprimez" },
    ...{ odd: "Z.odd", even: "Z.even", of_bool: "Z.b2z", of_nat: "int", interval: "uptz", above: "Z.succ" },
  }),
);
