import type { Random } from "fast-check";
import { bit } from "./choices.js";
import { mapped, tupleOf } from "./combine.js";
import { type Domain, isEmpty, productOfSize, type Recipes, smallestRecipe } from "./domain.js";
import { below } from "./numbers.js";

export interface ListOptions {
  readonly minLength?: number;
  /** A bound that no tester passes. Default: none. */
  readonly maxLength?: number;
  /** How far past `minLength` random lists go in a default run. Default 24. */
  readonly reach?: number;
}

/** Lists of a domain's values. A list's size is its length past the minimum plus the sizes of its items. */
export function listOf<T>(item: Domain<T>, options: ListOptions = {}): Domain<readonly T[]> {
  const { minLength = 0, reach = 24 } = options;
  const maxLength = isEmpty(item) ? 0 : (options.maxLength ?? Number.POSITIVE_INFINITY);
  const itemsAtMost = item.largestSize <= 0 || maxLength === 0 ? 0 : item.largestSize * maxLength;
  const { recipeOf } = item;
  const lists: Recipes<readonly T[], readonly unknown[]> = {
    description: `list of ${item.description}`,
    largestSize: maxLength < minLength ? -1 : maxLength - minLength + itemsAtMost,
    partial: item.partial,
    whole: item.whole && minLength === 0 && maxLength === Number.POSITIVE_INFINITY,
    sort: item.sort && { kind: "list", of: item.sort, length: minLength === maxLength ? minLength : undefined },
    ofSize: (size) => listsOfSize(item, minLength, maxLength, size),
    draw(random, scale) {
      const spread = random.nextBoolean() ? reach * scale : Math.ceil(reach / 2);
      const length = random.nextInt(minLength, Math.min(maxLength, minLength + spread));
      return drawItems(random, length, () => item.draw(random, scale));
    },
    *shrink(recipes) {
      yield* withPiecesRemoved(recipes, minLength);
      for (const [i, recipe] of recipes.entries()) {
        for (const smaller of item.shrink(recipe)) yield recipes.with(i, smaller);
      }
    },
    refit(recipes) {
      const kept = recipes.slice(0, maxLength).flatMap((recipe) => item.refit(recipe, 0).slice(0, 1));
      const padding = Array.from({ length: minLength - kept.length }, () => smallestRecipe(item)).flat(1);
      return kept.length + padding.length < minLength ? [] : [[...kept, ...padding]];
    },
    sizeOf: (recipes) =>
      recipes.reduce<number>((total, recipe) => total + item.sizeOf(recipe), recipes.length - minLength),
    build: (recipes) => recipes.map((recipe) => item.build(recipe)),
    recipeOf: recipeOf && ((values) => values.map((value) => recipeOf(value))),
  };
  return lists;
}

function* listsOfSize(item: Domain<unknown>, minLength: number, maxLength: number, size: number): Generator<unknown[]> {
  for (let extra = Math.min(size, maxLength - minLength); extra >= 0; extra--) {
    yield* productOfSize(new Array(minLength + extra).fill(item), size - extra);
  }
}

/** Independent items half of the time; otherwise runs, a near period, or one item that dominates. */
function drawItems(random: Random, length: number, draw: () => unknown): unknown[] {
  const style = random.nextInt(0, 5);
  const period = style === 0 ? 1 : random.nextInt(2, 5);
  const items: unknown[] = [];
  for (let i = 0; i < length; i++) {
    if (style > 2 || i < period || random.nextInt(0, 5) === 0) items.push(draw());
    else items.push(items[style === 2 ? 0 : i - period]);
  }
  return items;
}

export function* withPiecesRemoved<T>(items: readonly T[], minLength: number): Generator<readonly T[]> {
  for (let piece = items.length - minLength; piece > 0; piece = Math.floor(piece / 2)) {
    for (let end = items.length; end >= piece; end -= piece) yield items.toSpliced(end - piece, piece);
  }
}

/** Lists of exactly `length` items. */
export const vectorOf = <T>(item: Domain<T>, length: number): Domain<readonly T[]> =>
  listOf(item, { minLength: length, maxLength: length });

/** The items in every order. */
export function permutationOf<T>(items: readonly T[]): Domain<readonly T[]> {
  const picks = tupleOf<number[]>(...items.map((_, i) => below(items.length - i)));
  const orders = mapped(picks, "permutation", (chosen) => {
    const left = [...items];
    return chosen.map((i) => left.splice(i, 1)[0]);
  });
  // A recipe for more or fewer items is cut or padded; a pick of 0 keeps the order.
  const resized = (recipe: unknown): unknown[] => items.map((_, i) => (recipe as readonly number[])[i] ?? 0);
  return { ...orders, refit: (recipe, lost) => orders.refit(resized(recipe), lost) };
}

/** Every selection of the items, in their order. */
export const sublistOf = <T>(items: readonly T[]): Domain<readonly T[]> =>
  mapped(vectorOf(bit, items.length), "sublist", (kept) => items.filter((_, i) => kept[i]));
