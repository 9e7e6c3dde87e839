// Fields for a node that breaks an invariant. A field that is no label mostly counts something under its node, so each
// such count is tried, and what has worked for one node is tried first for the next.
import type { Random } from "fast-check";
import { record } from "../values/meter.js";
import { extentOf, type List } from "../values/values.js";
import { oneIn, shuffled } from "./chance.js";
import { childrenOf } from "./own-values.js";
import type { Form, Structure } from "./structure.js";

const NEW_TRIES = 10;
const MOST_LEARNT = 5;
const LONGEST_LIST = 200;
/** In a way to fill the fields, this leaves one as it was drawn; any other number is the place of a count. */
const AS_DRAWN = -1;

type Counts = Readonly<Record<"nodes" | "leaves" | "height" | "items" | "ones", number>>;

const NOTHING: Counts = { nodes: 0, leaves: 0, height: 0, items: 0, ones: 0 };

const together = (a: Counts, b: Counts): Counts => ({
  nodes: a.nodes + b.nodes,
  leaves: a.leaves + b.leaves,
  height: Math.max(a.height, b.height),
  items: a.items + b.items,
  ones: a.ones + b.ones,
});

function countsIn(structure: Structure, value: unknown): Counts {
  record(1);
  if (structure.isList && !structure.grows)
    return { ...NOTHING, items: (value as List).length, ones: (value as List).filter((item) => item === true).length };
  const children = childrenOf(structure, value);
  const subterms = children.filter(([part]) => part.grows);
  const below = (subterms.length > 0 ? subterms : children)
    .map(([part, inner]) => countsIn(part, inner))
    .reduce(together, NOTHING);
  if (!structure.grows || !structure.sort.data) return below;
  return subterms.length > 0 ? { ...below, nodes: below.nodes + 1, height: below.height + 1 } : { ...below, leaves: 1 };
}

/** The length that a node gives of itself: that of its list, or else its last number. */
function lengthOf(structure: Structure, value: unknown): number {
  const fields = childrenOf(structure, value).filter(([part]) => !part.grows);
  const [, list] = fields.find(([part]) => part.isList) ?? [];
  return list ? (list as List).length : extentOf(fields.at(-1)?.[1] ?? 0).largest;
}

/** Small nodes are mended by chance too, so a way earns the size of each node that it mends. */
const learnt = new WeakMap<Form, { readonly way: readonly number[]; merit: number }[]>();

export class Repair {
  private readonly counts: readonly number[];
  /** The children's lengths, which a wavelet tree's bits must match. */
  private readonly lengths: readonly number[];

  constructor(
    private readonly random: Random,
    private readonly form: Form,
    private readonly parts: List,
    private readonly fresh: (structure: Structure) => unknown,
  ) {
    const each = form.parts.flatMap((part, i) => (part.grows || part.isList ? [countsIn(part, parts[i])] : []));
    const subterms = form.parts.flatMap((part, i) => (part.grows ? [countsIn(part, parts[i])] : []));
    const whole = subterms.reduce(together, NOTHING);
    this.lengths = form.parts.flatMap((part, i) => (part.grows ? [lengthOf(part, parts[i])] : []));
    const total = this.lengths.reduce((sum, length) => sum + length, 0);
    const likely = subterms.length > 0 ? [whole.nodes + 1, whole.height + 1, total] : [];
    this.counts = [...likely, ...likely, ...Object.values(whole), ...each.flatMap(Object.values), 0, 1];
  }

  /** A node with other fields that `keeps` accepts, if one is found. */
  found(keeps: (value: unknown) => boolean): unknown {
    const { random, form, parts } = this;
    const known = learnt.get(form) ?? [];
    for (let attempt = 0; attempt < known.length + NEW_TRIES; attempt++) {
      const way = [...(known[attempt]?.way ?? [])];
      let used = 0;
      const next = (): number => {
        way[used] ??= oneIn(random, 2) ? AS_DRAWN : random.nextInt(0, this.counts.length - 1);
        return way[used++];
      };
      const value = form.build(
        form.parts.map((part, i) => (part.grows ? parts[i] : this.filled(part, parts[i], next))),
      );
      if (!keeps(value)) continue;
      const entry = known[attempt] ?? { way, merit: 0 };
      entry.merit += extentOf(value).weight;
      const others = known.filter((other) => other !== entry).slice(0, MOST_LEARNT - 1);
      learnt.set(
        form,
        [entry, ...others].sort((a, b) => b.merit - a.merit),
      );
      return value;
    }
    return undefined;
  }

  private filled(structure: Structure, drawn: unknown, next: () => number): unknown {
    const { sort, isList, forms } = structure;
    if (sort.name === "*") return childrenOf(structure, drawn).map(([part, inner]) => this.filled(part, inner, next));
    if (sort.name !== "nat" && !isList) return this.fresh(structure);
    const place = next();
    if (place === AS_DRAWN) return drawn;
    if (!isList) return this.counts[place];
    const [item] = forms[1].parts;
    const isRouting = item.sort.name === "bool" && this.lengths.length === 2 && place % 3 !== 0;
    const lengths = (isRouting ? this.lengths : [this.counts[place]]).map((length) => Math.min(length, LONGEST_LIST));
    const items = lengths.flatMap((length, side) =>
      Array.from({ length }, () => (isRouting ? side === 1 : this.fresh(item))),
    );
    record(items.length);
    return shuffled(this.random, items);
  }
}
