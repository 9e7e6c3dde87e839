// Statements once their names are resolved and their sorts agree: what is evaluated and what steers the generators.
import type { Sort } from "./sorts/sort.js";
import type { Binder, Term } from "./syntax/term.js";

export interface Variable {
  readonly name: string;
  readonly at: number;
  readonly sort: Sort;
  /** Its place in a frame. */
  readonly slot: number;
}

/** The values of variables, by slot. */
export type Frame = unknown[];

/** A file's own function. Its first arguments are the section variables that it has `captured`. */
export interface Defined {
  readonly captured: readonly Variable[];
  readonly self: Variable;
  readonly body: Core;
}

/** One layer of a statement as it was written: `term` is all that is left of it, and the last layer's is its conclusion. */
export interface Layer {
  readonly term: Term;
  variable?: Variable;
  premise?: { readonly text: string; readonly core: Core };
}

/** One way to derive an inductive predicate. Its variables take the first `slots` of a frame. */
export interface Rule {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly slots: number;
  readonly premises: readonly Core[];
  readonly conclusion: Call;
  readonly layers: readonly Layer[];
}

/** A file's inductive predicate. */
export interface Relation {
  readonly name: string;
  readonly rules: readonly Rule[];
  /** It was declared in a section with variables, which its rules take as further arguments. */
  readonly isSectional: boolean;
}

/** A function of the library, of the spec or of the file being read. Functions as values take one argument at a time. */
export interface Operation {
  readonly name: string;
  readonly origin: "library" | "spec" | "file";
  readonly arity: number;
  /** A fresh instance of its sort. */
  readonly sort: () => Sort;
  readonly run: ((...args: never[]) => unknown) | Defined | Relation;
  /** Every list of arguments that gives this value. An operation that has it can stand in a pattern. */
  readonly split?: (value: never) => readonly (readonly unknown[])[];
  /** Its time does not grow with its arguments. */
  readonly instant?: boolean;
  /** The sorts that an overloaded operator takes. */
  readonly admits?: readonly string[];
  /** A traversal's function, which may be left out: its position. */
  readonly visitor?: number;
  /** The same with the alphabet map as its first argument, where the spec's table has the identity. */
  readonly mapped?: Operation;
  /** The definition in a source theory that this one of the spec mirrors, and stands for unless they differ. */
  readonly written?: Operation;
}

export interface Call {
  readonly kind: "call";
  readonly operation: Operation;
  readonly args: readonly Core[];
  /** Set on a comparison, so that its sides can be printed. */
  readonly operandSort?: Sort;
  /** The operation's sort at this call. */
  readonly sort?: Sort;
}

export interface Bound {
  readonly kind: "binder";
  readonly binder: Binder;
  readonly variable: Variable;
  readonly body: Core;
}

export interface Match {
  readonly kind: "match";
  readonly subjects: readonly Core[];
  readonly arms: readonly { readonly patterns: readonly Core[]; readonly body: Core }[];
  /** The variables that the patterns bind. */
  readonly variables: readonly Variable[];
}

export type Core =
  | { readonly kind: "value"; readonly value: unknown }
  | { readonly kind: "variable"; readonly variable: Variable }
  | Call
  | Bound
  | Match;

export const constant = (value: unknown): Core => ({ kind: "value", value });

export const reference = (variable: Variable): Core => ({ kind: "variable", variable });

export const call = (operation: Operation, ...args: readonly Core[]): Call => ({ kind: "call", operation, args });

/** The arguments, if the term calls one of these operations. A file's own function never passes for the library's. */
export function argumentsOf(term: Core, ...names: readonly string[]): readonly Core[] | undefined {
  return term.kind === "call" && term.operation.origin !== "file" && names.includes(term.operation.name)
    ? term.args
    : undefined;
}

export const refersTo =
  (variable: Variable) =>
  (term: Core): boolean =>
    term.kind === "variable" && term.variable === variable;

function childrenOf(term: Core): readonly Core[] {
  if (term.kind === "call") return term.args;
  if (term.kind === "binder") return [term.body];
  return term.kind === "match" ? [...term.subjects, ...term.arms.flatMap((arm) => [...arm.patterns, arm.body])] : [];
}

/** The term with each of its immediate parts changed. */
export function withChildren(term: Core, change: (child: Core) => Core): Core {
  if (term.kind === "call") return { ...term, args: term.args.map(change) };
  if (term.kind === "binder") return { ...term, body: change(term.body) };
  if (term.kind !== "match") return term;
  return {
    ...term,
    subjects: term.subjects.map(change),
    arms: term.arms.map((arm) => ({ ...arm, body: change(arm.body) })),
  };
}

export const subtermsOf = (term: Core): Core[] => [term, ...childrenOf(term).flatMap(subtermsOf)];

export function freeVariablesOf(term: Core): Variable[] {
  if (term.kind === "variable") return [term.variable];
  const own = term.kind === "binder" ? [term.variable] : term.kind === "match" ? term.variables : [];
  return [...new Set(childrenOf(term).flatMap(freeVariablesOf))].filter((variable) => !own.includes(variable));
}

export const conjunctsOf = (term: Core): Core[] => argumentsOf(term, "andb")?.flatMap(conjunctsOf) ?? [term];

export type Evaluator<T = unknown> = (frame: Frame) => T;
