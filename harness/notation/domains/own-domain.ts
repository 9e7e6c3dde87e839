// The domain of a sort that holds an own type, or of a variable that an inductive predicate speaks of.
import type { Random } from "fast-check";
import { TooLarge } from "../../../spec/prelude/index.js";
import { customDomain, type Domain } from "../../lemmas/domains/domain.js";
import { type KnownSort, known, type Sort } from "../sorts/sort.js";
import { AS_ITEM, isAimed, oneIn } from "./chance.js";
import { drawLength, numbersWithin } from "./numbers.js";
import { Draw } from "./own-draws.js";
import { structuralDomain } from "./own-values.js";
import { type AtomDomains, type Structure, structureOf } from "./structure.js";
import type { Landmarks, Wishes } from "./wishes.js";

const MOST_NODES = 300;
const MOST_NODES_KEPT = 40;
/** How deep values go through a field that is a function or a set of the type itself. */
const DEEPEST_DETOUR = 3;

let detours = 0;

/** A domain that is made on first use, as it may lead back to the one being made. Only random draws reach it. */
function deferred(make: () => Domain<unknown>): Domain<unknown> {
  let made: Domain<unknown> | undefined;
  function draw(random: Random): unknown {
    made ??= make();
    detours++;
    try {
      if (detours > 4 * DEEPEST_DETOUR) throw new TooLarge("a value of this type is too deep to build");
      return made.build(made.draw(random, AS_ITEM));
    } finally {
      detours--;
    }
  }
  const domain = customDomain({ description: "", ofSize: () => [], draw, shrink: () => [], sizeOf: () => 0 });
  return { ...domain, partial: true };
}

const holdsOwn = (sort: Sort): boolean => known(sort)?.data !== undefined || (known(sort)?.args ?? []).some(holdsOwn);

/** A domain is made for each case, and its structure is the dear part. */
const structures = new WeakMap<KnownSort, { readonly structure: Structure; readonly partial: boolean }>();

function structureFor(
  sort: KnownSort,
  atomsOf: AtomDomains,
): { readonly structure: Structure; readonly partial: boolean } {
  let partial = false;
  const found = structures.get(sort) ?? {
    structure: structureOf(sort, (atom) => {
      partial ||= holdsOwn(atom);
      return holdsOwn(atom) ? deferred(() => atomsOf(atom)) : atomsOf(atom);
    }),
    partial,
  };
  structures.set(sort, found);
  return found;
}

export function ownDomain(
  sort: KnownSort,
  atomsOf: AtomDomains,
  wishes: Wishes,
  landmarks: Landmarks,
): Domain<unknown> {
  const { structure, partial } = structureFor(sort, atomsOf);
  const numbers = numbersWithin({}, { ...landmarks, peers: () => [], crossings: [] });
  function draw(random: Random, scale: number): unknown {
    const keeps = scale !== AS_ITEM && !oneIn(random, 4) ? wishes.keeps : undefined;
    const length =
      detours > 0
        ? Number(detours < DEEPEST_DETOUR && oneIn(random, 2))
        : drawLength(random, scale, landmarks, wishes.room);
    const fitting = keeps && !isAimed(landmarks, scale) ? Math.ceil(length / 2) % MOST_NODES_KEPT : length;
    const nodes = Math.min(MOST_NODES, scale === 1 && oneIn(random, 2) ? Math.ceil(fitting / 4) : fitting);
    const isFree = (nodes < 3 || !structure.grows) && scale !== AS_ITEM;
    const number = (): unknown => numbers.draw(random, isFree || oneIn(random, 12) ? Math.min(1, scale) : AS_ITEM);
    return new Draw(random, structure, { nodes, number, keeps }).value();
  }
  return { ...structuralDomain(structure, draw), partial };
}

/** `usual`, with most random values from `derive`. They shrink by their structure, whatever their sort. */
export function derivedDomain(
  sort: KnownSort,
  atomsOf: AtomDomains,
  usual: Domain<unknown>,
  derive: NonNullable<Wishes["derived"]>,
  landmarks: Landmarks,
): Domain<unknown> {
  const { structure, partial } = structureFor(sort, atomsOf);
  const structural = structuralDomain(structure, (random, scale) => {
    const size = Math.min(MOST_NODES_KEPT * scale, drawLength(random, scale, landmarks));
    const derived = oneIn(random, sort.data ? 3 : 12)
      ? undefined
      : derive(random, oneIn(random, 4) ? size : Math.ceil(size / 3));
    // To find that a long random list has no derivation takes the time of many cases.
    return derived ?? usual.build(usual.draw(random, sort.name === "seq" ? AS_ITEM : scale));
  });
  return {
    ...structural,
    largestSize: usual.largestSize,
    partial: partial || usual.partial,
    *ofSize(size) {
      for (const recipe of usual.ofSize(size)) yield usual.build(recipe);
    },
    sizeOf: (value) => (usual.recipeOf ? usual.sizeOf(usual.recipeOf(value)) : structural.sizeOf(value)),
  };
}
