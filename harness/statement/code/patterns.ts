// Parameters and constants: the scopes that their patterns make.
import type { Expression, Node, Pattern, Statement } from "acorn";
import { deferred, refuse } from "../not-derived.js";
import { fieldOf, itemsFrom } from "./data.js";
import type { Evaluation } from "./evaluation.js";
import { declaredNames } from "./references.js";

export type Scope = (name: string) => unknown;

interface Reader extends Evaluation {
  lazily(node: Expression, scope: Scope): unknown;
}

export const unsupported = ({ type }: Node): never =>
  refuse(`it has a ${type.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase()}`.replace(/ a (?=[aeiou])/, " an "));

export function bind(reader: Reader, pattern: Pattern, value: unknown, outer: Scope): Scope {
  const field = (key: unknown): unknown => deferred(() => fieldOf(reader, value, key));
  switch (pattern.type) {
    case "Identifier":
      return (name) => (name === pattern.name ? value : outer(name));
    case "AssignmentPattern":
      return bind(reader, pattern.left, value === undefined ? reader.lazily(pattern.right, outer) : value, outer);
    case "ArrayPattern":
      return pattern.elements.reduce<Scope>((scope, element, i) => {
        if (element?.type !== "RestElement") return element ? bind(reader, element, field(i), scope) : scope;
        const rest = deferred(() => itemsFrom(reader, value, i));
        return bind(reader, element.argument, rest, scope);
      }, outer);
    case "ObjectPattern":
      return pattern.properties.reduce<Scope>((scope, property) => {
        if (property.type === "RestElement" || property.computed || property.key.type !== "Identifier")
          return unsupported(property);
        return bind(reader, property.value, field(property.key.name), scope);
      }, outer);
    default:
      return unsupported(pattern);
  }
}

/** A local function may speak of itself, or of a later constant, and must not find an outer namesake instead. */
export function withoutLater(scope: Scope, statements: readonly Statement[], from: Node): Scope {
  const later = statements
    .flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .flatMap(({ id }) => (id.start < from.start ? [] : id.type === "Identifier" ? id.name : [...declaredNames(id)]));
  return (name) => (later.includes(name) ? refuse(`${name} is used before its definition, or in it`) : scope(name));
}
