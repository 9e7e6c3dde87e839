// A clash of sorts is often one of definitions: the user meant another `rank` than the one that was used.
import { definitions } from "../../../spec/definitions.js";
import type { Operation } from "../core.js";
import { sortText } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import type { Scope } from "./scope.js";

const places = new WeakMap<Operation["run"], string>();

function originOf({ name, origin, run }: Operation, syntax: Syntax, standsIn: boolean): string {
  const place = places.get(run);
  if (standsIn)
    return `the ${origin === "spec" ? "spec" : "library"}'s, standing in for the file's, which cannot be read`;
  if (origin === "file") return place ? `the one from ${place}` : "the file's own";
  if (origin === "spec") return `the spec's, from ${definitions.find((row) => row.name === name.split(" ")[0])?.place}`;
  if (/^(Node|Bnode|Bleaf|MkD)$/.test(name)) return "the spec's";
  return syntax === "isabelle"
    ? "Isabelle/HOL's"
    : name.includes(".")
      ? "that of Coq's standard library"
      : "the library's";
}

/** Says which definition `name` stood for. */
export const definitionUsed = (name: string, operation: Operation, syntax: Syntax, standsIn: boolean): string =>
  `${name} here is ${originOf(operation, syntax, standsIn)}, of sort ${sortText(operation.sort())}`;

/** Marks the definitions of an imported file with its name. Those that it has imported keep theirs. */
export function fromPlace(scope: Scope, place: string): Scope {
  for (const meaning of scope.values())
    if (meaning.kind === "defined" && meaning.operation.origin === "file")
      places.set(meaning.operation.run, places.get(meaning.operation.run) ?? place);
  return scope;
}

/** The end of a message about a clash: the definitions that asked for one sort and gave the other. */
export const definitionsIn = (...uses: readonly ((() => string) | undefined)[]): string =>
  [...new Set(uses.flatMap((used) => (used ? `; ${used()}` : [])))].join("");
