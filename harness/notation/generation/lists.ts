// Lists of any length, in the shapes on which statements about lists tend to fail.
import type { Random } from "fast-check";
import type { Domain } from "../../domains/domain.js";
import { listOf, vectorOf } from "../../domains/lists.js";
import { textsOf, validTexts } from "../../domains/texts.js";
import { chargeItems } from "../evaluation/meter.js";
import { compare, type List, withoutRepeats } from "../evaluation/values.js";
import { AS_ITEM, drawLength, oneIn, pick } from "./numbers.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** Past this length a list's shortest cases are too many to enumerate. */
const LONGEST_ENUMERATED = 100;
const LONGEST_REQUIRED = 2 ** 17;
const DRAWING_COST = 8;

function shuffled(random: Random, items: List): List {
  const keyed = items.map((item) => ({ item, key: random.nextInt() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Recipes of items: all alike, alike but for one, in two blocks, or as the engine draws them. */
function drawItems(random: Random, item: Domain<unknown>, length: number, scale: number): List {
  const style = random.nextInt(0, 7);
  if (style > 2) return vectorOf(item, length).draw(random, scale) as List;
  const [usual, other] = [item.draw(random, scale), item.draw(random, scale)];
  const place = pick(random, [0, length - 1, random.nextInt(0, length)]);
  return Array.from({ length }, (_, i) =>
    (style === 1 && i === place) || (style === 2 && i >= place) ? other : usual,
  );
}

function drawNumbers(random: Random, item: Domain<unknown>, length: number, scale: number): List {
  const style = random.nextInt(0, 9);
  if (style < 2) return drawItems(random, item, length, style * scale);
  const rising = Array.from({ length }, (_, i) => i);
  if (style === 2) return pick(random, [rising, rising.toReversed(), shuffled(random, rising)]);
  const alphabets = style === 3 ? [2 * length + 1] : undefined;
  return textsOf({ minLength: length, reach: 0, alphabets }).draw(random, 1) as List;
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
  else if (pool) items = pool.length === 0 ? [] : drawn.map(() => pick(random, pool));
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
  const minLength = Math.min(LONGEST_REQUIRED, Number(wishes.least ?? 0));
  const maxLength = wishes.most === undefined ? Number.POSITIVE_INFINITY : Number(wishes.most);
  const lists = listOf(item, { minLength, maxLength });
  const enumerable = minLength <= LONGEST_ENUMERATED;

  function lengthFor(random: Random, scale: number): number {
    const length = drawLength(random, scale, landmarks);
    const fitting = length < minLength ? minLength + length : length;
    const chosen =
      fitting <= maxLength ? fitting : random.nextBoolean() ? maxLength : random.nextInt(minLength, maxLength);
    chargeItems(chosen * DRAWING_COST);
    return chosen;
  }

  function draw(random: Random, scale: number): List {
    const length = lengthFor(random, scale);
    const itemScale = length < 4 && random.nextBoolean() ? scale : AS_ITEM;
    const recipes = numeric ? drawNumbers(random, item, length, scale) : drawItems(random, item, length, itemScale);
    const { recipeOf } = lists;
    if (!recipeOf) return recipes;
    const { peers } = landmarks;
    const items = lists.build(recipes);
    const drawn = peers.length > 0 && oneIn(random, 4) ? variedCopy(random, pick(random, peers) as List, items) : items;
    const wished = (wishes.likely as List | undefined) ?? asWished(random, drawn, wishes, numeric);
    return wished.length < minLength || wished.length > maxLength ? recipes : (recipeOf(wished) as List);
  }

  if (wishes.valid) {
    return {
      ...validTexts,
      draw: (random, scale) => drawNumbers(random, item, Math.max(0, lengthFor(random, scale) - 1), AS_ITEM),
    };
  }
  return enumerable ? { ...lists, draw } : { ...lists, draw, partial: true, ofSize: () => [] };
}
