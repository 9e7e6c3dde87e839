// The provers' own small datatypes, held as a file's are.
import type { Operation } from "../core.js";
import { COMPARISON, SUM, UNIT } from "../sorts/small-types.js";
import type { DataType } from "../sorts/sort.js";
import { unspecified } from "../values/doubt.js";
import type { Natural } from "../values/naturals.js";
import { INSTANT, op, type Row } from "./operation.js";
import { constructorOf } from "./own-operations.js";

const row = (operation: Operation, ...others: readonly string[]): Row => ({
  ...operation,
  origin: "library",
  names: [operation.name, ...others],
  ...INSTANT,
});

const constructors = (data: DataType, ...others: readonly string[]): Row[] =>
  data.variants.map((variant, i) => row(constructorOf(data, variant), ...others.slice(i, i + 1)));

const comparison = (m: Natural, n: Natural): unknown => [m < n ? "Lt" : m > n ? "Gt" : "Eq"];

export const DATA_TYPES: readonly Row[] = [
  ...constructors(UNIT),
  ...constructors(SUM, "Inl", "Inr"),
  ...constructors(COMPARISON),
  op("Nat.compare : nat -> nat -> comparison", comparison),
  op("compare° : a -> a -> comparison", comparison, { admits: ["nat", "int"] }),
  op("Z.compare : Z -> Z -> comparison", comparison),
  op("undefined : a", () => unspecified("undefined")),
];
