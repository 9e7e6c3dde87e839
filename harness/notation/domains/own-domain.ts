// The domain of a sort that holds an own type, or of a variable that an inductive predicate speaks of.
import type { Random } from "fast-check";
import { type Domain, smallestRecipe } from "../../lemmas/domains/domain.js";
import { seededRandom } from "../../lemmas/engine/case-arbitrary.js";
import { type KnownSort, known, type Sort } from "../sorts/sort.js";
import { AS_ITEM, isAimed, oneIn, pick } from "./chance.js";
import { drawLength, numbersWithin } from "./numbers.js";
import { Draw } from "./own-draws.js";
import { structuralDomain } from "./own-values.js";
import { type Structure, structureOf } from "./structure.js";
import { type Landmarks, NO_LANDMARKS, type Wishes } from "./wishes.js";

const MOST_NODES = 300;
const MOST_NODES_KEPT = 40;
/** How deep values go through a field that is a function or a set of the type itself. */
const DEEPEST_DETOUR = 3;
const USUAL_PREMISES = 16;

/** The domain of an atom that holds an own type. It is made on first use, as it may lead back to the one being made. */
function deferred(make: () => Domain<unknown>, isLast: boolean): Domain<unknown> {
  let made: Domain<unknown> | undefined;
  const domain = (): Domain<unknown> => {
    made ??= make();
    return made;
  };
  return {
    description: "",
    largestSize: Number.POSITIVE_INFINITY,
    ofSize: (size) => domain().ofSize(size),
    draw: (random) => (isLast ? smallestRecipe(domain())[0] : domain().draw(random, AS_ITEM)),
    shrink: (recipe) => domain().shrink(recipe),
    refit: (recipe) => [recipe],
    sizeOf: (recipe) => domain().sizeOf(recipe),
    build: (recipe) => domain().build(recipe),
  };
}

const holdsOwn = (sort: Sort): boolean => known(sort)?.data !== undefined || (known(sort)?.args ?? []).some(holdsOwn);

/** A domain is made for each case, and its structure is the dear part. */
const structures = new WeakMap<KnownSort, Structure>();

/** Gives the domain of a sort under these landmarks. */
type DomainOf = (sort: Sort, landmarks: Landmarks) => Domain<unknown>;

function structureFor(sort: KnownSort, domainOf: DomainOf, { detours = 0 }: Landmarks): Structure {
  const atomsOf = (atom: Sort): Domain<unknown> =>
    holdsOwn(atom)
      ? deferred(() => domainOf(atom, { ...NO_LANDMARKS, detours: detours + 1 }), detours >= DEEPEST_DETOUR)
      : domainOf(atom, NO_LANDMARKS);
  const structure = structures.get(sort) ?? structureOf(sort, atomsOf);
  structures.set(sort, structure);
  return structure;
}

export function ownDomain(sort: KnownSort, domainOf: DomainOf, wishes: Wishes, landmarks: Landmarks): Domain<unknown> {
  const structure = structureFor(sort, domainOf, landmarks);
  const numbers = numbersWithin({}, { ...landmarks, peers: () => [], crossings: [] });
  function draw(random: Random, scale: number): unknown {
    const peers = scale !== AS_ITEM && oneIn(random, 8) ? landmarks.peers() : [];
    if (peers.length > 0) return pick(random, peers);
    const keeps = scale !== AS_ITEM && !oneIn(random, 4) ? wishes.keeps : undefined;
    const length = landmarks.detours ? random.nextInt(0, 1) : drawLength(random, scale, landmarks, wishes.room);
    // Each node is checked against the invariant, which takes the time of many cases on a large tree.
    const fitting = keeps && !isAimed(landmarks, scale) ? length % MOST_NODES_KEPT : length;
    const nodes = Math.min(MOST_NODES, scale === 1 && oneIn(random, 2) ? Math.ceil(fitting / 3) : fitting);
    const isFree = (nodes < 3 || !structure.grows) && scale !== AS_ITEM;
    const number = (): unknown => numbers.draw(random, isFree || oneIn(random, 12) ? Math.min(1, scale) : AS_ITEM);
    return new Draw(random, structure, { nodes, number, keeps }).whole();
  }
  const domain = structuralDomain(structure, draw);
  function* shrink(value: unknown): Generator<unknown> {
    yield* domain.shrink(value);
    const { keeps } = wishes;
    if (!keeps || !structure.grows) return;
    const [random, size] = [seededRandom(0), domain.sizeOf(value)];
    for (const smaller of domain.shrink(value)) {
      const mended = new Draw(random, structure, { nodes: 0, number: () => 0 }).mended(smaller, keeps);
      if (mended !== smaller && domain.sizeOf(mended) < size) yield mended;
    }
  }
  return { ...domain, shrink };
}

/** `usual`, with most random values from `derive`. They shrink by their structure, whatever their sort. */
export function derivedDomain(
  sort: KnownSort,
  domainOf: DomainOf,
  usual: Domain<unknown>,
  derive: NonNullable<Wishes["derived"]>,
  landmarks: Landmarks,
): Domain<unknown> {
  const structure = structureFor(sort, domainOf, landmarks);
  const structural = structuralDomain(structure, (random, scale) => {
    const isLarge = isAimed(landmarks, scale) || oneIn(random, scale > 1 ? 2 : 12);
    const size = isLarge
      ? Math.min(MOST_NODES_KEPT * scale, drawLength(random, scale, landmarks))
      : random.nextInt(1, USUAL_PREMISES);
    const derived = oneIn(random, sort.data ? 3 : 12) ? undefined : derive(random, size);
    // To find that a long random list has no derivation takes the time of many cases.
    return derived ?? usual.build(usual.draw(random, sort.name === "seq" ? AS_ITEM : scale));
  });
  return {
    ...structural,
    largestSize: usual.largestSize,
    partial: usual.partial,
    *ofSize(size) {
      for (const recipe of usual.ofSize(size)) yield usual.build(recipe);
    },
    sizeOf: (value) => (usual.recipeOf ? usual.sizeOf(usual.recipeOf(value)) : structural.sizeOf(value)),
  };
}
