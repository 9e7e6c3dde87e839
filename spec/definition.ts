import type { Sort, SortShape, SortsOf } from "./sorts.js";

/** One row of the table of definitions: a source name, its sorts and the function that mirrors it. */
export interface Definition {
  readonly name: string;
  /** The Coq file, Isabelle theory or paper that the definition comes from. */
  readonly place: string;
  readonly parameters: readonly { readonly name: string; readonly sort: SortShape }[];
  readonly result: SortShape;
  /** Its steps on arguments of so many atoms, where it is much slower than its neighbours. */
  readonly cost?: (weight: number) => number;
  readonly mirror: ((...args: never[]) => unknown) & {
    /** The same with the alphabet map as its first argument, where the source has one. */
    readonly under?: (...args: never[]) => unknown;
    /** A loop's step as the source has it, with the map and the other constants in one tuple. */
    readonly step?: object;
  };
}

type Define = <const Args extends readonly unknown[], Result>(
  signature: string,
  sorts: SortsOf<Args>,
  result: Sort<Result>,
  mirror: NoInfer<(...args: Args) => Result>,
) => Definition;

/** Starts the rows of one source. A signature is the name and its parameters' names, as in `"rank b i s"`. */
export function definedIn(place: string): Define {
  return (signature, sorts, result, mirror) => {
    const [name, ...names] = signature.split(" ");
    const parameters = sorts.map((sort, i) => ({ name: names[i], sort }));
    return { name, place, parameters, result, mirror: mirror as unknown as Definition["mirror"] };
  };
}
