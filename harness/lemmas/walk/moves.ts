// The steps that the walker proposes: new values for one variable or a few.
import type { Random } from "fast-check";
import { same } from "../../../spec/prelude/index.js";
import type { BoundedSort } from "../domains/domain.js";
import type { Values } from "../engine/variables.js";
import { Editor, type Surroundings } from "./edits.js";
import type { Variable } from "./formula.js";
import { isGeneric } from "./sorts.js";

/** Numbers grow by edits only up to here, since the spec builds lists of their size. */
const GREATEST = 40;

const isNumber = (sort: BoundedSort): boolean => sort.kind === "nat" && sort.below === undefined;

/** A list that takes over the items which an edit changed in another of its length. Any other value stays. */
function withSameChange(own: unknown, before: unknown, after: unknown): unknown {
  if (!Array.isArray(own) || !Array.isArray(before) || !Array.isArray(after)) return own;
  if (own.length !== before.length || own.length !== after.length) return own;
  return own.map((item, k) => (before[k] === after[k] ? item : after[k]));
}

export class Moves {
  /** The variables of each one's sort, itself aside. */
  private readonly peers = new Map<Variable, readonly Variable[]>();
  readonly numbers: readonly Variable[];
  private readonly numberLists: readonly Variable[];

  constructor(
    private readonly free: readonly Variable[],
    private readonly random: Random,
  ) {
    const keys = free.map(({ sort }) => JSON.stringify(sort));
    for (const [i, variable] of free.entries()) {
      const isKnown = !/"function"|"b"/.test(keys[i]);
      this.peers.set(
        variable,
        free.filter((_, k) => k !== i && isKnown && keys[k] === keys[i]),
      );
    }
    this.numbers = free.filter(({ sort }) => isNumber(sort));
    this.numberLists = free.filter(({ sort }) => sort.kind === "list" && isNumber(sort.of));
  }

  among<T>(items: readonly T[]): T {
    return items[this.random.nextInt(0, items.length - 1)];
  }

  /** An edit of one variable; the same edit of it and of another of its sort; or the other's value. */
  any(values: Values, variable: Variable = this.among(this.free)): Values {
    const { name, sort } = variable;
    const around = this.surroundings(values);
    const peers = this.peers.get(variable) ?? [];
    const style = peers.length === 0 ? -1 : this.random.nextInt(0, 7);
    if (style === 0) return { [name]: values[this.among(peers).name] };
    const other = style > 0 && style < 5 ? this.among(peers).name : undefined;
    const again = style === 1 ? new Editor(this.random.clone(), around) : undefined;
    const edited = new Editor(this.random, around).edit(values[name], sort);
    if (other === undefined) return { [name]: edited };
    const followed = again ? again.edit(values[other], sort) : withSameChange(values[other], values[name], edited);
    return { [name]: edited, [other]: followed };
  }

  /** Each variable at the least value of its sort, which generators often leave out. */
  *corners(values: Values): Generator<Values> {
    const editor = new Editor(this.random, this.surroundings(values));
    for (const { name, sort } of this.free) yield { [name]: editor.simplest(sort) ?? values[name] };
  }

  /** Each list made equal to another of its sort and length. */
  *copies(values: Values): Generator<Values> {
    for (const variable of this.numberLists) {
      const own = values[variable.name] as readonly number[];
      for (const { name } of this.peers.get(variable) ?? []) {
        if ((values[name] as readonly number[]).length === own.length) yield { [variable.name]: values[name] };
      }
    }
  }

  /** Each other number, alone or in a list, moved by one: what may have to follow when `moved` moves. */
  *nudges(values: Values, moved: Variable, by: number): Generator<Values> {
    for (const step of [by, -by]) {
      for (const { name } of this.numbers) {
        const n = (values[name] as number) + step;
        if (name !== moved.name && n >= 0) yield { [name]: n };
      }
      for (const { name } of this.numberLists) {
        const xs = values[name] as readonly number[];
        for (const [k, x] of xs.entries()) if (x + step >= 0) yield { [name]: xs.with(k, x + step) };
      }
    }
  }

  /** Each item of each list of numbers made its neighbour's or the length, and so in the lists that equal it. */
  *repeats(values: Values, lists: readonly Variable[]): Generator<Values> {
    for (const variable of this.numberLists.filter((list) => lists.includes(list))) {
      const xs = values[variable.name] as readonly number[];
      for (const [k, x] of xs.entries()) {
        const twins = (this.peers.get(variable) ?? []).filter(({ name }) => same(values[name], xs));
        for (const y of new Set([xs[k + 1] ?? xs.length, xs[k - 1] ?? xs.length])) {
          if (y !== x) yield Object.fromEntries([variable, ...twins].map(({ name }) => [name, xs.with(k, y)]));
        }
      }
    }
  }

  /** Each number at every value up to the greatest in the case. */
  *sweeps(values: Values, numbers: readonly Variable[]): Generator<Values> {
    const { greatest } = this.surroundings(values);
    for (const { name } of this.numbers.filter((number) => numbers.includes(number))) {
      for (let n = 0; n <= greatest; n++) yield { [name]: n };
    }
  }

  private surroundings(values: Values): Surroundings {
    let greatest = 2;
    let item: unknown;
    for (const { name, sort } of this.free) {
      const value = values[name];
      const size = typeof value === "number" ? value : Array.isArray(value) ? value.length : 0;
      greatest = Math.max(greatest, size);
      if (isGeneric(sort)) item = value;
      else if (sort.kind === "list" && isGeneric(sort.of)) item ??= (value as readonly unknown[])[0];
    }
    return { greatest: Math.min(greatest, GREATEST), item };
  }
}
