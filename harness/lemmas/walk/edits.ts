// One small random change to a value, which stays within its sort.
import type { Random } from "fast-check";
import { Set as FiniteSet } from "immutable";
import { bLeaf, type DTree, isBleaf } from "../../../spec/dynamic/index.js";
import { upt } from "../../../spec/prelude/index.js";
import { bits, color, list, nat, type SortShape } from "../../../spec/sorts.js";
import type { Tree } from "../../../spec/trees/index.js";
import type { BoundedSort } from "../domains/domain.js";
import { countedNode, recounted } from "../domains/dtree-edits.js";
import { tableOf, tabulated } from "../values/functions.js";
import { isGeneric, sortOfValues } from "./sorts.js";

type List = readonly unknown[];
type Fields = Readonly<Record<string, unknown>>;

/** What the rest of the case says about useful values. */
export interface Surroundings {
  /** Its greatest number or length. */
  readonly greatest: number;
  /** An item of the sort at which a generic statement is being tried. */
  readonly item?: unknown;
}

export class Editor {
  constructor(
    private readonly random: Random,
    private readonly around: Surroundings,
  ) {}

  /** Gives the value itself where its sort has no edit. */
  edit(value: unknown, sort: BoundedSort): unknown {
    switch (sort.kind) {
      case "nat":
        return this.number(value as number) % (sort.below ?? Number.POSITIVE_INFINITY);
      case "bool":
        return !value;
      case "enum":
        return this.among(sort.values.filter((other) => other !== value));
      case "list":
        return this.list(value as List, sort.of, sort.length !== undefined);
      case "set":
        return sort.of.kind === "nat" ? FiniteSet(this.list([...(value as List)], sort.of)) : value;
      case "tuple": {
        const k = this.below(sort.parts.length);
        return (value as List).with(k, this.edit((value as List)[k], sort.parts[k]));
      }
      case "record":
        return this.field(value as Fields, sort.fields);
      case "tree":
        return this.field(value as Fields, this.below(4) === 0 ? { label: sort.of } : { children: list(sort) });
      case "dtree": {
        const edited = this.dtree(value as DTree);
        return this.below(3) === 0 ? edited : recounted(edited);
      }
      case "function":
        return this.table(value as (n: number) => unknown, sort);
      case "variable": {
        const own = isGeneric(sort) ? sortOfValues([value]) : sort;
        return own.kind === "variable" ? value : this.edit(value, own);
      }
    }
  }

  private below(limit: number): number {
    return this.random.nextInt(0, limit - 1);
  }

  private among<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  private number(n: number): number {
    const style = this.below(8);
    if (style < 2) return n + 1;
    if (style < 4 && n > 0) return n - 1;
    return style === 4 ? 0 : this.below(this.around.greatest + 2);
  }

  private field(record: Fields, sorts: Readonly<Record<string, SortShape>>): Fields {
    const name = this.among(Object.keys(sorts));
    return { ...record, [name]: this.edit(record[name], sorts[name]) };
  }

  private list(items: List, of: SortShape, keepLength = false): List {
    const style = items.length === 0 ? 6 : this.below(keepLength ? 6 : 9);
    const [k, other] = items.length === 0 ? [0, 0] : [this.below(items.length), this.below(items.length)];
    if (style < 4) return items.with(k, this.edit(items[k], of));
    if (style === 4) return items.with(k, items[other]);
    if (style === 5) return items.with(k, items[other]).with(other, items[k]);
    const atEnd = this.random.nextBoolean();
    if (style === 8) return items.toSpliced(atEnd ? -1 : k, 1);
    const item = items.length > 0 && of.kind !== "tree" ? items[other] : this.simplest(of);
    if (item === undefined || keepLength) return items;
    return items.toSpliced(atEnd ? items.length : k, 0, this.random.nextBoolean() ? item : this.edit(item, of));
  }

  /** The least value of a sort, where it has one. */
  simplest(sort: BoundedSort): unknown {
    if (sort.kind === "nat") return 0;
    if (sort.kind === "bool") return false;
    if (sort.kind === "enum") return sort.values[0];
    if (sort.kind === "list") return upt(0, sort.length ?? 0).map(() => this.simplest(sort.of));
    if (sort.kind === "tuple") return sort.parts.map((part) => this.simplest(part));
    if (sort.kind === "tree") return { label: this.simplest(sort.of), children: [] } satisfies Tree<unknown>;
    return isGeneric(sort) ? this.around.item : undefined;
  }

  private dtree(t: DTree): DTree {
    const style = this.below(10);
    if (style === 0) return countedNode(this.among(["Red", "Black"]), t, t);
    if (isBleaf(t)) return bLeaf(this.edit(t.bits, bits) as boolean[]);
    const side = this.among(["left", "right"] as const);
    if (style === 1) return t[side];
    if (style < 5) return this.field({ ...t }, style < 4 ? { color } : { num: nat, ones: nat }) as unknown as DTree;
    return { ...t, [side]: this.dtree(t[side]) };
  }

  /** Changes a function on the naturals at one point; one to the naturals may also rise from that point on. */
  private table(f: (n: number) => unknown, { from, to }: SortShape & { kind: "function" }): unknown {
    if (from.length !== 1 || from[0].kind !== "nat") return f;
    const length = Math.max(tableOf(f)?.length ?? 0, this.around.greatest + 2);
    const table = upt(0, length).map((n) => f(n));
    const k = this.below(length);
    const rises = to.kind === "nat" && this.random.nextBoolean();
    return tabulated(
      rises ? table.map((y, n) => (y as number) + Number(n >= k)) : table.with(k, this.edit(table[k], to)),
    );
  }
}
