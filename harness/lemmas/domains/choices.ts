import { show } from "../values/show.js";
import { type Domain, isEmpty, type Recipes } from "./domain.js";
import { below } from "./numbers.js";

const DESCRIBED_CHOICES = 8;

/** One of the given values; earlier ones count as simpler. */
export function elementOf<T>(values: readonly T[]): Domain<T> {
  const { largestSize, ofSize, shrink, refit, sizeOf } = below(values.length);
  return {
    largestSize,
    whole: false,
    ofSize,
    draw: (random) => random.nextInt(0, values.length - 1),
    shrink,
    refit,
    sizeOf,
    build: (position: number) => values[position],
    recipeOf: (value) => values.indexOf(value),
    // Lazy, since dependent domains are made once a case and seldom described.
    get description(): string {
      return values.length > DESCRIBED_CHOICES ? `one of ${values.length} values` : values.map(show).join(" | ");
    },
  };
}

export const oneOf = <const T>(...values: readonly T[]): Domain<T> => elementOf(values);

export const bit: Domain<boolean> = { ...elementOf([false, true]), description: "bit", whole: true };

interface Choice {
  readonly branch: number;
  readonly recipe: unknown;
}

function* within(branch: number, recipes: Iterable<unknown>): Generator<Choice> {
  for (const recipe of recipes) yield { branch, recipe };
}

function* choicesOfSize(domains: readonly Domain<unknown>[], size: number): Generator<Choice> {
  for (const [branch, domain] of domains.entries()) if (!isEmpty(domain)) yield* within(branch, domain.ofSize(size));
}

/** The values of several domains together. Random cases come from each equally often. */
export function anyOf<T>(...domains: readonly Domain<T>[]): Domain<T> {
  const inhabited = domains.flatMap((domain, branch) => (isEmpty(domain) ? [] : [branch]));
  const union: Recipes<T, Choice> = {
    description: [...new Set(domains.map((domain) => domain.description))].join(" or "),
    largestSize: Math.max(-1, ...domains.map((domain) => domain.largestSize)),
    partial: domains.some((domain) => domain.partial),
    *families(scale) {
      for (const [branch, domain] of domains.entries()) {
        for (const { family, recipe } of domain.families?.(scale) ?? []) yield { family, recipe: { branch, recipe } };
      }
    },
    ofSize: (size) => choicesOfSize(domains, size),
    draw(random, scale) {
      const branch = inhabited[random.nextInt(0, inhabited.length - 1)];
      return { branch, recipe: domains[branch].draw(random, scale) };
    },
    shrink: ({ branch, recipe }) => within(branch, domains[branch].shrink(recipe)),
    refit: ({ branch, recipe }, lost) =>
      inhabited.includes(branch) ? [...within(branch, domains[branch].refit(recipe, lost))] : [],
    sizeOf: ({ branch, recipe }) => domains[branch].sizeOf(recipe),
    build: ({ branch, recipe }) => domains[branch].build(recipe),
  };
  return union;
}
