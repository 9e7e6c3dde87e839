import type { Definition } from "../../spec/definition.js";
import { definitions } from "../../spec/definitions.js";
import type { SortShape } from "../../spec/sorts.js";
import type { Json } from "../lemmas/engine/result.js";
import { abbreviated } from "../lemmas/values/show.js";
import { decode, encode, type SortBindings } from "../lemmas/values/sorted-json.js";
import { InputError } from "../support/input-error.js";
import { didYouMean, nearest } from "../support/nearest.js";

const byName = new Map(definitions.map((definition) => [definition.name, definition]));

export function definitionNamed(name: string): Definition {
  const found = byName.get(name);
  if (found) return found;
  throw new InputError(`unknown definition "${abbreviated(name, 60)}"${didYouMean(nearest(name, byName.keys()))}`);
}

const fallbackOf = (sort: SortShape): { value: unknown; to: SortShape; variable: SortShape } | undefined =>
  sort.kind === "function" && sort.fallback ? { ...sort.fallback, variable: sort.to } : undefined;

/** Applies a definition of the spec to arguments in JSON, and gives its value in JSON. */
export function applyDefinition(name: string, args: readonly unknown[]): Json {
  const { parameters, result, mirror } = definitionNamed(name);
  const written = parameters.filter(({ sort }) => !fallbackOf(sort));
  if (args.length !== written.length) {
    const names = written.map((parameter) => parameter.name).join(", ");
    throw new InputError(`${name} takes ${written.length} argument(s) (${names}), not ${args.length}`);
  }
  const bindings: SortBindings = new Map();
  const values = parameters.map((parameter) => {
    const fallback = fallbackOf(parameter.sort);
    if (fallback?.variable.kind === "variable") bindings.set(fallback.variable.name, fallback.to);
    if (fallback) return fallback.value;
    const position = written.indexOf(parameter);
    try {
      return decode(parameter.sort, args[position], bindings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`argument ${position + 1} (${parameter.name}) of ${name}: ${error.message}`);
    }
  });
  return encode(result, mirror(...(values as never[])), bindings);
}
