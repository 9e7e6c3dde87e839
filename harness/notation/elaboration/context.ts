// What is learnt while one statement or definition is read: its variables and what their sorts must be.
import { type Core, call, type Variable } from "../core.js";
import { applying, builtinNamed } from "../library/index.js";
import { selectorsOf } from "../library/own-operations.js";
import { NotationError } from "../notation-error.js";
import { functionSort, INT, isSort, known, NAT, type Sort, sortText, Unknown, unify } from "../sorts/sort.js";
import {
  boundedSortsIn,
  decidesEquality,
  isLibrarySort,
  isProposition,
  isSortName,
  isUniverse,
  sortOfTerm,
} from "../sorts/sort-terms.js";
import { type Binding, named, type Syntax, type Term } from "../syntax/term.js";
import { definitionsIn } from "./clashes.js";
import {
  type Closure,
  type Declared,
  implicitSortKey,
  type Meaning,
  type Scope,
  sortKey,
  UNREAD_IMPORT,
} from "./scope.js";
import { formed } from "./sort-names.js";

export interface Typed {
  readonly core: Core;
  readonly sort: Sort;
  readonly at: number;
  /** Says which definition gave it its sort. */
  readonly used?: () => string;
}

/** What the parts of elaboration ask of the whole. */
export interface Inference {
  readonly context: Context;
  check(closure: Closure, expected: Sort): Core;
  /** The term applied to `args`. `expected` is only a hint, for names that have two meanings. */
  infer(closure: Closure, args?: readonly Closure[], expected?: Sort): Typed;
}

export const namesHypothesis = ({ sort }: Binding, scope: Scope): boolean =>
  sort !== undefined &&
  isProposition(sort, (name) => {
    const meaning = scope.get(name);
    if (meaning?.kind === "sort" || scope.has(sortKey("isabelle", name))) return "sort";
    const isValue = ["variable", "declared", "defined"].includes(meaning?.kind ?? "");
    return isValue ? "value" : undefined;
  });

/** Coq's coercions, by the sorts that they lead from and to. */
const CONVERSIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ "nat int": "int", "bool int": "Z.b2z", "option bool": "isSome" }),
);

/** What a binder introduces, if that is no value. */
export function erasedBy(binding: Binding, body?: Term, scope?: Scope): Meaning | undefined {
  const takesSorts = (name: string): boolean => isSortName(name) || scope?.get(name)?.kind === "sort";
  if (isUniverse(binding, body, takesSorts)) return { kind: "sort", at: binding.at };
  return decidesEquality(binding.sort) ? { kind: "decider" } : undefined;
}

export class Context {
  readonly variables: Variable[] = [];
  /** Variables that no binder introduced, by name. */
  readonly free = new Map<string, Variable>();
  readonly declared = new Map<Declared, Variable>();
  readonly notes = new Set<string>();
  /** Why a case that fails the statement as it is read may be no counterexample. */
  readonly caveats = new Set<string>();
  /** The definition whose arguments are being given their sorts. */
  caller: Typed["used"];
  readonly sortVariables = new Map<string, Sort>();
  /** What waits for the rest of the statement: conversions, then sorts of numbers by default, then checks. */
  private readonly postponed: (() => void)[][] = [[], [], [], []];

  constructor(
    readonly syntax: Syntax,
    /** Whether an unknown name may be taken for a variable. */
    readonly allowsFree: (name: string) => boolean,
  ) {}

  fresh(name: string, at: number, sort: Sort = new Unknown()): Variable {
    const variable = { name, at, sort, slot: this.variables.length };
    this.variables.push(variable);
    return variable;
  }

  /** `isGuarded` says that the caller makes a hypothesis of the bound in a sort such as `'I_n`. */
  bind({ name, at, sort }: Binding, scope: Scope, isGuarded = false): Variable {
    const implicit = scope.get(implicitSortKey(name));
    if (!sort && implicit?.kind === "unreadable") throw new NotationError(`${name} ${implicit.reason}`, at);
    const written = sort ?? (implicit?.kind === "sort" ? implicit.alias : undefined);
    return this.fresh(name, at, written && this.sortOf(written, scope, isGuarded && sort !== undefined));
  }

  sectionVariable(declared: Declared): Variable {
    const variable = this.declared.get(declared) ?? this.bind(declared.binding, declared.scope, true);
    this.declared.set(declared, variable);
    return variable;
  }

  /** Notes that a name was given a meaning which an import that was not read may have changed. */
  assumeNotImported(what: string, scope: Scope): void {
    const unread = scope.get(UNREAD_IMPORT);
    if (unread?.kind === "unreadable") this.caveats.add(`${what} may be defined by ${unread.reason}`);
  }

