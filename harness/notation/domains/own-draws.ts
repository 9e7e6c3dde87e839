// Random values of own types: in several shapes, with labels in several orders, and built to keep an invariant.
import type { Random } from "fast-check";
import { record } from "../values/meter.js";
import { extentOf, type List } from "../values/values.js";
import { AS_ITEM, oneIn, pick } from "./chance.js";
import { atomOf } from "./own-values.js";
import { Repair } from "./repairs.js";
import { type Form, leastOf, type Structure } from "./structure.js";

const NODE_COST = 10;
/** The larger child's part of a node's budget, as in the thinnest AVL trees. */
const GOLDEN_SHARE = 0.618;
const LONGEST_FIELD = 5;

/** In a `level` tree all leaves are equally deep, however many children a node has. */
type Shape = "random" | "balanced" | "level" | "skewed" | "first" | "last";
/** The order in which labels rise: that of a search tree, of a heap, or of a heap with the largest on top. */
type Labels = "random" | "inorder" | "preorder" | "postorder";

const SHAPES: readonly Shape[] = ["random", "random", "random", "balanced", "level", "skewed", "first", "last"];
const LABELS: readonly Labels[] = ["random", "random", "random", "inorder", "inorder", "preorder", "postorder"];

interface Style {
  readonly shape: Shape;
  readonly labels: Labels;
}

/** The styles of the latest values of some size that kept the invariant whole. */
const styles = new WeakMap<Structure, readonly Style[]>();
const MOST_STYLES = 40;
const TELLING_NODES = 5;
/** Nodes that could not be mended, after which a value grows no further. */
const MOST_FAILURES = 2;

export interface DrawOptions {
  /** The number of recursive constructors to aim at. */
  readonly nodes: number;
  /** Draws a label that follows no order. */
  readonly number: () => unknown;
  /** What the hypotheses ask of the whole value. Most invariants hold of each subterm too. */
  readonly keeps?: (value: unknown) => boolean;
}

export class Draw {
  private readonly shape: Shape;
  private readonly labels: Labels;
  private readonly stride: number;
  private label: number;
  private failures = 0;

  constructor(
    private readonly random: Random,
    private readonly root: Structure,
    private readonly options: DrawOptions,
  ) {
    const fruitful = (options.keeps && styles.get(root)) || [];
    const usual = (): Style | undefined =>
      fruitful.length > 0 && !oneIn(random, 4) ? pick(random, fruitful) : undefined;
    this.shape = usual()?.shape ?? pick(random, SHAPES);
    this.labels = usual()?.labels ?? pick(random, LABELS);
    this.stride = pick(random, [1, 2, 3]);
    this.label = random.nextInt(0, 2);
  }

  whole(): unknown {
    const { root, shape, labels, options } = this;
    const value = this.value(root, options.nodes);
    if (options.keeps && this.failures === 0 && options.nodes >= TELLING_NODES)
      styles.set(root, [{ shape, labels }, ...(styles.get(root) ?? [])].slice(0, MOST_STYLES));
    return value;
  }

  /** The value with each node mended that breaks the invariant, as those above a subterm that has shrunk do. */
  mended(value: unknown, keeps: (value: unknown) => boolean): unknown {
    if (keeps(value)) return value;
    const [form, parts] = this.root.open(value);
    return this.repaired(
      form,
      parts.map((part, i) => (form.parts[i] === this.root ? this.mended(part, keeps) : part)),
      keeps,
    );
  }

