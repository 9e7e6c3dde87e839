// The names that a piece of code declares, and those that it uses.
import type { AnyNode, Identifier, Node } from "acorn";

const isNode = (value: unknown): value is AnyNode => typeof (value as Node | undefined)?.type === "string";

/** Without the keys of objects and the names after a dot. */
function childrenOf(node: Node): AnyNode[] {
  const fixed = "computed" in node && !node.computed ? ["key", "property"] : [];
  return Object.entries(node)
    .flatMap(([field, child]) => (fixed.includes(field) ? [] : child))
    .filter(isNode);
}

function namesIn(pattern: AnyNode): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  return pattern.type === "AssignmentPattern" ? namesIn(pattern.left) : childrenOf(pattern).flatMap(namesIn);
}

/** At any depth. A pattern declares its own names. */
export function declaredNames(node: Node): Set<string> {
  const { id, params = [], param } = node as { id?: AnyNode; params?: AnyNode[]; param?: AnyNode };
  const patterns = [id, param, ...params, node.type.endsWith("Pattern") && node].filter(isNode);
  return new Set([...patterns.flatMap(namesIn), ...childrenOf(node).flatMap((child) => [...declaredNames(child)])]);
}

export type Place = Pick<Node, "start" | "end">;

/** The `.key` after a name, and the code to replace where the name is a module's. */
export interface Member {
  readonly key: string;
  readonly place: Place;
}

/** In the order of the text. */
export function references(node: AnyNode): { readonly name: Identifier; readonly member?: Member }[] {
  if (node.type === "Identifier") return [{ name: node }];
  // Module loaders call an imported function as `(0, module.f)(…)`.
  if (node.type === "CallExpression" && node.callee.type === "SequenceExpression") {
    const place = { start: node.start, end: node.callee.end + ")".length };
    const callee = references(node.callee).map(({ name, member }) => ({
      name,
      member: member && { ...member, place },
    }));
    return [...callee, ...node.arguments.flatMap(references)];
  }
  if (
    node.type === "MemberExpression" &&
    node.object.type === "Identifier" &&
    node.property.type === "Identifier" &&
    !node.computed
  )
    return [{ name: node.object, member: { key: node.property.name, place: node } }];
  return childrenOf(node)
    .flatMap(references)
    .sort((a, b) => a.name.start - b.name.start);
}