  sortOf(term: Term, scope: Scope, isGuarded = false): Sort {
    const bounded = boundedSortsIn(term).find((part) => !isGuarded || part !== term);
    if (bounded) this.caveats.add(`the bound in the sort ${term.text ?? "of a variable"} is not kept to`);
    return sortOfTerm(term, this.sortVariables, (name, args) => {
      const meaning = scope.get(sortKey(this.syntax, name)) ?? scope.get(name);
      if (meaning?.kind === "sort" && meaning.former) {
        for (const caveat of meaning.caveats ?? []) this.caveats.add(caveat);
        const isOpen = (own: string): boolean => scope.get(own)?.kind === "sort" || own.startsWith("'");
        return formed(
          meaning.former,
          args(),
          (own) => (isOpen(own) ? this.sortOf(named({ name: own, at: 0 }), scope) : undefined),
          term.at,
        );
      }
      if (meaning?.kind === "abbreviation" && meaning.parameters.length === 0 && !isLibrarySort(name))
        return this.sortOf(meaning.term, meaning.scope ?? scope.delete(name));
      if (meaning?.kind === "unreadable") throw new NotationError(`${name} ${meaning.reason}`, term.at);
      // So Coq's `x :: s` is never read as one of Isabelle's terms with its sort.
      if (this.syntax === "isabelle" && /^\p{L}[\d']*$/u.test(name))
        throw new NotationError(`unknown sort "${name}"`, term.at);
      if (!meaning && !isLibrarySort(name) && !name.startsWith("'")) this.assumeNotImported(`the sort ${name}`, scope);
      if (!meaning || meaning.kind === "imported" || (meaning.kind !== "sort" && isLibrarySort(name))) return undefined;
      if (meaning.kind !== "sort") throw new NotationError(`${name} is not a sort that can be read`, term.at);
      if (meaning.alias) return this.sortOf(meaning.alias, scope.delete(name));
      const variable = this.sortVariables.get(name) ?? new Unknown();
      this.sortVariables.set(name, variable);
      return variable;
    });
  }

  /** The term at the expected sort. In Coq a boolean counts as a number, and a deletion's result as its tree. */
  coerce(typed: Typed, expected: Sort): Core {
    const { core, sort } = typed;
    const { caller } = this;
    if (this.syntax === "coq" && isSort(expected, "nat") && (isSort(sort, "bool") || !known(sort))) {
      const counted = applying("nat_of_bool", core);
      // Only the rest of the statement can tell whether this is a boolean. If not, the conversion goes.
      this.postponed[0].push(() => isSort(sort, "bool") || Object.assign(counted, this.unified(typed, NAT, caller)));
      return counted;
    }
    const conversion = this.syntax === "coq" && CONVERSIONS.get(`${known(sort)?.name} ${known(expected)?.name}`);
    if (conversion) {
      const [from, to] = known(builtinNamed(conversion).sort())?.args ?? [];
      if (unify(sort, from) && unify(to, expected)) return applying(conversion, core);
    }
    const { data } = known(sort) ?? {};
    const field = data?.coercion && known(expected) && known(expected)?.data !== data ? data.coercion : undefined;
    const selector = data && field ? selectorsOf(data).find(({ name }) => name === field) : undefined;
    const part = new Unknown();
    if (selector && unify(selector.sort(), functionSort([sort], part)))
      return this.coerce({ ...typed, core: call(selector, core), sort: part }, expected);
    if (isSort(expected, "dtree") && isSort(sort, "deleted_dtree")) return applying("d_tree", core);
    return this.unified(typed, expected, caller);
  }

  /** Terms that must share a sort, such as the sides of an equation. */
  together(terms: readonly Typed[]): { readonly cores: Core[]; readonly sort: Sort } {
    const having = (name: string): Typed | undefined => terms.find(({ sort }) => isSort(sort, name));
    const widest = having("int") ?? having("nat") ?? having("dtree") ?? terms[0];
    const sort = widest?.sort ?? new Unknown();
    return { cores: terms.map((term) => this.coerce(term, sort)), sort };
  }

  private unified({ core, sort, at, used }: Typed, expected: Sort, caller: Typed["used"]): Core {
    if (unify(sort, expected)) return core;
    const hint = isSort(sort, "->") ? "; is an argument missing?" : "";
    throw new NotationError(
      `sort clash: expected ${sortText(expected)}, found ${sortText(sort)}${definitionsIn(caller, used)}${hint}`,
      at,
    );
  }

  later(check: () => void): void {
    this.postponed[3].push(check);
  }

  /** Asks that a sort be one of numbers, or one of `others`. It is `usual` if nothing else decides. */
  numeric(sort: Sort, usual: Sort, at: number, others: readonly string[] = [], then?: () => void): void {
    this.postponed[usual === INT ? 1 : 2].push(() => {
      if (!known(sort)) unify(sort, usual);
      if (!["nat", "int", ...others].some((name) => isSort(sort, name)))
        throw new NotationError(
          then
            ? `sort clash: this operator does not take ${sortText(sort)}`
            : `sort clash: expected ${sortText(sort)}, found a number`,
          at,
        );
      then?.();
    });
  }

  finish(): void {
    for (const tasks of this.postponed) while (tasks.length > 0) for (const task of tasks.splice(0)) task();
  }
}
