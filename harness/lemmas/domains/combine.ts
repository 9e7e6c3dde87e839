import type { Arbitrary, Value } from "fast-check";
import { type Domain, type DomainsOf, isEmpty, productOfSize, type Recipes } from "./domain.js";

/** The values `make(x)`. Use it to meet a hard hypothesis by construction: shrinking works on `x`. */
export function mapped<A, B>(
  domain: Domain<A>,
  description: string,
  make: (value: A) => B,
  unmake?: (value: B) => A,
): Domain<B> {
  const { recipeOf } = domain;
  // Faster than a spread, and dependent domains are made once a case.
  return Object.assign({}, domain, {
    whole: false,
    description,
    sort: undefined,
    build: (recipe: unknown) => make(domain.build(recipe)),
    recipeOf: unmake && recipeOf && ((value: B) => recipeOf(unmake(value))),
  });
}

/** One value from each domain. */
export function tupleOf<T extends readonly unknown[]>(...parts: DomainsOf<T>): Domain<T> {
  const domains: readonly Domain<unknown>[] = parts;
  const product: Recipes<T, readonly unknown[]> = {
    description: `(${domains.map((domain) => domain.description).join(", ")})`,
    largestSize: domains.some(isEmpty) ? -1 : domains.reduce((total, domain) => total + domain.largestSize, 0),
    partial: domains.some((domain) => domain.partial),
    ofSize: (size) => productOfSize(domains, size),
    draw: (random, scale) => domains.map((domain) => domain.draw(random, scale)),
    *shrink(recipes) {
      for (const [i, domain] of domains.entries()) {
        for (const smaller of domain.shrink(recipes[i])) yield recipes.with(i, smaller);
      }
    },
    refit(recipes, lost) {
      const fitted = domains.map((domain, i) => domain.refit(recipes[i], lost));
      return fitted.every((options) => options.length > 0) ? [fitted.map((options) => options[0])] : [];
    },
    sizeOf: (recipes) => domains.reduce((total, domain, i) => total + domain.sizeOf(recipes[i]), 0),
    build: (recipes) => domains.map((domain, i) => domain.build(recipes[i])) as unknown as T,
  };
  return product;
}

class Given<T> {
  constructor(readonly value: T) {}
}

/** Adds named families of boundary values, each of which every run tries. They are built on first use. */
export function withFamilies<T>(domain: Domain<T>, named: Readonly<Record<string, () => Iterable<T>>>): Domain<T> {
  function* families(scale?: number): Generator<{ family: string; recipe: unknown }> {
    yield* domain.families?.(scale) ?? [];
    for (const [family, members] of Object.entries(named)) {
      for (const value of members()) yield { family, recipe: domain.recipeOf?.(value) ?? new Given(value) };
    }
  }
  if (domain.recipeOf) return { ...domain, families };
  return {
    ...domain,
    families,
    shrink: (recipe) => (recipe instanceof Given ? [] : domain.shrink(recipe)),
    refit: (recipe, lost) => (recipe instanceof Given ? [recipe] : domain.refit(recipe, lost)),
    sizeOf: (recipe) => (recipe instanceof Given ? lengthOf(recipe.value) : domain.sizeOf(recipe)),
    build: (recipe) => (recipe instanceof Given ? recipe.value : domain.build(recipe)),
  };
}

/** Random values and their shrinking from a fast-check arbitrary, which may depend on the run's scale. */
export function fromArbitrary<T>(
  description: string,
  arbitrary: Arbitrary<T> | ((scale: number) => Arbitrary<T>),
  sizeOf: (value: T) => number = lengthOf,
): Domain<T> {
  const domain: Recipes<T, { readonly source: Arbitrary<T>; readonly drawn: Value<T> }> = {
    description,
    largestSize: 0,
    partial: true,
    ofSize: () => [],
    draw(random, scale) {
      const source = typeof arbitrary === "function" ? arbitrary(scale) : arbitrary;
      return { source, drawn: source.generate(random, undefined) };
    },
    shrink: ({ source, drawn }) => source.shrink(drawn.value_, drawn.context).map((next) => ({ source, drawn: next })),
    // The value may not belong to an arbitrary that was made from other variables.
    refit: () => [],
    sizeOf: ({ drawn }) => sizeOf(drawn.value_),
    build: ({ drawn }) => drawn.value,
  };
  return domain;
}

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);
