// The model of `bits` and `dyn`.
import { type BitAnswers, referenceBits } from "../../../oracles/references/bits.js";
import { SpecEditableBits, specBits } from "../../../oracles/references/by-spec.js";
import { type EditableBits, ReferenceEditableBits } from "../../../oracles/references/editable-bits.js";
import { bitsIn, lengthOf, repeated, type Sequence } from "../../../oracles/references/repeats.js";
import type { Settled } from "../protocol/conventions.js";
import { isUpdate } from "../protocol/operations.js";
import { NONE, type Value } from "../protocol/replies.js";
import type { Group } from "../protocol/requests.js";
import { boundaryValues } from "./boundaries.js";
import { clamped, type Model, type Probing, type Range } from "./model.js";

/** Up to this length the spec is the judge; past it, the references. */
const LONGEST_FOR_SPEC = 16;
const LANDMARK_WORDS = 12;

const isSelect = (op: string): boolean => op.startsWith("select");
const bitOf = (op: string): number => (op.endsWith("1") ? 1 : 0);

export class BitsModel implements Model {
  length: number;
  /** Made at the first update, since a vector that is only queried may be too long to write out. */
  private edited?: EditableBits;
  private cached?: BitAnswers;

  constructor(
    private readonly loaded: Sequence,
    private readonly conventions: Settled,
  ) {
    this.length = lengthOf(loaded);
  }

  contents(): Sequence {
    return this.edited ? repeated(this.edited.bits().slice()) : this.loaded;
  }

  range(op: string): Range {
    const { rank, firstK } = this.conventions;
    if (isSelect(op)) return [firstK, this.answers.rank(bitOf(op), this.length) - 1 + firstK];
    const reachesEnd = op === "insert" || (op.startsWith("rank") && rank === "exclusive");
    return [0, reachesEnd ? this.length : this.length - 1];
  }

  fit(op: string, group: Group): Group | undefined {
    if (op === "size") return group;
    const [low, high] = this.range(op);
    const fitted = clamped(group[0], [low, this.answersMissing(op) ? Number.POSITIVE_INFINITY : high]);
    return fitted === undefined ? undefined : group.with(0, fitted);
  }

  probes(op: string, probing: Probing): Group[] {
    if (op === "size") return [[]];
    const range = this.range(op);
    const positions = this.length < probing.most ? [] : (probing.near ?? this.landmarks());
    const counted = (i: number): number => this.answers.rank(bitOf(op), Math.min(i, this.length)) + range[0];
    const near = isSelect(op) ? positions.map(counted) : positions;
    const past = this.answersMissing(op)
      ? new Set([range[1] + 1, range[1] + 2, this.length + 1, this.length + 65])
      : [];
    return [...boundaryValues(range, { ...probing, near }), ...past].map((argument) => [argument]);
  }

  answer(op: string, groups: readonly Group[]): Value[] {
    if (op === "size") return [this.length];
    if (isUpdate(op)) {
      for (const [i, bit] of groups) this.update(op as "insert" | "delete" | "set", i, bit);
      return [];
    }
    const { answers, length } = this;
    const { rank, firstPosition, missing } = this.conventions;
    const bit = bitOf(op);
    if (op === "access") return groups.map(([i]) => answers.access(i));
    if (!isSelect(op)) return groups.map(([i]) => answers.rank(bit, rank === "inclusive" ? i + 1 : i));
    const [first, last] = this.range(op);
    const absent = { none: NONE, size: length, "size+1": length + 1 }[missing ?? "none"];
    return groups.map(([k]) => (k > last ? absent : answers.select(bit, k - first) + firstPosition));
  }

  private get answers(): BitAnswers {
    this.cached ??=
      this.length <= LONGEST_FOR_SPEC ? specBits(bitsIn(this.contents())) : referenceBits(this.contents());
    return this.cached;
  }

  private answersMissing(op: string): boolean {
    return isSelect(op) && this.conventions.missing !== undefined;
  }

  private update(op: "insert" | "delete" | "set", i: number, bit: number): void {
    const Judge = this.length <= LONGEST_FOR_SPEC ? SpecEditableBits : ReferenceEditableBits;
    const edited = this.edited instanceof Judge ? this.edited : new Judge(bitsIn(this.contents()));
    edited[op](i, bit);
    [this.edited, this.length, this.cached] = [edited, edited.length, undefined];
  }

  /** Where the words of the input meet, the first and last of each bit, and the starts of the last blocks. */
  private landmarks(): number[] {
    const { answers, length } = this;
    const extremes = [0, 1].flatMap((bit) => {
      const count = answers.rank(bit, length);
      return count === 0 ? [] : [answers.select(bit, 0), answers.select(bit, count - 1)];
    });
    let end = 0;
    const seams = (this.edited ? [] : this.loaded).map((word) => {
      end += word.unit.length * word.count;
      return end;
    });
    const every = Math.ceil(seams.length / LANDMARK_WORDS);
    const blocks = [6, 9, 12, 16, 24, 31, 32].flatMap((k) => [2 ** k, length - (length % 2 ** k)]);
    return [...extremes, ...seams.filter((_, i) => i % every === 0), ...blocks.filter((i) => i < length)];
  }
}
