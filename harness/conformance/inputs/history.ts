// Writes the history of a dynamic bit vector, keeping to what the adapter offers and to its limits.
import type { Sequence } from "../../../oracles/references/repeats.js";
import type { Random } from "../../../oracles/seeded-random.js";
import { type Episode, isQuery, LOAD, modelOf } from "../episode.js";
import type { Model } from "../models/model.js";
import type { Group } from "../protocol/requests.js";
import type { Plan } from "./input-family.js";

const MOST_UPDATES_IN_A_REQUEST = 256;
const GLANCE_PROBES = 12;
const READING_FACTOR = 42;

export class History {
  private readonly model: Model;
  private readonly steps: { op: string; groups: Group[] }[] = [];
  private lastPosition = 0;

  constructor(
    private readonly plan: Plan,
    private readonly input: Sequence,
    private readonly random: Random,
  ) {
    this.model = modelOf(plan, input);
  }

  get length(): number {
    return this.model.length;
  }

  bitAt(i: number): number {
    return this.model.answer("access", [[i]])[0] as number;
  }

  /** Makes the update at the nearest valid position. False when it cannot be made at all. */
  update(op: "insert" | "delete" | "set", i: number, bit = 0): boolean {
    const { ops, limits } = this.plan;
    const atLimit = this.length === { insert: limits.maxLength, delete: limits.minLength, set: 0 }[op];
    const group = ops.includes(op) && !atLimit && this.model.fit(op, op === "delete" ? [i] : [i, bit]);
    if (!group) return false;
    this.model.answer(op, [group]);
    this.lastPosition = group[0];
    const last = this.steps.at(-1);
    if (last?.op === op && last.groups.length < MOST_UPDATES_IN_A_REQUEST) last.groups.push(group);
    else this.steps.push({ op, groups: [group] });
    return true;
  }

  /** Asks one query, at the nearest valid argument. */
  ask(op: string, argument: number): void {
    const group = this.model.fit(op, op === "size" ? [] : [argument]);
    if (group) this.steps.push({ op, groups: [group] });
  }

  get queries(): string[] {
    return this.plan.ops.filter(isQuery);
  }

  /** Asks a few queries at the ends and beside the last update. */
  glance(): void {
    this.probe(this.random.shuffled(this.queries).slice(0, 2), GLANCE_PROBES, [this.lastPosition]);
  }

  /** Asks every query at the usual boundaries. */
  inspect(): void {
    this.probe(this.random.shuffled(this.queries), this.plan.reach.probes);
  }

  /** Inspects, with one query asked nearly everywhere, so that a single misplaced bit shows. */
  readThrough(): void {
    const reader = this.queries.find((op) => op !== "size");
    const { probes } = this.plan.reach;
    for (const op of this.random.shuffled(this.queries))
      this.probe([op], op === reader ? READING_FACTOR * probes : probes);
  }

  episodes(): Episode[] {
    return [{ input: this.input, steps: [LOAD, ...this.steps] }];
  }

  private probe(ops: readonly string[], most: number, near?: readonly number[]): void {
    for (const op of ops) {
      const groups = this.model.probes(op, { most, random: this.random, near });
      if (groups.length > 0) this.steps.push({ op, groups });
    }
  }
}
