// Values and sorts as a prover needs them: whole, with every parameter, and with functions as terms.
import type { DTree } from "../../../spec/dynamic/index.js";
import type { Tree } from "../../../spec/trees/index.js";
import { numbersIn } from "../elaboration/notation-scopes.js";
import type { Scope } from "../elaboration/scope.js";
import { type Constructed, PROOF, variantsOf } from "../sorts/own-sorts.js";
import { BOOL, isSort, type KnownSort, known, listSort, NAT, partsOf, type Sort } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import { bracketed, valueText } from "../values/value-text.js";
import type { List, Unary } from "../values/values.js";

/** Thrown where the prover could not check a case by computation. */
export const UNCHECKABLE = Symbol("uncheckable");

export function refuse(): never {
  throw UNCHECKABLE;
}

export interface Dialect {
  readonly syntax: Syntax;
  readonly isMathComp: boolean;
  readonly scope: Scope;
}

/** The name that reaches a type or a constructor here: outside its module it has a qualifier. */
function reachable(name: string, { scope, syntax }: Dialect, isIt: (key: string) => boolean): string {
  if (syntax !== "coq" || isIt(name)) return name;
  return (
    [...scope.keys()].filter((key) => key.endsWith(`.${name}`) && isIt(key)).sort((a, b) => a.length - b.length)[0] ??
    (scope.has(name) ? refuse() : name)
  );
}

export function sortLiteral(sort: Sort, dialect: Dialect): string {
  const { name, args, data } = known(sort) ?? NAT;
  const { syntax, isMathComp, scope } = dialect;
  const isCoq = syntax === "coq";
  const more = data?.record === "extensible" ? args[args.length - 1] : undefined;
  if (more && known(more)?.data?.record) return sortLiteral(more, dialect);
  const parts = args.slice(0, more && -1).map((part) => bracketed(sortLiteral(part, dialect)));
  if (name === "*" || name === "->") return parts.join(isCoq ? ` ${name} ` : name === "*" ? " × " : " ⇒ ");
  const isIt = (key: string): boolean => {
    const meaning = scope.get(key);
    return meaning?.kind === "sort" && known(meaning.former?.sort ?? NAT)?.data === data;
  };
  const spelt = { seq: isMathComp ? "seq" : "list", int: isCoq && !isMathComp ? "Z" : "int" }[name] ?? name;
  const head = data ? reachable(data.name, dialect, isIt) : spelt;
  if (isCoq) return [head, ...parts].join(" ");
  return parts.length > 1 ? `(${parts.join(", ")}) ${head}` : [...parts, head].join(" ");
}

function constructed(sort: KnownSort, [name, ...values]: Constructed, dialect: Dialect): string {
  const { fields, labels } = variantsOf(sort).find((variant) => variant.name === name) ?? refuse();
  const proof = (): string => (dialect.isMathComp ? "ltac:(vm_compute; intuition congruence)" : refuse());
  const isIt = (key: string): boolean => {
    const meaning = dialect.scope.get(key);
    const own = meaning?.kind === "defined" && meaning.operation.split ? partsOf(meaning.operation.sort()) : [];
    return own.some((part) => known(part)?.data === sort.data);
  };
  // With `@`, it does not matter which arguments the file has made implicit.
  const head = [(sort.args.length > 0 ? "@" : "") + reachable(name, dialect, isIt), ...sort.args.map(() => "_")];
  return [
    ...head,
    ...fields.map((field, i) => (labels[i] === PROOF ? proof() : bracketed(literal(field, values[i], dialect)))),
  ].join(" ");
}

