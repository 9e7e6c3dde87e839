// Enumeration and shrinking, derived from a sort's structure. Each value is its own recipe.
import type { Random } from "fast-check";
import { customDomain, type Domain } from "../../lemmas/domains/domain.js";
import { record } from "../values/meter.js";
import type { List } from "../values/values.js";
import { shorterLists } from "./list-edits.js";
import { leastOf, type Structure } from "./structure.js";

/** Functions and sets cannot be turned back into their recipes, so those are kept beside them. */
const recipes = new WeakMap<object, unknown>();

const isObject = (value: unknown): value is object => typeof value === "object" || typeof value === "function";

export function atomOf(atoms: Domain<unknown>, recipe: unknown): unknown {
  const value = atoms.build(recipe);
  if (!atoms.recipeOf && isObject(value)) recipes.set(value, recipe);
  return value;
}

const recipeOf = (atoms: Domain<unknown>, value: unknown): unknown =>
  atoms.recipeOf ? atoms.recipeOf(value) : isObject(value) ? recipes.get(value) : undefined;

const largest = new WeakMap<Structure, number>();

export function largestSizeOf(structure: Structure): number {
  const { atoms, forms, least } = structure;
  if (atoms) return atoms.largestSize;
  if (least === Number.POSITIVE_INFINITY) return -1;
  if (!largest.has(structure)) {
    // A structure that is met again on the way holds itself.
    largest.set(structure, Number.POSITIVE_INFINITY);
    const sizes = forms
      .filter((form) => Number.isFinite(leastOf(form)))
      .map(({ cost, parts }) => parts.reduce((total, part) => total + largestSizeOf(part), cost));
    largest.set(structure, Math.max(...sizes));
  }
  return largest.get(structure) ?? -1;
}

function* partsOfSize(parts: readonly Structure[], size: number): Generator<unknown[]> {
  const [first, ...rest] = parts;
  if (!first) return size === 0 ? yield [] : undefined;
  const restAtLeast = rest.reduce((total, part) => total + part.least, 0);
  const restAtMost = rest.reduce((total, part) => total + largestSizeOf(part), 0);
  for (
    let own = Math.max(first.least, size - restAtMost);
    own <= Math.min(size - restAtLeast, largestSizeOf(first));
    own++
  )
    for (const value of valuesOfSize(first, own))
      for (const others of partsOfSize(rest, size - own)) yield [value, ...others];
}

export function* valuesOfSize({ atoms, forms }: Structure, size: number): Generator<unknown> {
  if (atoms) for (const recipe of atoms.ofSize(size)) yield atomOf(atoms, recipe);
  for (const form of forms)
    if (leastOf(form) <= size) for (const parts of partsOfSize(form.parts, size - form.cost)) yield form.build(parts);
}

export function sizeOfValue(structure: Structure, value: unknown): number {
  const { atoms, forms, isList } = structure;
  if (atoms) {
    const recipe = recipeOf(atoms, value);
    return recipe === undefined ? 0 : atoms.sizeOf(recipe);
  }
  if (isList)
    return (value as List).reduce<number>((total, item) => total + 1 + sizeOfValue(forms[1].parts[0], item), 0);
  const [{ cost, parts }, values] = structure.open(value);
  return parts.reduce((total, part, i) => total + sizeOfValue(part, values[i]), cost);
}

/** The parts of a value, each with its structure. Those of a list are its items. */
export function childrenOf(structure: Structure, value: unknown): (readonly [Structure, unknown])[] {
  if (structure.atoms) return [];
  if (structure.isList) return (value as List).map((item) => [structure.forms[1].parts[0], item]);
  const [{ parts }, values] = structure.open(value);
  return parts.map((part, i) => [part, values[i]]);
}

/** The nearest values of the structure `sought` inside a value. */
const subtermsOf = (sought: Structure, structure: Structure, value: unknown): List =>
  childrenOf(structure, value).flatMap(([part, inner]) =>
    part === sought ? [inner] : part.grows ? subtermsOf(sought, part, inner) : [],
  );

function* shrunk(structure: Structure, value: unknown): Generator<unknown> {
  const { atoms, forms, isList } = structure;
  if (atoms) {
    const recipe = recipeOf(atoms, value);
    if (recipe !== undefined) for (const smaller of atoms.shrink(recipe)) yield atomOf(atoms, smaller);
    return;
  }
  const children = childrenOf(structure, value);
  const values = children.map(([, inner]) => inner);
  const [form] = isList ? [] : structure.open(value);
  if (form) {
    const size = sizeOfValue(structure, value);
    for (const other of forms.filter((own) => own !== form && leastOf(own) < size))
      for (const parts of partsOfSize(other.parts, leastOf(other) - other.cost)) {
        yield other.build(parts);
        break;
      }
    yield* subtermsOf(structure, structure, value);
  } else yield* shorterLists(values);
  for (const [i, [part, inner]] of children.entries())
    for (const smaller of shrunk(part, inner))
      yield form ? form.build(values.with(i, smaller)) : values.with(i, smaller);
}

/** The value with each natural in it changed. */
export function renumbered(structure: Structure, value: unknown, change: (n: number) => number): unknown {
  if (structure.atoms) return structure.sort.name === "nat" && typeof value === "number" ? change(value) : value;
  const values = childrenOf(structure, value).map(([part, inner]) => renumbered(part, inner, change));
  return structure.isList ? values : structure.open(value)[0].build(values);
}

/** All its numbers at once, in their order: under an invariant such as a search tree's, none can shrink alone. */
function* compacted(structure: Structure, value: unknown): Generator<unknown> {
  const found = new Set<number>();
  renumbered(structure, value, (n) => (found.add(n) ? n : n));
  const ranks = new Map([...found].sort((a, b) => a - b).map((n, rank) => [n, rank]));
  if ([...ranks].some(([n, rank]) => n > rank)) yield renumbered(structure, value, (n) => ranks.get(n) ?? n);
}

export function structuralDomain(
  structure: Structure,
  draw: (random: Random, scale: number) => unknown,
): Domain<unknown> {
  return customDomain<unknown>({
    description: structure.sort.data?.name ?? structure.sort.name,
    largestSize: largestSizeOf(structure),
    ofSize: (size) => valuesOfSize(structure, size),
    draw,
    *shrink(value) {
      record(1);
      yield* compacted(structure, value);
      yield* shrunk(structure, value);
    },
    refit: (value) => [value],
    sizeOf: (value) => sizeOfValue(structure, value),
  });
}
