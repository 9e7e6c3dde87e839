import type { Random } from "fast-check";
import type { SortShape } from "../../../spec/sorts.js";

/** A sort, which may be a finite type: the naturals below a bound, or the lists of one length. */
export type BoundedSort = SortShape & { readonly below?: number; readonly length?: number };

/**
 * The values that a variable ranges over, known to all three testers.
 * A domain works on recipes, from which `build` makes the values: shrinking a recipe keeps a constructed value valid.
 * Dependent domains are made once a case, and a fresh generator function is slow to call, so `ofSize` uses shared ones.
 */
export interface Recipes<T, Recipe> {
  readonly description: string;
  /** No recipe is larger: infinite for an endless domain, and negative for an empty one. */
  readonly largestSize: number;
  /** Set where `ofSize` leaves values out, so that reports claim no exhaustive search. */
  readonly partial?: boolean;
  /** Set where every value of the sort belongs to it, so that a statement need give no range. */
  readonly whole?: boolean;
  /** `scale` is as for `draw`. */
  readonly families?: (scale?: number) => Iterable<FamilyMember<Recipe>>;
  /** Declared where the values do not show it. The walker may give a variable any value of its sort. */
  readonly sort?: BoundedSort;
  ofSize(size: number): Iterable<Recipe>;
  /** `scale` is 1 in a default run and larger in a deep one. */
  draw(random: Random, scale: number): Recipe;
  shrink(recipe: Recipe): Iterable<Recipe>;
  /** The nearest recipes here to one made before an earlier variable shrank by `lost`; the best comes first. */
  refit(recipe: Recipe, lost: number): readonly Recipe[];
  sizeOf(recipe: Recipe): number;
  build(recipe: Recipe): T;
  /** The inverse of `build`, where there is one. It lets a family's members shrink. */
  recipeOf?(value: T): Recipe;
}

export interface FamilyMember<Recipe> {
  readonly family: string;
  readonly recipe: Recipe;
}

export type Domain<T> = Recipes<T, unknown>;

export type DomainsOf<Values> = { readonly [K in keyof Values]: Domain<Values[K]> };

export const ofSort = <T>(sort: BoundedSort, domain: Domain<T>): Domain<T> => ({ ...domain, sort });

export const isEmpty = (domain: Domain<unknown>): boolean => domain.largestSize < 0;

export interface CustomDomain<T> {
  readonly description: string;
  readonly largestSize?: number;
  readonly whole?: boolean;
  ofSize(size: number): Iterable<T>;
  draw(random: Random, scale: number): T;
  /** Smaller values of the domain, boldest first. */
  shrink(value: T): Iterable<T>;
  sizeOf(value: T): number;
  /** Needed only where the domain depends on an earlier variable. Without it, the smallest value takes over. */
  refit?(value: T, lost: number): readonly T[];
}

/** A domain written by hand, for values that the combinators cannot build. */
export function customDomain<T>(custom: CustomDomain<T>): Domain<T> {
  const domain: Recipes<T, T> = {
    largestSize: Number.POSITIVE_INFINITY,
    refit: () => smallestRecipe(domain),
    ...custom,
    build: (value) => value,
    recipeOf: (value) => value,
  };
  return domain;
}

const SMALLEST_SEARCH = 64;

/** A list of the smallest recipe alone, or an empty one. */
export function smallestRecipe<Recipe>(domain: Recipes<unknown, Recipe>): Recipe[] {
  for (let size = 0; size <= Math.min(domain.largestSize, SMALLEST_SEARCH); size++) {
    for (const recipe of domain.ofSize(size)) return [recipe];
  }
  return [];
}

/** Every way to take one recipe from each domain with sizes that add up to `size`. */
export function* productOfSize(domains: readonly Domain<unknown>[], size: number, from = 0): Generator<unknown[]> {
  if (from === domains.length) {
    if (size === 0) yield [];
    return;
  }
  const restAtMost = domains.reduce((total, domain, i) => (i > from ? total + domain.largestSize : total), 0);
  for (let own = Math.max(0, size - restAtMost); own <= Math.min(size, domains[from].largestSize); own++) {
    for (const recipe of domains[from].ofSize(own)) {
      for (const rest of productOfSize(domains, size - own, from + 1)) yield [recipe, ...rest];
    }
  }
}
