// Greedy shrinking. It only ever removes half of something or less, so it stays with the fault that it started from.
import { lengthOf } from "../../../oracles/references/repeats.js";
import { isWithinLimits, sizeOf } from "../episode.js";
import type { Episode, Subject } from "../family.js";
import { upTo } from "../inputs/boundaries.js";
import type { Group } from "../operation.js";
import { tidied } from "../protocol/sequence-words.js";
import * as edit from "./edits.js";
import { type Failing, lastEpisode, lastStep, type Trial, withLastSteps } from "./trial.js";

const MOST_ATTEMPTS = 6000;
/** The items and groups that all attempts together may send. */
const MOST_WEIGHT = 2 ** 27;
/** Where there are more pieces of one size than this, only some are tried. */
const MOST_PIECES = 400;
const PIECES_SAMPLED = 6;
const LONG_INPUT = 4096;

export interface ShrinkOptions {
  readonly milliseconds: number;
  /** Stop as soon as the input is this short. */
  readonly enough?: number;
  /** Whether items may be changed as well as removed. That may lead to another fault. */
  readonly simplifies?: boolean;
  /** Ask only near the argument that failed, since another fault may take a wider request down with it. */
  readonly keepsToFocus?: boolean;
}

/** Up to half of `count`, the largest first: powers of two, which keep alignment, and their triples, which keep thirds. */
function pieceSizes(count: number): number[] {
  const powers = upTo(Math.floor(Math.log2(Math.max(1, count)))).map((k) => 2 ** k);
  const sizes = powers.flatMap((power) => [power, 3 * power]).filter((size) => size === 1 || 2 * size <= count + 1);
  return sizes.sort((a, b) => b - a);
}

export class Shrinker {
  private attempts = 0;
  private weight = 0;
  private readonly deadline: number;
  private focus: readonly Group[] = [];

  constructor(
    private readonly subject: Subject,
    private best: Failing,
    private readonly attempt: (trial: Trial) => Promise<Failing | undefined>,
    private readonly options: ShrinkOptions,
  ) {
    this.deadline = performance.now() + options.milliseconds;
  }

  async shrink(): Promise<Failing> {
    await this.removePieces(
      () => this.best.trial.length - 1,
      (from, to) => this.best.trial.toSpliced(from, to - from),
    );
    await this.forEachEpisode((e) => this.dropQueries(e));
    await this.narrow();
    await this.takeShortcuts();
    for (let before = Number.POSITIVE_INFINITY; edit.weightOf(this.best.trial) < before && !this.isDone; ) {
      before = edit.weightOf(this.best.trial);
      await this.forEachEpisode(async (e) => {
        await this.simplifyStart(e);
        await this.foldUpdates(e);
        await this.removeGroups(e);
        await this.removeItems(e);
      });
      await this.narrow();
      if (this.options.simplifies && edit.weightOf(this.best.trial) >= before) {
        await this.forEachEpisode((e) => this.simplify(e));
        await this.forEachEpisode((e) => this.removeItems(e));
        await this.narrow();
      }
    }
    if (!this.hasEnough) await this.polish();
    return this.best;
  }

  private get hasEnough(): boolean {
    return sizeOf(lastEpisode(this.best.trial)) <= (this.options.enough ?? -1);
  }

  private get isDone(): boolean {
    const isSpent = this.attempts >= MOST_ATTEMPTS || this.weight >= MOST_WEIGHT || performance.now() > this.deadline;
    return isSpent || this.hasEnough;
  }

  private async accepts(trial: Trial | undefined): Promise<boolean> {
    if (!trial || lastStep(trial).op !== lastStep(this.best.trial).op) return false;
    this.attempts++;
    this.weight += edit.weightOf(trial);
    const failing = await this.attempt(trial);
    if (!failing) return false;
    this.best = failing;
    const { group } = failing.symptom;
    if (group !== undefined && this.focus.length === 1) this.focus = [lastStep(failing.trial).groups[group]];
    return true;
  }

