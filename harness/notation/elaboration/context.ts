// What is learnt while one statement or definition is read: its variables and what their sorts must be.
import type { Core, Variable } from "../core.js";
import { applying } from "../library/index.js";
import { NotationError } from "../notation-error.js";
import { isSort, known, NAT, type Sort, sortText, Unknown, unify } from "../sorts/sort.js";
import { boundedSortsIn, isLibrarySort, isProposition, sortOfTerm } from "../sorts/sort-terms.js";
import { type Binding, named, type Syntax, type Term } from "../syntax/term.js";
import { type Closure, type Declared, implicitSortKey, type Scope, sortKey, UNREAD_IMPORT } from "./scope.js";
import { formed } from "./sort-names.js";

export interface Typed {
  readonly core: Core;
  readonly sort: Sort;
  readonly at: number;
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

export class Context {
  readonly variables: Variable[] = [];
  /** Variables that no binder introduced, by name. */
  readonly free = new Map<string, Variable>();
  readonly declared = new Map<Declared, Variable>();
  readonly notes = new Set<string>();
  /** Why a case that fails the statement as it is read may be no counterexample. */
  readonly caveats = new Set<string>();
  readonly sortVariables = new Map<string, Sort>();
  private readonly postponed: (() => void)[] = [];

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
    const { core, sort, at } = typed;
    if (this.syntax === "coq" && isSort(expected, "nat") && (isSort(sort, "bool") || !known(sort))) {
      const counted = applying("nat_of_bool", core);
      // Only the rest of the statement can tell whether this is a boolean. If not, the conversion goes.
      this.later(() => isSort(sort, "bool") || Object.assign(counted, this.unified(typed, NAT)));
      return counted;
    }
    if (isSort(expected, "dtree") && isSort(sort, "deleted_dtree")) return applying("d_tree", core);
    return this.unified({ core, sort, at }, expected);
  }

  /** Terms that must share a sort, such as the sides of an equation. */
  together(terms: readonly Typed[]): { readonly cores: Core[]; readonly sort: Sort } {
    const widest = terms.find(({ sort }) => isSort(sort, "nat") || isSort(sort, "dtree")) ?? terms[0];
    const sort = widest?.sort ?? new Unknown();
    return { cores: terms.map((term) => this.coerce(term, sort)), sort };
  }

  private unified({ core, sort, at }: Typed, expected: Sort): Core {
    if (unify(sort, expected)) return core;
    const hint = isSort(sort, "->") ? "; is an argument missing?" : "";
    throw new NotationError(`sort clash: expected ${sortText(expected)}, found ${sortText(sort)}${hint}`, at);
  }

  later(check: () => void): void {
    this.postponed.push(check);
  }

  finish(): void {
    for (const check of this.postponed.splice(0)) check();
  }
}
