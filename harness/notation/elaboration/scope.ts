// What names mean at one place in a statement or a file.
import { Map as PersistentMap } from "immutable";
import type { Operation, Variable } from "../core.js";
import type { SortFormer } from "../sorts/own-sorts.js";
import type { Mixfix } from "../syntax/mixfix.js";
import type { Binding, Syntax, Term } from "../syntax/term.js";

/** A term with the scope in which it was written. */
export interface Closure {
  readonly term: Term;
  readonly scope: Scope;
}

/** A section's variable. Each statement that mentions it gets a variable of its own. */
export interface Declared {
  readonly kind: "declared";
  readonly binding: Binding;
  readonly scope: Scope;
}

export type Meaning =
  | Declared
  | { readonly kind: "variable"; readonly variable: Variable }
  /** Without a scope of its own, as in a `where` clause, it takes that in which it is used. */
  | {
      readonly kind: "abbreviation";
      readonly parameters: readonly string[];
      readonly term: Term;
      readonly scope?: Scope;
    }
  /** A test of equality, as `eq_dec` is. Like a sort, it is no argument. */
  | { readonly kind: "decider" }
  /**
   * Kept under its `key`. The grammar gets the `rule` if it lacks one, and no text that holds all the `refused` symbols
   * is read. `latest` is its meaning where no open scope gives one.
   */
  | {
      readonly kind: "notation";
      readonly key: string;
      readonly latest: Meaning;
      readonly rule?: Mixfix;
      readonly refused?: readonly string[];
    }
  /** What a file has set, such as its open scopes. */
  | { readonly kind: "setting"; readonly words: readonly string[] }
  /** While their section is open, the variables that a definition uses are `supplied` without being written. */
  | {
      readonly kind: "defined";
      readonly operation: Operation;
      readonly supplied: readonly Declared[];
      readonly notes: readonly string[];
      readonly caveats: readonly string[];
    }
  /** Another name for a function of a library, as an import gives it. */
  | { readonly kind: "imported"; readonly name: string }
  /** A sort variable, declared `at` some place, unless it is an `alias` or has a `former`. */
  | {
      readonly kind: "sort";
      readonly at?: number;
      readonly alias?: Term;
      readonly former?: SortFormer;
      readonly caveats?: readonly string[];
    }
  | { readonly kind: "unreadable"; readonly reason: string; readonly isConstructor?: boolean };

export type Scope = PersistentMap<string, Meaning>;

export const EMPTY_SCOPE: Scope = PersistentMap();

export const standingFor = (closure: Closure): Meaning => ({ kind: "abbreviation", parameters: [], ...closure });

/** Isabelle keeps the names of types apart from those of terms. */
export const sortKey = (syntax: Syntax, name: string): string => (syntax === "coq" ? name : `type ${name}`);

/** Where `Implicit Types` keeps the sort of a name. It also holds for the name with digits or primes after it. */
export const implicitSortKey = (name: string): string => `sort of ${name.replace(/[\d_']+$/, "")}`;

/** Where a file keeps an import that was not read, which may define any name. */
export const UNREAD_IMPORT = "unread import";

export function settingIn(scope: Scope, key: string): readonly string[] | undefined {
  const meaning = scope.get(key);
  return meaning?.kind === "setting" ? meaning.words : undefined;
}
