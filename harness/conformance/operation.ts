// An operation of the protocol. Its family gives one `Entry`; requests, probes, shrinking and vectors follow from that.
import { repeated, type Sequence } from "../../oracles/references/repeats.js";
import { boundaryValues, clamped, type Probing, type Range } from "./inputs/boundaries.js";
import type { ConventionName } from "./protocol/conventions.js";
import type { ReplyShape, Value } from "./protocol/replies.js";
import type { ItemKind } from "./protocol/sequence-words.js";

/** The arguments of one query or update, as requests carry them. */
export type Group = readonly number[];

/** What a correct structure holds, under one set of conventions. */
export interface Model {
  /** Bits, nodes or symbols. */
  readonly length: number;
  /** What `load` takes to build the structure as it stands. */
  contents(): Sequence;
  /** The positions or nodes to ask about first. */
  landmarks(probing: Probing): readonly number[];
}

/** The arguments of one request. */
export interface Arguments {
  readonly groups: readonly Group[];
  readonly sequence?: Sequence;
}

export interface Entry<M extends Model = Model> {
  /** As the manual writes them: a letter for each number of a group, then `BITS` or `NUMBERS` for a sequence. */
  readonly args: string;
  readonly reply: ReplyShape;
  /** The conventions that can be worked out from its answers. */
  readonly shows?: readonly ConventionName[];
  /** The first arguments that have an ordinary answer. */
  range?(model: M): Range;
  /** The nearest group in its domain, if any. Left out, the first argument is moved into the range. */
  fit?(model: M, group: Group): Group | undefined;
  /** Whether a group is clear of the ends of the domain. Left out, its first argument is strictly inside the range. */
  isInner?(model: M, group: Group): boolean;
  /** The share of the usual number of arguments that it is asked. With many such queries, they take turns. */
  readonly share?: number;
  /** The groups most worth asking. Left out, the ends of the range and the boundaries in it. */
  probes?(model: M, probing: Probing): Group[];
  /** A query's answer to one group. */
  answer?(model: M, group: Group): Value | Value[];
  /** What an update does with one group, and the length that it leaves. */
  apply?(model: M, group: Group): void;
  lengthAfter?(length: number, group: Group): number;
  /** In JavaScript, what this update returns takes the structure's place. */
  readonly replaces?: boolean;
  /** For a request that carries a whole input: how it is written, and read back. */
  write?(model: M, group: Group): Arguments;
  read?(sequence: Sequence, group: Group): { input: Sequence; group?: Group };
}

/** One entry for each function of a family's JavaScript form. */
export type Entries<Form, M extends Model> = { readonly [Name in keyof Form]-?: Entry<M> };

/** A function of the JavaScript form gives `null` or `undefined` for the protocol's `none`. */
export type Answer = number | bigint | boolean | null | undefined;

export type Answers = ArrayLike<Answer> | Iterable<Answer>;

/** The entry of a request whose sequence is the structure's contents. */
export const loading = (args: string, inputOf = (sequence: Sequence) => sequence): Entry => ({
  args,
  reply: "nothing",
  write: (model) => ({ groups: [[]], sequence: model.contents() }),
  read: (sequence) => ({ input: inputOf(sequence) }),
});

/** The ends of the range, and the model's landmarks and the boundaries in it. */
export const aimedIn = (range: Range, model: Model, probing: Probing): number[] =>
  boundaryValues(range, { ...probing, near: model.landmarks(probing) });

export const RELOAD: Entry = { args: "", reply: "nothing", replaces: true };

export interface Reloading<Structure> {
  /** Saves the structure and loads it back, or copies it. What it returns is used from then on. */
  reload?(structure: NoInfer<Structure>): NoInfer<Structure>;
}

/** However small its share, an operation is asked this many arguments where others are. */
const FEWEST_PROBES = 48;

export class Operation {
  /** Such as `bits.rank1`. */
  readonly id: string;
  readonly letters: readonly string[];
  readonly items?: ItemKind;
  /** It carries its own input, and so starts an episode. */
  readonly starts: boolean;
  readonly isQuery: boolean;
  readonly isUpdate: boolean;

  constructor(
    readonly family: string,
    readonly name: string,
    readonly entry: Entry,
  ) {
    this.id = `${family}.${name}`;
    this.letters = entry.args.match(/\b[a-z]\b/g) ?? [];
    this.items = /BITS/.test(entry.args) ? "bits" : /NUMBERS/.test(entry.args) ? "numbers" : undefined;
    this.starts = entry.write !== undefined;
    this.isQuery = entry.reply !== "nothing";
    this.isUpdate = !this.isQuery && !this.starts;
  }

  /** A query of its own input, which needs no `load`. */
  get standsAlone(): boolean {
    return this.starts && this.isQuery;
  }

  /** A request holds one group only. */
  get isSingle(): boolean {
    return this.letters.length === 0;
  }

  range(model: Model): Range {
    return this.entry.range?.(model) ?? [0, -1];
  }

  fit(model: Model, group: Group): Group | undefined {
    if (this.entry.fit) return this.entry.fit(model, group);
    return this.entry.range ? clamped(group, this.range(model)) : group;
  }

  admits(model: Model, group: Group): boolean {
    return this.fit(model, group)?.every((argument, i) => argument === group[i]) ?? false;
  }

  isInner(model: Model, group: Group): boolean {
    const [low, high] = this.range(model);
    return this.entry.isInner?.(model, group) ?? (!this.entry.range || (low < group[0] && group[0] < high));
  }

  probes(model: Model, usual: Probing): Group[] {
    const most = Math.max(Math.min(usual.most, FEWEST_PROBES), Math.floor(usual.most * (this.entry.share ?? 1)));
    const probing = { ...usual, most };
    if (this.entry.probes) return this.entry.probes(model, probing);
    if (!this.entry.range) return [[]];
    return aimedIn(this.range(model), model, probing).map((first) => [first]);
  }

  /** The values of a reply. An update is applied, and has none. */
  answer(model: Model, groups: readonly Group[]): Value[] {
    const { answer, apply, reply } = this.entry;
    if (apply) for (const group of groups) apply(model, group);
    if (!answer) return [];
    return reply === "array" || reply === "set"
      ? (answer(model, groups[0]) as Value[])
      : groups.map((group) => answer(model, group) as Value);
  }

  /** A query that takes a sequence has its items for a group. */
  arguments(model: Model, groups: readonly Group[]): Arguments {
    return (
      this.entry.write?.(model, groups[0]) ??
      (this.items ? { groups: [[]], sequence: repeated(groups[0]) } : { groups })
    );
  }
}