  /** Last first. A success may cut the trial short, so an index can be past its end. */
  private async forEachEpisode(action: (e: number) => Promise<unknown>): Promise<void> {
    for (let e = this.best.trial.length - 1; e >= 0 && !this.isDone; e--) await action(e);
  }

  private episode(e: number): Episode {
    return this.best.trial[Math.min(e, this.best.trial.length - 1)];
  }

  /** The trial with one episode replaced and made valid again. */
  private replacing(e: number, episode: Episode, lost = 0): Trial | undefined {
    const { trial } = this.best;
    if (e >= trial.length || lengthOf(episode.input) < this.subject.limits.minLength) return undefined;
    const reasking = { focus: this.focus, lost, explores: !this.options.keepsToFocus };
    const valid = edit.refitted(this.subject, episode, e === trial.length - 1 ? reasking : undefined);
    return isWithinLimits(this.subject, valid) ? trial.with(e, valid) : undefined;
  }

  /** Tries to change pieces of a list, the largest first and each size from the end backwards. */
  private async removePieces(
    count: () => number,
    without: (from: number, to: number) => Trial | undefined,
  ): Promise<void> {
    for (const size of pieceSizes(count())) {
      const pieces = count() / size;
      const stride = size * (pieces * Math.log2(2 * size) > MOST_PIECES ? Math.ceil(pieces / PIECES_SAMPLED) : 1);
      for (let to = count(); to >= size && !this.isDone; ) {
        const before = count();
        if (size > 1 && 2 * size > before + 1) break;
        const shortened = (await this.accepts(without(to - size, to))) && count() < before;
        // The first piece is always among those tried.
        const next = shortened ? to - size : to > size ? Math.max(size, to - stride) : 0;
        to = Math.min(next, count());
      }
    }
  }

  /** The steps of an episode that shrinking may remove: not its load, nor the request that fails. */
  private middleOf(e: number): { before: Episode["steps"]; middle: Episode["steps"]; after: Episode["steps"] } {
    const { steps } = this.episode(e);
    const end = Math.max(1, e >= this.best.trial.length - 1 ? steps.length - 1 : steps.length);
    return { before: steps.slice(0, 1), middle: steps.slice(1, end), after: steps.slice(end) };
  }

  private async dropQueries(e: number): Promise<void> {
    const { before, middle, after } = this.middleOf(e);
    const updates = middle.filter(({ op }) => op.isUpdate);
    if (updates.length === middle.length || e >= this.best.trial.length) return;
    await this.accepts(this.best.trial.with(e, { ...this.episode(e), steps: [...before, ...updates, ...after] }));
  }

  /** Leaves the last request with as few groups as still fail. Those of an update move to a request of their own. */
  private async narrow(): Promise<void> {
    const { op } = lastStep(this.best.trial);
    const groups = (): readonly Group[] => lastStep(this.best.trial).groups;
    const only = (kept: readonly Group[]): Trial => withLastSteps(this.best.trial, [{ op, groups: kept }]);
    const { group } = this.best.symptom;
    if (groups().length > 1 && group !== undefined) await this.accepts(only([groups()[group]]));
    if (groups().length > 1 && op.isUpdate) {
      await this.accepts(
        withLastSteps(
          this.best.trial,
          groups().map((one) => ({ op, groups: [one] })),
        ),
      );
    }
    // Halving takes few attempts, so it is done even when the budget is spent.
    for (let halves = true; halves && groups().length > 1 && op.isQuery && !this.hasEnough; ) {
      const [all, half] = [groups(), groups().length >> 1];
      halves = (await this.accepts(only(all.slice(0, half)))) || (await this.accepts(only(all.slice(half))));
    }
    const without = (from: number, to: number): Trial | undefined =>
      to - from < groups().length && op.isQuery ? only(groups().toSpliced(from, to - from)) : undefined;
    await this.removePieces(() => groups().length, without);
    this.focus = groups();
  }

