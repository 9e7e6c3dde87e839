// The spec's table of definitions, as operations.
import type { Definition } from "../../../spec/definition.js";
import { TooLarge } from "../../../spec/prelude/index.js";
import type { SortShape } from "../../../spec/sorts.js";
import { suffixDefinitions } from "../../../spec/suffix/definitions.js";
import { charge } from "../evaluation/meter.js";
import { type Unary, weightOf } from "../evaluation/values.js";
import { paired, sortOfShape, unpaired } from "../sorts/shapes.js";
import type { Row } from "./operation.js";

/** The spec computes with plain numbers. Below this, a sum of two is still exact. */
const LARGEST_ARGUMENT = 2 ** 52;

function exact<T>(value: T, largest: number): T {
  if (typeof value === "bigint" || (typeof value === "number" && value > largest)) {
    throw new TooLarge("a number is too large for the spec's definitions to be exact");
  }
  if (typeof value === "object" && value !== null) {
    for (const part of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value))
      exact(part, largest);
  }
  return value;
}

function forSpec(shape: SortShape, value: unknown): unknown {
  if (shape.kind !== "function") return unpaired(shape, exact(value, LARGEST_ARGUMENT));
  return (...args: unknown[]): unknown =>
    forSpec(
      shape.to,
      shape.from.reduce((f, part, i) => (f as Unary)(paired(part, args[i])), value),
    );
}

/** The spec is written to be read: the definitions on suffixes take quadratic time and more. */
function costOf(definition: Definition): (weight: number) => number {
  const steepness = suffixDefinitions.includes(definition) ? 1 / 8 : 1 / 400;
  return (weight) => 2 + weight + steepness * weight ** 2;
}

export function specOperation(definition: Definition): Row {
  const { name, parameters, result, mirror } = definition;
  const cost = costOf(definition);
  const shapes = parameters.map(({ sort }) => sort);
  const visitor = shapes.findIndex((shape) => shape.kind === "function" && shape.fallback);
  return {
    name,
    names: [name],
    origin: "spec",
    arity: shapes.length,
    visitor: visitor < 0 ? undefined : visitor,
    sort: () => sortOfShape({ kind: "function", from: shapes, to: result }),
    run(...args: unknown[]): unknown {
      charge(cost(weightOf(args)));
      const value = mirror(...(args.map((argument, i) => forSpec(shapes[i], argument)) as never[]));
      return paired(result, exact(value, Number.MAX_SAFE_INTEGER));
    },
  };
}