  private value(structure: Structure, wanted: number): unknown {
    const nodes = this.failures > MOST_FAILURES ? 0 : wanted;
    const { random } = this;
    const { atoms, forms, grows, isList, sort } = structure;
    if (atoms) {
      if (sort.name !== "nat") return atomOf(atoms, atoms.draw(random, AS_ITEM));
      if (this.labels === "random") return this.options.number();
      this.label += random.nextInt(1, this.stride);
      return this.label - 1;
    }
    if (isList) {
      const [item] = forms[1].parts;
      const most = grows
        ? Math.min(nodes, pick(random, [2, 3, LONGEST_FIELD, nodes]))
        : pick(random, [LONGEST_FIELD, nodes]);
      const length = Number.isFinite(item.least) ? random.nextInt(Math.min(Number(grows), nodes), most) : 0;
      record(length);
      return this.shares(grows ? nodes - length : 0, length).map((share) => this.value(item, share));
    }
    record(NODE_COST);
    const form = this.formOf(structure, nodes);
    const kept = structure === this.root ? this.options.keeps : undefined;
    const parts = this.partsOf(form, grows ? Math.max(0, nodes - form.cost) : nodes);
    return kept ? this.repaired(form, parts, kept) : form.build(parts);
  }

  private formOf({ forms, grows, least }: Structure, nodes: number): Form {
    const possible = forms.filter((form) => Number.isFinite(leastOf(form)));
    if (!grows) return pick(this.random, possible);
    const growing = possible.filter(({ parts }) => parts.some((part) => part.grows));
    if (nodes > 0 && growing.length > 0) return pick(this.random, growing);
    return pick(
      this.random,
      possible.filter((form) => !growing.includes(form) || leastOf(form) === least),
    );
  }

  private shares(nodes: number, count: number): number[] {
    const { random, shape } = this;
    const even = (): number => random.nextInt(0, count - 1);
    if (shape === "level") return new Array(count).fill(Math.floor(nodes / (count > 3 ? count : 2)));
    if (shape === "skewed" && count === 2) {
      const larger = Math.round(nodes * GOLDEN_SHARE);
      return oneIn(random, 2) ? [larger, nodes - larger] : [nodes - larger, larger];
    }
    if (shape !== "random" && shape !== "first" && shape !== "last" && count > 0) {
      const offset = oneIn(random, 2) ? count - 1 : even();
      return Array.from({ length: count }, (_, i) => Math.floor((nodes + ((offset - i + count) % count)) / count));
    }
    const cut = (): number =>
      shape === "random" || oneIn(random, 8) ? random.nextInt(0, nodes) : shape === "first" ? nodes : 0;
    const cuts = [0, ...Array.from({ length: Math.max(0, count - 1) }, cut).sort((a, b) => a - b), nodes];
    return Array.from({ length: count }, (_, i) => cuts[i + 1] - cuts[i]);
  }

  private partsOf({ parts }: Form, nodes: number): unknown[] {
    const places = parts.map((_, i) => i);
    const [subterms, fields] = [places.filter((i) => parts[i].grows), places.filter((i) => !parts[i].grows)];
    const shares = this.shares(nodes, subterms.length);
    const before = { random: 0, preorder: 0, inorder: 1, postorder: subterms.length }[this.labels];
    const values: unknown[] = [];
    for (const i of subterms.toSpliced(before, 0, ...fields))
      values[i] = this.value(parts[i], shares[subterms.indexOf(i)] ?? (this.root.grows ? LONGEST_FIELD : nodes));
    return values;
  }

  /** The node with other fields if it breaks the invariant, or else one of its subterms. */
  private repaired(form: Form, parts: List, keeps: (value: unknown) => boolean): unknown {
    const drawn = form.build(parts);
    if (keeps(drawn)) return drawn;
    const hasFields = form.parts.some((part) => !part.grows);
    const repaired =
      hasFields && this.failures <= MOST_FAILURES
        ? new Repair(this.random, form, parts, (part) => this.value(part, 0)).found(keeps)
        : undefined;
    const subterms = parts.filter((_, i) => form.parts[i] === this.root);
    if (!repaired && subterms.length > 0) this.failures++;
    return repaired ?? subterms.sort((a, b) => extentOf(b).weight - extentOf(a).weight).find(keeps) ?? drawn;
  }
}
