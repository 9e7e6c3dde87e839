// What a Coq file's own types and predicates add to its scope.

import { recordLiteralOf } from "../elaboration/declare-records.js";
import { declareRelations } from "../elaboration/declare-relations.js";
import {
  declareAlias,
  declareTypes,
  isKnownAlready,
  type Meanings,
  meaningOf,
  meaningsOfType,
} from "../elaboration/declare-sorts.js";
import { isSortTerm } from "../elaboration/erased-arguments.js";
import type { Scope } from "../elaboration/scope.js";
import { constructorOf } from "../library/own-operations.js";
import { attempt, NotationError } from "../notation-error.js";
import { PROOF } from "../sorts/own-sorts.js";
import { isUniverse } from "../sorts/sort-terms.js";
import { type Binding, spineOf, type Term } from "../syntax/term.js";
import { argumentsIn, asRelation, asType, type Inductive } from "./coq-inductive.js";
import { restrictByProofs, withProofsErased } from "./coq-proof-fields.js";

/** A family of types with indices, such as MathComp's `leq_xor_gtn`, is read as the predicate that it is inhabited. */
function isPredicate({ sort, parameters, isRecord }: Inductive): boolean {
  if (sort && (argumentsIn(sort).fields.length > 0 || /^S?Prop$/.test(sort.text ?? ""))) return true;
  return !isRecord && parameters.some((own) => own.sort && !isUniverse(own));
}

/** `mirrorsSpec` says that the file is about the spec's dynamic trees, for which its generic `btree` then stands. */
export function coqTypeMeanings(group: readonly Inductive[], scope: Scope, mirrorsSpec: boolean): Meanings {
  if (group.every(isPredicate)) {
    const rules = group.flatMap(({ clauses, isRecord }) => [...clauses, ...(isRecord ? clauses[0].fields : [])]);
    const proofs = rules.map(
      ({ name }) => [name, { kind: "unreadable", reason: "is a proof, which has no value" }] as const,
    );
    return [...proofs.filter(([name]) => name !== "_"), ...declareRelations("coq", group.map(asRelation), scope)];
  }
  const [{ parameters }] = group;
  const value = parameters.find((own) => own.sort && !isUniverse(own));
  if (value) throw new NotationError("a type that depends on a value is not supported", value.at);
  const types = group.map(asType);
  const inside = scope.merge([...parameters, ...group].map(({ name }) => [name, { kind: "sort" }] as const));
  const { family, caveats } = declareTypes(
    "coq",
    parameters,
    types.map((type) => withProofsErased(type, inside)),
    scope,
  );
  if (isKnownAlready("coq", family[0]) && (mirrorsSpec || !/btree/.test(family[0].name))) return [];
  const meanings: Meanings = family.flatMap((data) => {
    const [variant] = data.variants;
    const literal =
      data.record && !variant.labels.includes(PROOF) && recordLiteralOf(constructorOf(data, variant), variant.labels);
    return [
      ...meaningsOfType("coq", data, caveats),
      ...(literal ? [[literal.name, meaningOf(literal, caveats)] as const] : []),
    ];
  });
  for (const [i, data] of family.entries()) restrictByProofs(data, types[i], inside.merge(new Map(meanings)));
  return meanings;
}

/** The meaning of `Definition name parameters := sort`, if that is what the value is. */
export function coqAlias(
  name: string,
  value: Term,
  scope: Scope,
  parameters: readonly Binding[] = [],
): Meanings | undefined {
  if (value.kind === "typed") return coqAlias(name, value.term, scope, parameters);
  if (value.kind === "binder" && value.binder === "lambda") {
    const isSort = !value.binding.sort || isUniverse(value.binding);
    return isSort ? coqAlias(name, value.body, scope, [...parameters, value.binding]) : undefined;
  }
  // `Definition square x := x * x` is no sort, so more than a bare parameter must show one.
  const inner = scope.merge(parameters.map((own) => [own.name, { kind: "sort" }] as const));
  const isTyped = parameters.every((own) => own.sort);
  const { head, args } = spineOf(value);
  const isLed =
    head.kind === "name"
      ? args.length > 0 && head.name !== "pred"
      : args.some((part) => isSortTerm({ term: part, scope }));
  if (!isSortTerm({ term: value, scope: inner }) || !(isTyped || isLed)) return undefined;
  const meanings = attempt(() => declareAlias("coq", name, parameters, value, scope));
  return meanings instanceof NotationError ? undefined : meanings;
}
