// Writes the history of a dynamic bit vector, keeping to what the adapter offers and to its limits.
import type { Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { loadOf, modelOf } from "../../episode.js";
import type { Episode, Plan } from "../../family.js";
import { queriesFor } from "../../inputs/queried.js";
import type { Group, Model, Operation } from "../../operation.js";

const MOST_UPDATES_IN_A_REQUEST = 256;
/** Each pop is a request of its own. */
const MOST_POPS = 200;
const GLANCE_PROBES = 12;
const READING_FACTOR = 42;

export class History {
  private readonly model: Model;
  private readonly steps: { op: Operation; groups: Group[] }[] = [];
  private lastPosition = 0;
  private pops = 0;
  /** Whether it pushes and pops at the end where it could insert and delete. */
  private prefersEnd?: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly input: Sequence,
    private readonly random: Random,
    private readonly start = loadOf(plan),
  ) {
    this.model = modelOf(plan, input);
  }

  get length(): number {
    return this.model.length;
  }

  bitAt(i: number): number {
    return this.plan.family.operations.access.answer(this.model, [[i]])[0] as number;
  }

  /** An insert or a delete, or what the adapter has in its place at the end. False when it has neither. */
  edit(name: string, i: number, bit = 0): boolean {
    const offers = (wanted: string): boolean => this.plan.ops.some((op) => op.name === wanted);
    const atEnd = { insert: ["push"], delete: this.pops < MOST_POPS ? ["pop", "truncate"] : ["truncate"] }[name]?.find(
      offers,
    );
    if (!atEnd) return this.update(name, i, bit);
    this.prefersEnd ??= this.random.below(2) === 0;
    const goesAtEnd = !offers(name) || (this.prefersEnd && i >= this.length);
    return goesAtEnd ? this.update(atEnd, this.length - 1, bit) : this.update(name, i, bit);
  }

  /** Makes the update at the nearest valid position. False when it cannot be made at all. */
  update(name: string, i: number, bit = 0): boolean {
    const { ops, limits } = this.plan;
    const op = ops.find((offered) => offered.name === name);
    const group = op?.fit(
      this.model,
      op.letters.map((letter) => (letter === "b" ? bit : i)),
    );
    if (!op || !group) return false;
    const length = op.entry.lengthAfter?.(this.length, group) ?? this.length;
    if (length < limits.minLength || length > limits.maxLength) return false;
    op.answer(this.model, [group]);
    this.lastPosition = op.letters[0] === "i" ? group[0] : this.length;
    if (op.isSingle) this.pops++;
    const last = this.steps.at(-1);
    if (last?.op === op && !op.isSingle && last.groups.length < MOST_UPDATES_IN_A_REQUEST) last.groups.push(group);
    else this.steps.push({ op, groups: [group] });
    return true;
  }

  /** Asks one query, at the nearest valid argument. */
  ask(op: Operation, argument: number): void {
    const group = op.fit(
      this.model,
      op.letters.map(() => argument),
    );
    if (group) this.steps.push({ op, groups: [group] });
  }

  get queries(): Operation[] {
    return this.plan.ops.filter((op) => op.isQuery);
  }

  /** Asks a few queries at the ends and beside the last update. */
  glance(): void {
    this.mayReload();
    this.probe(this.random.shuffled(this.queries).slice(0, 2), GLANCE_PROBES, [this.lastPosition]);
  }

  /** Asks the queries at the usual boundaries. */
  inspect(): void {
    this.mayReload();
    this.probe(this.random.shuffled(queriesFor(this.plan, this.random)), this.plan.reach.probes);
  }

  /** Inspects, with one query asked nearly everywhere, so that a single misplaced bit shows. */
  readThrough(): void {
    const queries = queriesFor(this.plan, this.random);
    const reader = queries.find((op) => op.letters.length > 0);
    const { probes } = this.plan.reach;
    for (const op of this.random.shuffled(queries)) this.probe([op], op === reader ? READING_FACTOR * probes : probes);
  }

  episodes(): Episode[] {
    return [{ input: this.input, steps: [this.start, ...this.steps] }];
  }

  private mayReload(): void {
    const op = this.plan.ops.find(({ entry }) => entry.replaces);
    if (op && this.random.below(12) === 0) this.steps.push({ op, groups: [[]] });
  }

  private probe(ops: readonly Operation[], most: number, near?: readonly number[]): void {
    for (const op of ops) {
      const groups = op.probes(this.model, { most, random: this.random, near });
      if (groups.length > 0) this.steps.push({ op, groups });
    }
  }
}
