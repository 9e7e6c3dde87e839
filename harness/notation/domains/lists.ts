// Lists of any length, in the shapes on which statements about lists tend to fail.
import type { Random } from "fast-check";
import { iota } from "../../../spec/prelude/index.js";
import { type Domain, smallestRecipe } from "../../lemmas/domains/domain.js";
import { listOf, vectorOf } from "../../lemmas/domains/lists.js";
import { textsOf, validTexts } from "../../lemmas/domains/texts.js";
import { record } from "../values/meter.js";
import { subtract } from "../values/naturals.js";
import { compare, equal, type List, withoutRepeats } from "../values/values.js";
import { AS_ITEM, isAimed, oneIn, pick, shuffled, weighted } from "./chance.js";
import { shorterLists, withSmallerAlphabet } from "./list-edits.js";
import { drawLength } from "./numbers.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** Past this length a list's shortest cases are too many to enumerate. */
const LONGEST_ENUMERATED = 100;
const LONGEST_REQUIRED = 2 ** 17;
const DRAWING_COST = 1.5;

/** Recipes of items: as the engine draws them, all alike, alike but for one, or in two blocks. */
function drawItems(random: Random, item: Domain<unknown>, length: number, scale: number, mixed = 4): List {
  const [usual, other] = [item.draw(random, scale), item.draw(random, scale)];
  const place = pick(random, [0, length - 1, random.nextInt(0, length)]);
  const differing = (differs: (i: number) => boolean) => (): List =>
    Array.from({ length }, (_, i) => (differs(i) ? other : usual));
  return weighted(
    random,
    [mixed, () => vectorOf(item, length).draw(random, scale) as List],
    [1, differing(() => false)],
    [1, differing((i) => i === place)],
    [1, differing((i) => i >= place)],
  );
}

function drawNumbers(random: Random, item: Domain<unknown>, length: number, scale: number, landmarks: Landmarks): List {
  const text = (alphabets?: number[]) => (): List =>
    textsOf({ minLength: length, reach: 0, alphabets }).draw(random, 1) as List;
  return weighted(
    random,
    [10, text()],
    [2, text([2 * length + 1])],
    [isAimed(landmarks, scale) ? 12 : 0, () => drawItems(random, item, length, pick(random, [AS_ITEM, scale]), 0)],
    [2, () => drawItems(random, item, length, AS_ITEM)],
    [2, () => drawItems(random, item, length, scale)],
    [1, () => iota(0, length)],
    [1, () => iota(0, length).toReversed()],
    [1, () => shuffled(random, iota(0, length))],
  );
}

/** Shrinking item by item is slow on a long list, so whole stretches first give way to the simplest item. */
function* flattened(recipes: List, simplest: unknown): Generator<List> {
  for (let stretch = recipes.length; stretch >= Math.max(4, recipes.length / 16); stretch = Math.floor(stretch / 2)) {
    for (let start = 0; start < recipes.length; start += stretch) {
      const isPlain = recipes.slice(start, start + stretch).every((recipe) => equal(recipe, simplest));
      if (!isPlain) yield recipes.slice().fill(simplest, start, start + stretch);
    }
  }
}

/** An earlier list, or its beginning or end, perhaps with one item changed: so that two lists often nearly agree. */
function variedCopy(random: Random, peer: List, items: List): List {
  const cut = random.nextInt(0, peer.length);
  const copy = pick(random, [
    peer,
    peer.slice(0, cut),
    peer.slice(cut),
    [...peer, ...items.slice(0, 3)],
    shuffled(random, peer),
  ]);
  return cut < copy.length && items.length > 0 && random.nextBoolean() ? copy.with(cut, items[0]) : copy;
}

function asWished(
  random: Random,
  drawn: List,
  { items: pool, exhausts, distinct, sorted }: Wishes,
  numeric: boolean,
): List {
  let items = drawn;
  if (pool && (exhausts || distinct)) items = shuffled(random, pool).slice(0, exhausts ? undefined : drawn.length);
  else if (pool?.length === 0) items = [];
  else if (pool) items = oneIn(random, 6) ? drawn.map(() => pool.at(-1)) : drawn.map(() => pick(random, pool));
  else if (distinct && numeric && random.nextBoolean())
    items = shuffled(
      random,
      drawn.map((x, i) => 3 * i + (Number(x) % 3)),
    );
  else if (distinct) items = withoutRepeats(drawn);
  return sorted ? items.toSorted(compare) : items;
}

/** `numeric` says that the items are naturals, which are their own recipes. */
export function listsOf(item: Domain<unknown>, numeric: boolean, wishes: Wishes, landmarks: Landmarks): Domain<List> {
  if (wishes.valid) {
    // The recipe of a valid list is its letters before the sentinel.
    const most = wishes.most === undefined ? undefined : Number(wishes.most) - 1;
    const letters = listsOf(
      item,
      numeric,
      { least: subtract(wishes.least ?? 0, 1), most, distinct: wishes.distinct },
      landmarks,
    );
    return { ...letters, build: validTexts.build, recipeOf: undefined };
  }
  const minLength = Math.min(LONGEST_REQUIRED, Number(wishes.least ?? 0));
  const maxLength = wishes.most === undefined ? Number.POSITIVE_INFINITY : Number(wishes.most);
  const lists = listOf(item, { minLength, maxLength });
  const enumerable = minLength <= LONGEST_ENUMERATED;

  function lengthFor(random: Random, scale: number): number {
    const length = drawLength(random, scale, landmarks, wishes.room);
    const fitting = length < minLength ? minLength + length : length;
    const chosen =
      fitting <= maxLength ? fitting : random.nextBoolean() ? maxLength : random.nextInt(minLength, maxLength);
    record(chosen * DRAWING_COST);
    return chosen;
  }

  function draw(random: Random, scale: number): List {
    const length = lengthFor(random, scale);
    const itemScale = length < 4 && random.nextBoolean() ? scale : AS_ITEM;
    const recipes = numeric
      ? drawNumbers(random, item, length, scale, landmarks)
      : drawItems(random, item, length, itemScale, isAimed(landmarks, scale) ? 1 : undefined);
    const { recipeOf } = lists;
    if (!recipeOf) return recipes;
    const peers = oneIn(random, 4) ? landmarks.peers() : [];
    const items = lists.build(recipes);
    const drawn = peers.length > 0 ? variedCopy(random, pick(random, peers) as List, items) : items;
    const wished = (wishes.likely as List | undefined) ?? asWished(random, drawn, wishes, numeric);
    return wished.length < minLength || wished.length > maxLength ? recipes : (recipeOf(wished) as List);
  }

  function* shrink(recipes: List): Generator<unknown> {
    for (const simplest of smallestRecipe(item)) yield* flattened(recipes, simplest);
    yield* lists.shrink(recipes);
    if (numeric) yield* withSmallerAlphabet(recipes);
    if (recipes.length > LONGEST_ENUMERATED) return;
    for (const shorter of shorterLists(recipes)) if (shorter.length >= minLength) yield shorter;
  }

  return enumerable ? { ...lists, draw, shrink } : { ...lists, draw, shrink, partial: true, ofSize: () => [] };
}
