// Statements as they were written. Both syntaxes parse to these terms, and so do their sorts.

export type Syntax = "coq" | "isabelle";

export interface Binding {
  readonly name: string;
  readonly at: number;
  readonly sort?: Term;
  /** Set in `(x := e)`, which binds as `let` does. */
  readonly value?: Term;
}

export interface Arm {
  readonly patterns: readonly Term[];
  readonly body: Term;
}

/** `collect` is the set of its body's values; that body is a pair of a condition and a member. */
export type Binder = "forall" | "exists" | "lambda" | "collect";

/** The symbols with which a term was written, as in `_ + _`. A file may give them a meaning of its own. */
export interface Spelling {
  readonly key: string;
  readonly args: readonly Term[];
}

export type Term = { readonly at: number; readonly text?: string; readonly spelling?: Spelling } & (
  | { readonly kind: "name"; readonly name: string }
  /** What a symbol stands for: a name of the library that no variable can hide. */
  | { readonly kind: "builtin"; readonly name: string }
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "list"; readonly items: readonly Term[] }
  | { readonly kind: "apply"; readonly head: Term; readonly args: readonly Term[] }
  | { readonly kind: "binder"; readonly binder: Binder; readonly binding: Binding; readonly body: Term }
  | { readonly kind: "let"; readonly name: string; readonly value: Term; readonly body: Term }
  | { readonly kind: "match"; readonly subjects: readonly Term[]; readonly arms: readonly Arm[] }
  | { readonly kind: "typed"; readonly term: Term; readonly sort: Term }
  /** Coq's `(a - b)%Z`. */
  | { readonly kind: "scoped"; readonly term: Term; readonly delimiter: string }
);

export const HOLE = "_";

export const named = ({ name, at }: Binding): Term => ({ kind: "name", name, at });

export const numeral = (value: number, at: number): Term => ({ kind: "number", value: BigInt(value), at });

export const applied = (head: Term, args: readonly Term[]): Term =>
  args.length === 0 ? head : { kind: "apply", head, args, at: head.at };

export const builtin = (name: string, at: number, ...args: readonly Term[]): Term => ({
  ...applied({ kind: "builtin", name, at }, args),
  at: Math.min(at, args[0]?.at ?? at),
});

export const bound = (binder: Binder, bindings: readonly Binding[], inner: Term): Term =>
  bindings.reduceRight<Term>((body, binding) => {
    const { name, value, at } = binding;
    return value ? { kind: "let", name, value, body, at } : { kind: "binder", binder, binding, body, at };
  }, inner);

/** A function that calls itself by this name. */
export const recursive = (self: Binding, value: Term): Term => builtin("fix", self.at, bound("lambda", [self], value));

export const joined = (name: string, terms: readonly Term[]): Term =>
  terms.reduceRight((right, left) => builtin(name, left.at, left, right));

/** A quantifier over the values that meet `guard`. */
export function guarded(binder: Binder, bindings: readonly Binding[], guard: Term | undefined, body: Term): Term {
  return bound(binder, bindings, guard ? joined(binder === "forall" ? "implies" : "andb", [guard, body]) : body);
}

/** A function that takes its argument apart. No statement can spell the name of its parameter. */
export function patternLambda(pattern: Term, body: Term): Term {
  const { at } = pattern;
  if (pattern.kind === "name") return bound("lambda", [pattern], body);
  const whole = { name: "the argument", at };
  return bound("lambda", [whole], {
    kind: "match",
    subjects: [named(whole)],
    arms: [{ patterns: [pattern], body }],
    at,
  });
}

export function patternLet(pattern: Term, value: Term, body: Term): Term {
  const { at } = pattern;
  if (pattern.kind === "name") return { kind: "let", name: pattern.name, value, body, at };
  return { kind: "match", subjects: [value], arms: [{ patterns: [pattern], body }], at };
}

/** The head of an application and all its arguments. */
export function spineOf(term: Term): { readonly head: Term; readonly args: readonly Term[] } {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === "apply"; head = head.head) args.unshift(...head.args);
  return { head, args };
}

/** The operands, if the term applies this builtin. */
export function operandsOf(name: string, term: Term): readonly Term[] | undefined {
  return term.kind === "apply" && term.head.kind === "builtin" && term.head.name === name ? term.args : undefined;
}
