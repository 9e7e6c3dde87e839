// Coq's `Inductive`, `Variant` and `Record`, as they are written.
import type { SourceRelation } from "../elaboration/declare-relations.js";
import type { SourceType, SourceVariant } from "../elaboration/declare-sorts.js";
import { NotationError } from "../notation-error.js";
import type { CoqParser } from "../syntax/coq-parser.js";
import { applied, type Binding, bound, joined, named, operandsOf, spineOf, type Term } from "../syntax/term.js";

interface Clause extends Binding {
  /** What stands before the colon, or after `of`. */
  readonly fields: readonly (Binding & { readonly coerces?: boolean })[];
  readonly coerces?: boolean;
}

export interface Inductive extends Binding {
  readonly parameters: readonly Binding[];
  readonly clauses: readonly Clause[];
  readonly isRecord: boolean;
}

const UNNAMED = "_";

/** SSReflect's `of A & B`, mixed with named binders. */
function binders(parser: CoqParser): Binding[] {
  const found: Binding[] = [];
  for (;;) {
    const { text, at } = parser.peek();
    if (text === "of" || parser.sees("&")) {
      found.push({ name: UNNAMED, at, sort: parser.next() && parser.expression() });
      continue;
    }
    const group = parser.bindingGroup();
    if (!group) return found;
    found.push(...group);
  }
}

function clause(parser: CoqParser): Clause {
  const [head, fields] = [parser.name(), binders(parser)];
  const coerces = parser.accept(":>");
  return { ...head, fields, coerces, sort: coerces || parser.accept(":") ? parser.expression() : undefined };
}

function recordClause(parser: CoqParser, type: Binding): Clause {
  const head = parser.sees("{") ? { name: `Build_${type.name}`, at: type.at } : parser.name();
  parser.expect("{");
  const fields = parser.repeated((): Clause["fields"][number] | undefined => {
    if (parser.sees("}")) return undefined;
    const { name, at, fields: parameters, coerces, sort = parser.fail('":"') } = clause(parser);
    if (!parser.sees("}")) parser.expect(";");
    return { name, at, coerces, sort: bound("forall", parameters, sort) };
  });
  return parser.before("}", { ...head, fields });
}

/** `{` opens a record's fields, unless more of a constructor follows its `}`. */
function seesRecord(parser: CoqParser): boolean {
  if (parser.sees("{")) return true;
  if (!parser.sees("{", 1)) return false;
  let ahead = 2;
  for (let depth = 1; depth > 0 && parser.peek(ahead).kind !== "end"; ahead++)
    depth += Number(parser.sees("{", ahead)) - Number(parser.sees("}", ahead));
  return parser.peek(ahead).kind === "end" || parser.sees("with", ahead);
}

function inductive(parser: CoqParser): Inductive {
  const { fields: parameters, ...head } = clause(parser);
  parser.expect(":=");
  const isRecord = seesRecord(parser);
  if (isRecord) return { ...head, parameters, clauses: [recordClause(parser, head)], isRecord };
  parser.accept("|");
  const clauses = parser.peek().kind === "name" ? parser.separated("|", () => clause(parser)) : [];
  return { ...head, parameters, clauses, isRecord };
}

export const inductives = (parser: CoqParser): Inductive[] => parser.separated("with", () => inductive(parser));

/** The arguments that a sort `A -> forall x : B, C` takes, and its result. */
export function argumentsIn(sort: Term): { readonly fields: Binding[]; readonly result: Term } {
  const [from, to] = operandsOf("implies", sort) ?? [];
  const isNamed = sort.kind === "binder" && sort.binder === "forall";
  if (!from && !isNamed) return { fields: [], result: sort };
  const { fields, result } = argumentsIn(isNamed ? sort.body : to);
  return { fields: [isNamed ? sort.binding : { name: UNNAMED, at: from.at, sort: from }, ...fields], result };
}

function variantOf({ name, at, fields: before, sort }: Clause, type: Inductive): SourceVariant {
  const { fields: after, result } = argumentsIn(sort ?? named(type));
  const { head } = spineOf(result);
  if (head.kind !== "name" || head.name !== type.name) throw new NotationError(`expected ${type.name}`, result.at);
  const fields = [...before, ...after].map((field) => {
    if (!field.sort) throw new NotationError(`the sort of ${field.name} is not written`, field.at);
    return {
      name: type.isRecord && field.name !== UNNAMED ? field.name : "",
      binder: field.name,
      at: field.at,
      sort: field.sort,
    };
  });
  return { name, at, fields };
}

export const asType = (type: Inductive): SourceType => ({
  name: type.name,
  at: type.at,
  variants: type.clauses.map((own) => variantOf(own, type)),
  record: type.isRecord ? "closed" : undefined,
  coercion: type.clauses[0]?.fields.find(({ coerces }) => coerces)?.name,
});

function namesIn(sort: Term): string[] {
  const { head, args } = spineOf(sort);
  const isBounded = head.kind === "builtin" && /^(ordinal|tuple_of)$/.test(head.name);
  return [...(head.kind === "name" ? [head.name] : []), ...args.slice(Number(isBounded)).flatMap(namesIn)];
}

/** Each constructor as a statement about the predicate. */
export function asRelation({ name, at, sort, parameters: written, clauses }: Inductive): SourceRelation {
  const indices = sort ? argumentsIn(sort).fields : [];
  // A parameter that has no sort, and stands in that of an argument, is itself a sort.
  const inSorts = [...written, ...indices].flatMap((own) => (own.sort ? namesIn(own.sort) : []));
  const parameters = written.map((own) =>
    !own.sort && inSorts.includes(own.name) ? { ...own, sort: named({ name: "Type", at }) } : own,
  );
  const itself = applied(named({ name, at }), parameters.map(named));
  const rules = clauses.map((rule) => {
    const term = rule.fields.reduceRight(
      (inner, field) =>
        field.name === UNNAMED && field.sort ? joined("implies", [field.sort, inner]) : bound("forall", [field], inner),
      rule.sort ?? itself,
    );
    return { name: rule.name, term: bound("forall", parameters, term) };
  });
  return { name, at, parameters: [...parameters, ...indices], rules };
}
