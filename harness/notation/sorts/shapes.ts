// Between the sorts of statements and the shapes in the spec's table.
import type { SortShape } from "../../../spec/sorts.js";
import { functionSort, known, listSort, type Sort, sortNamed, Unknown } from "./sort.js";

/** Longer tuples become pairs nested to the right, as they are in Isabelle. */
export function sortOfShape(shape: SortShape, variables = new Map<string, Sort>()): Sort {
  const of = (part: SortShape): Sort => sortOfShape(part, variables);
  switch (shape.kind) {
    case "variable": {
      const sort = variables.get(shape.name) ?? new Unknown();
      variables.set(shape.name, sort);
      return sort;
    }
    case "list":
      return listSort(of(shape.of));
    case "set":
    case "tree":
      return sortNamed(shape.kind, of(shape.of));
    case "tuple":
      return shape.parts.map(of).reduceRight((right, left) => sortNamed("*", left, right));
    case "function":
      return functionSort(shape.from.map(of), of(shape.to));
    case "enum":
    case "record":
      return { name: shape.name, args: [], shape };
    default:
      return sortNamed(shape.kind);
  }
}

const hasWideTuple = (shape: SortShape): boolean =>
  shape.kind === "tuple"
    ? shape.parts.length > 2 || shape.parts.some(hasWideTuple)
    : shape.kind === "list" && hasWideTuple(shape.of);

/** A value of the spec with its tuples as nested pairs. */
export function paired(shape: SortShape, value: unknown): unknown {
  if (!hasWideTuple(shape)) return value;
  const items = value as readonly unknown[];
  if (shape.kind !== "tuple") return items.map((item) => paired((shape as { of: SortShape }).of, item));
  return shape.parts.map((part, i) => paired(part, items[i])).reduceRight((right, left) => [left, right]);
}

/** The inverse of `paired`. */
export function unpaired(shape: SortShape, value: unknown): unknown {
  if (!hasWideTuple(shape)) return value;
  const items = value as readonly unknown[];
  if (shape.kind !== "tuple") return items.map((item) => unpaired((shape as { of: SortShape }).of, item));
  const [first, ...parts] = shape.parts;
  const rest = parts.length === 1 ? [unpaired(parts[0], items[1])] : unpaired({ kind: "tuple", parts }, items[1]);
  return [unpaired(first, items[0]), ...(rest as unknown[])];
}

export function shapeOfSort(sort: Sort): SortShape {
  const { name, args, shape } = known(sort) ?? sortNamed("nat");
  const parts = args.map(shapeOfSort);
  if (shape) return shape;
  if (name === "nat" || name === "bool" || name === "dtree") return { kind: name };
  if (["int", "item", "char"].includes(name)) return { kind: "nat" };
  if (name === "set" || name === "tree") return { kind: name, of: parts[0] };
  if (name === "->") return { kind: "function", from: [parts[0]], to: parts[1] };
  if (name !== "*") return { kind: "list", of: parts[0] };
  return { kind: "tuple", parts: parts[1].kind === "tuple" ? [parts[0], ...parts[1].parts] : parts };
}