export function literal(sort: Sort, value: unknown, dialect: Dialect): string {
  const whole = known(sort) ?? NAT;
  const { name, args, data } = whole;
  const part = (own: Sort, inner: unknown): string => bracketed(literal(own, inner, dialect));
  if (partsOf(sort).some((own) => isSort(own, "->") || isSort(own, "item")) || hasFunction(value)) refuse();
  if (dialect.syntax === "isabelle") return valueText("isabelle", sort, value);
  if (data) return constructed(whole, value as Constructed, dialect);
  const items = (): string[] => (value as List).map((item) => literal(args[0], item, dialect));
  switch (name) {
    case "int":
      return dialect.isMathComp
        ? (value as number) < 0
          ? `Negz ${-BigInt(value as number) - 1n}`
          : `Posz ${value}`
        : `(${value})%Z`;
    case "nat":
      return numbersIn(dialect.scope, 0) === "nat" ? String(value) : `${value}%${dialect.isMathComp ? "N" : "nat"}`;
    case "seq":
      if ((value as List).length === 0) return dialect.isMathComp ? "[::]" : "nil";
      if (dialect.isMathComp) return `[:: ${items().join("; ")}]`;
      return `(${[...items().map(bracketed), "nil"].join(" :: ")})%list`;
    case "*":
      return `(${args.map((own, i) => literal(own, (value as List)[i], dialect)).join(", ")})`;
    case "option":
      return items().map((item) => `Some ${bracketed(item)}`)[0] ?? "None";
    case "tree": {
      const { label, children } = value as Tree<unknown>;
      return `@Node _ ${part(args[0], label)} ${part(listSort(sort), children)}`;
    }
    case "dtree": {
      const t = value as DTree;
      if (t.kind === "leaf") return `@Bleaf _ _ ${part(listSort(BOOL), t.bits)}`;
      return `@Bnode _ _ ${t.color} ${part(sort, t.left)} (${t.num}, ${t.ones}) ${part(sort, t.right)}`;
    }
    default:
      return name === "bool" || name === "color" ? String(value) : refuse();
  }
}

const hasFunction = (value: unknown): boolean =>
  typeof value === "function" || (Array.isArray(value) && value.some(hasFunction));

/** A function that notes the arguments that it is given: on those alone the case depends. */
export class Tabulated {
  readonly watched: unknown;
  private readonly from: Sort[] = [];
  private to: Sort;
  private readonly calls: (readonly [List, unknown])[] = [];

  constructor(sort: Sort, f: unknown) {
    for (this.to = sort; isSort(this.to, "->"); this.to = known(this.to)?.args[1] ?? NAT)
      this.from.push(known(this.to)?.args[0] ?? NAT);
    const watching = (partial: unknown, args: List): unknown => {
      if (args.length < this.from.length) return (x: unknown) => watching((partial as Unary)(x), [...args, x]);
      this.calls.push([args, partial]);
      return partial;
    };
    this.watched = watching(f, []);
  }

  /** `fallback` is its value if it was never called. In Coq a predicate may give propositions. */
  literal(dialect: Dialect, fallback: (sort: Sort) => unknown, givesPropositions: boolean): string {
    const isCoq = dialect.syntax === "coq";
    const result = (value: unknown): string =>
      givesPropositions ? (value ? "True" : "False") : literal(this.to, value, dialect);
    const usual = result(this.calls.at(-1)?.[1] ?? fallback(this.to));
    const rows = new Map(
      this.calls
        .filter(([, value]) => result(value) !== usual)
        .map(([args, value]) => [args.map((x, i) => literal(this.from[i], x, dialect)).join(", "), result(value)]),
    );
    const names = this.from.map((_, i) => (rows.size > 0 ? `x${i + 1}` : "_"));
    if (!isCoq) {
      const tests = [...rows].map(([args, value]) => `if (${names.join(", ")}) = (${args}) then ${value} else `);
      return `λ${names.join(" ")}. ${tests.join("")}${usual}`;
    }
    const arms = [...rows, [names.map(() => "_").join(", "), usual]].map(([args, value]) => `${args} => ${value}`);
    const body = rows.size > 0 ? `match ${names.join(", ")} with ${arms.join(" | ")} end` : usual;
    return `fun ${names.map((name, i) => `(${name} : ${sortLiteral(this.from[i], dialect)})`).join(" ")} => ${body}`;
  }
}