  /** A long input gets few attempts, so the likeliest go first: one item throughout, and a length beside a power of two. */
  private async takeShortcuts(): Promise<void> {
    const e = this.best.trial.length - 1;
    const length = (): number => lengthOf(this.episode(e).input);
    if (length() < LONG_INPUT || this.isDone) return;
    if (this.options.simplifies) await this.fillWhole(e);
    const power = 2 ** Math.floor(Math.log2(length()));
    for (const kept of [power + 1, power, power - 1]) {
      if (kept >= length() || this.isDone) continue;
      const cut = edit.withoutItems(this.subject, this.episode(e), kept, length());
      if (!(await this.accepts(this.replacing(e, cut, length() - kept)))) return;
    }
  }

  private async simplifyStart(e: number): Promise<void> {
    for (const episode of edit.plainerStarts(this.subject, this.episode(e)))
      if (this.isDone || (await this.accepts(this.replacing(e, episode)))) return;
  }

  /** Replaces early updates by a load of their result. */
  private async foldUpdates(e: number): Promise<void> {
    const count = (): number => edit.groupCount(this.middleOf(e).middle);
    if (!this.middleOf(e).middle.some(({ op }) => op.isUpdate)) return;
    const folds = (groups: number): Promise<boolean> =>
      this.accepts(this.replacing(e, edit.folded(this.subject, this.episode(e), groups)));
    if (await folds(count())) return;
    for (let size = 2 ** Math.floor(Math.log2(count())); size >= 1 && !this.isDone; size /= 2) {
      if (size < count()) await folds(size);
    }
  }

  private removeGroups(e: number): Promise<void> {
    const without = (from: number, to: number): Trial | undefined => {
      const { before, middle, after } = this.middleOf(e);
      const steps = [...before, ...edit.withoutGroups(middle, from, to), ...after];
      return this.replacing(e, { ...this.episode(e), steps }, to - from);
    };
    return this.removePieces(() => edit.groupCount(this.middleOf(e).middle), without);
  }

  private removeItems(e: number): Promise<void> {
    const without = (from: number, to: number): Trial | undefined =>
      this.replacing(e, edit.withoutItems(this.subject, this.episode(e), from, to), to - from);
    return this.removePieces(() => lengthOf(this.episode(e).input), without);
  }

  private async simplify(e: number): Promise<void> {
    const { family } = this.subject;
    if (family.without) return;
    const length = (): number => lengthOf(this.episode(e).input);
    if (family.unit === "symbol") await this.accepts(this.loading(e, edit.inFirstLetters(this.episode(e).input)));
    await this.fillWhole(e);
    const [plainest, other] = edit.distinctItems(this.episode(e).input);
    if (other === undefined) return;
    await this.removePieces(length, (from, to) =>
      this.loading(e, edit.filled(this.episode(e).input, from, to, plainest)),
    );
  }

  private async fillWhole(e: number): Promise<void> {
    const { input } = this.episode(e);
    const items = this.subject.family.without ? [] : edit.distinctItems(input);
    for (const item of items.length < 2 ? [] : items.slice(0, 2)) {
      if (await this.accepts(this.loading(e, edit.filled(input, 0, lengthOf(input), item)))) return;
    }
  }

  private loading(e: number, input?: Episode["input"]): Trial | undefined {
    return input && this.replacing(e, { ...this.episode(e), input });
  }

  private async polish(): Promise<void> {
    const neat = this.best.trial.map(({ input, steps }) => ({ input: tidied(input), steps: edit.joined(steps) }));
    if (JSON.stringify(neat.map(shapeOf)) !== JSON.stringify(this.best.trial.map(shapeOf))) await this.accepts(neat);
  }
}

const shapeOf = ({ input, steps }: Episode): number[] => [steps.length, ...input.map(({ count }) => count)];
