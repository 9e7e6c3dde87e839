// The spec's table of definitions, as operations.
import type { Definition } from "../../../spec/definition.js";
import { TooLarge } from "../../../spec/prelude/index.js";
import { func, nat, type SortShape } from "../../../spec/sorts.js";
import { suffixDefinitions } from "../../../spec/suffix/definitions.js";
import { saisDefinitions } from "../../../spec/suffix/sais/definitions/index.js";
import { treesDefinitions } from "../../../spec/trees/definitions.js";
import { paired, sortOfShape, unpaired } from "../sorts/shapes.js";
import { charge } from "../values/meter.js";
import { extentOf, type Unary } from "../values/values.js";
import type { Row } from "./operation.js";

/** The spec computes with plain numbers. Below this, a sum of two is still exact. */
const LARGEST_ARGUMENT = 2 ** 52;

function exact<T>(value: T, limit: number): T {
  if (extentOf(value).largest > limit)
    throw new TooLarge("a number is too large for the spec's definitions to be exact");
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

const LINEAR_THEORIES = ["Suffix", "Prefix", "List_Slice", "Valid_List", "List_Type"];

/** The spec is written to be read, and takes quadratic time on suffixes and on deep trees. */
function costOf(definition: Definition): (weight: number) => number {
  if (definition.cost) return definition.cost;
  const isQuadratic =
    (suffixDefinitions.includes(definition) && !LINEAR_THEORIES.includes(definition.place)) ||
    treesDefinitions.includes(definition);
  const steepness = saisDefinitions.includes(definition) ? 1 / 4 : isQuadratic ? 1 / 30 : 1 / 2000;
  return (weight) => 4 + weight / 2 + steepness * weight ** 2;
}

const ALPHABET_MAP = { name: "α", sort: func<[number], number>([nat], nat) };

export function specOperation(definition: Definition, cost = costOf(definition)): Row {
  const { name, parameters, result, mirror } = definition;
  const { under } = mirror;
  const mapped = under && {
    ...definition,
    name: `${name} α`,
    parameters: [ALPHABET_MAP, ...parameters],
    mirror: (alpha: never, ...args: never[]) => under(alpha, ...args),
  };
  const shapes = parameters.map(({ sort }) => sort);
  const visitor = shapes.findIndex((shape) => shape.kind === "function" && shape.fallback);
  return {
    name,
    names: [name],
    origin: "spec",
    arity: shapes.length,
    visitor: visitor < 0 ? undefined : visitor,
    mapped: mapped && specOperation(mapped, cost),
    sort: () => sortOfShape({ kind: "function", from: shapes, to: result }),
    run(...args: unknown[]): unknown {
      charge(cost(args.reduce<number>((total, argument) => total + extentOf(argument).weight, 0)));
      const value = mirror(...(args.map((argument, i) => forSpec(shapes[i], argument)) as never[]));
      return paired(result, exact(value, Number.MAX_SAFE_INTEGER));
    },
  };
}
