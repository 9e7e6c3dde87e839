// The sorts of the definitions' arguments and results, as data that `eval` and `try` read.
import type { Set as FiniteSet } from "immutable";
import type { Color, DTree } from "./dynamic/dtree.js";
import type { Tree } from "./trees/tree.js";

export type SortShape =
  | { readonly kind: "nat" | "bool" | "dtree" }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "enum"; readonly name: string; readonly values: readonly string[] }
  | { readonly kind: "list" | "set" | "tree"; readonly of: SortShape }
  | { readonly kind: "tuple"; readonly parts: readonly SortShape[] }
  | { readonly kind: "record"; readonly name: string; readonly fields: Readonly<Record<string, SortShape>> }
  | {
      readonly kind: "function";
      readonly from: readonly SortShape[];
      readonly to: SortShape;
      /** What stands in where the argument is left out, as in `eval`. */
      readonly fallback?: { readonly value: unknown; readonly to: SortShape };
    };

/** A shape that also tells the compiler which values it stands for. */
export type Sort<T> = SortShape & { readonly sample?: T };

export type SortsOf<Values> = { readonly [K in keyof Values]: Sort<Values[K]> };

export const nat: Sort<number> = { kind: "nat" };
export const bool: Sort<boolean> = { kind: "bool" };
export const dtree: Sort<DTree> = { kind: "dtree" };

/** Stands for any sort, the same one wherever its name recurs in a signature. */
export const variable = <T = unknown>(name: string): Sort<T> => ({ kind: "variable", name });
export const enumeration = <T extends string>(name: string, values: readonly T[]): Sort<T> => ({
  kind: "enum",
  name,
  values,
});
export const list = <T>(of: Sort<T>): Sort<readonly T[]> => ({ kind: "list", of });
/** A finite set. A member that is a list is held as an immutable `List`, for value equality. */
export const set = <T>(of: Sort<T>): Sort<FiniteSet<T>> => ({ kind: "set", of });
export const tree = <T>(of: Sort<T>): Sort<Tree<T>> => ({ kind: "tree", of });
export const tuple = <T extends readonly unknown[]>(...parts: SortsOf<T>): Sort<Readonly<T>> => ({
  kind: "tuple",
  parts,
});
export const record = <T>(name: string, fields: SortsOf<T>): Sort<T> => ({ kind: "record", name, fields });

export const func = <Args extends readonly unknown[], Result>(
  from: SortsOf<Args>,
  to: Sort<Result>,
): Sort<(...args: Args) => Result> => ({ kind: "function", from, to });

/** A traversal's function argument. Left out, it reads the node's label. */
export const visitor = <A, B>(label: Sort<A>, to: Sort<B>): Sort<(node: Tree<A>) => B> => ({
  kind: "function",
  from: [tree(label)],
  to,
  fallback: { value: (node: Tree<A>): A => node.label, to: label },
});

export const bits: Sort<readonly boolean[]> = list(bool);
export const color: Sort<Color> = enumeration("color", ["Red", "Black"]);
export const suffixType: Sort<"L" | "S"> = enumeration("suffix type", ["L", "S"]);
