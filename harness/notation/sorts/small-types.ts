import { ownSort } from "./own-sorts.js";
import { type DataType, known, type Sort, Unknown, unify } from "./sort.js";

function dataType(name: string, parameters: readonly Unknown[], fields: Readonly<Record<string, Sort[]>>): DataType {
  const variants = Object.entries(fields).map(([own, sorts]) => ({ name: own, fields: sorts, labels: [] }));
  return { name, parameters, variants, family: [], sectional: [] };
}

const [LEFT, RIGHT] = [new Unknown(), new Unknown()];

export const UNIT: DataType = dataType("unit", [], { tt: [] });
export const SUM: DataType = dataType("sum", [LEFT, RIGHT], { inl: [LEFT], inr: [RIGHT] });
export const COMPARISON: DataType = dataType("comparison", [], { Eq: [], Lt: [], Gt: [] });

/** Gives an extensible record no further fields, unless it has some. */
export function closeRecord(sort: Sort): void {
  const { data, args = [] } = known(sort) ?? {};
  if (data?.record === "extensible") unify(args[args.length - 1], ownSort(UNIT));
}
