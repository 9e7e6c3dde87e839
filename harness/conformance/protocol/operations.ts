// The families and operations of the adapter protocol.
import type { Family } from "../result.js";

export const HELLO = "hello 1";

const BIT_QUERIES = { access: 1, rank1: 1, rank0: 1, select1: 1, select0: 1 };
const TREE_QUERIES = { degree: 1, child: 2, parent: 1 };

/** For each operation but `load`, the arguments in one group. `encode` takes a sequence instead. */
export const ARITY: Readonly<Record<Family, Readonly<Record<string, number>>>> = {
  bits: BIT_QUERIES,
  dyn: { size: 0, ...BIT_QUERIES, insert: 2, delete: 1, set: 2 },
  louds: { ...TREE_QUERIES, encode: 0 },
  dfuds: { ...TREE_QUERIES, size: 1, encode: 0 },
  text: { sa: 0, lcp: 0, bwt: 0 },
};

export const FAMILIES: readonly Family[] = Object.keys(ARITY) as Family[];

export const ALL_OPERATIONS: readonly string[] = FAMILIES.flatMap((family) =>
  Object.keys(ARITY[family]).map((op) => `${family}.${op}`),
);

export const isUpdate = (op: string): boolean => op === "insert" || op === "delete" || op === "set";

export const isTree = (family: Family): family is "louds" | "dfuds" => family === "louds" || family === "dfuds";

/** The operations of one family among full names such as `bits.rank1`, in the protocol's order. */
export const offeredIn = (family: Family, ops: readonly string[]): string[] =>
  Object.keys(ARITY[family]).filter((op) => ops.includes(`${family}.${op}`));

/** Splits a full name; undefined when the protocol has no such request. */
export function operationNamed(name: string): { family: Family; op: string } | undefined {
  const family = FAMILIES.find((candidate) => name.startsWith(`${candidate}.`));
  const op = name.slice(name.indexOf(".") + 1);
  return family && (op === "load" || Object.hasOwn(ARITY[family], op)) ? { family, op } : undefined;
}
