// Turns a failure seen during a run into a small one that a fresh adapter repeats.
import type { Session } from "../adapters/session.js";
import { sizeOf } from "../episode.js";
import type { Subject } from "../family.js";
import type { Operation } from "../operation.js";
import type { Symptom } from "../protocol/replies.js";
import { Shrinker, type ShrinkOptions } from "./shrinker.js";
import {
  type Failing,
  lastEpisode,
  lastStep,
  runTrial,
  type Trial,
  type TrialOptions,
  withLastSteps,
} from "./trial.js";

/** While shrinking, a hang is called after this share of the time limit; to confirm it, after this multiple. */
const HASTY = 0.06;
const PATIENT = 2;
/** A long input may be slow for honest reasons, so its hang is given longer still. */
const LONG_INPUT = 1000;
const VERY_PATIENT = 5;
/** Once one hang is confirmed, the run fails anyway, and others on short inputs are confirmed after this share. */
const WEARY = 0.4;
/** Milliseconds for shrinking one failure: half of what the family has left, within these. */
const LEAST_SHRINKING = 1000;
const MOST_SHRINKING = 30_000;
/** Short episodes that are tried for the cause of a report at the adapter's exit. */
const EPISODES_SAMPLED = 24;
const MOST_TELLING_GROUPS = 2;
const TRIES_FOR_A_FLAKY_FAILURE = 3;

export interface Witness extends Failing {
  readonly confirmed: boolean;
  readonly stderr: string;
}

export class Investigator {
  /** Operations that have left whole requests unanswered. */
  private readonly unreliable = new Set<Operation>();
  private spent = 0;
  private hasSeenHang = false;

  constructor(
    /** Not the session that explores, whose history must stay as it is. */
    private readonly session: Session,
    private readonly subject: Subject,
    /** Milliseconds for all the failures of a family. */
    private readonly budget: number,
  ) {}

  /** `seen` holds all that its adapter was sent since it started. Undefined when a timeout was only slowness. */
  async investigate(seen: Failing, stderr: string, simplifies: boolean): Promise<Witness | undefined> {
    if (seen.symptom.kind !== "mismatch") this.unreliable.add(lastStep(seen.trial).op);
    const options = { milliseconds: this.allowance, simplifies };
    const witness = await this.timed(() => {
      if (seen.symptom.timing === "at exit") return this.ofExit(seen, options);
      return seen.symptom.kind === "timeout" ? this.ofHang(seen, options) : this.ofAnswer(seen, options);
    });
    this.hasSeenHang ||= witness?.symptom.kind === "timeout";
    if (witness || seen.symptom.kind === "timeout") return witness;
    return { trial: seen.trial.slice(-1), symptom: seen.symptom, confirmed: false, stderr };
  }

  /** A witness longer than `alikeAt`, if the failure cannot be shrunk that far and so may have a cause of its own. */
  async distinguish(seen: Failing, alikeAt: number): Promise<Witness | undefined> {
    // Half of the time is kept for the first failures of other operations.
    return this.spent > this.budget / 2 ? undefined : this.timed(() => this.shrinkBeside(seen, alikeAt));
  }

  private async shrinkBeside(seen: Failing, alikeAt: number): Promise<Witness | undefined> {
    const alone = await this.attempt(seen, seen.trial.slice(-1));
    if (!alone) return undefined;
    const [started, milliseconds] = [performance.now(), this.allowance / 4];
    const shrunk = await this.shrink(alone, { milliseconds, enough: alikeAt });
    const episode = lastEpisode(shrunk.trial);
    // A history shrinks slowly, so one that is still long when time runs out says nothing about its cause.
    const isUnfinished = performance.now() - started > milliseconds && episode.steps.some(({ op }) => op.isUpdate);
    // Nor does a query that fails only as a whole: that depends on the state of memory more than on the input.
    const { op, groups } = lastStep(shrunk.trial);
    const isErratic = !op.isUpdate && groups.length > MOST_TELLING_GROUPS;
    if (sizeOf(episode) <= alikeAt || isUnfinished || isErratic) return undefined;
    // Changing items may slide into the other fault, and is kept only where it does not.
    const plain = await this.shrink(shrunk, { milliseconds, enough: alikeAt, simplifies: true });
    return this.confirm(sizeOf(lastEpisode(plain.trial)) > alikeAt ? plain : shrunk);
  }

  /** The failure on the input where it was seen, asked at the one wrong argument and with no other query. */
  async pinpoint(seen: Failing): Promise<Witness> {
    const { input, steps } = lastEpisode(seen.trial);
    const [{ op, groups }, { group }] = [lastStep(seen.trial), seen.symptom];
    const last = { op, groups: group === undefined ? groups : [groups[group]] };
    const trial = [{ input, steps: [...steps.slice(0, -1).filter((step) => !step.op.isQuery), last] }];
    const witness = (await this.replay(trial, soughtIn(seen, 1))) ?? (await this.withEnoughHistory(seen));
    if (!witness) return { trial, symptom: seen.symptom, confirmed: false, stderr: "" };
    // In a whole array, the first wrong entry may be a known one.
    return group === undefined ? { ...witness, symptom: seen.symptom } : witness;
  }

  /** Runs a trial as it is, in a fresh adapter. */
  async replay(trial: Trial, options: TrialOptions): Promise<Witness | undefined> {
    await this.session.stop();
    const failing = await runTrial(this.session, this.subject, trial, options);
    return failing && { ...failing, confirmed: true, stderr: await this.session.diagnostics() };
  }

  private get allowance(): number {
    return Math.max(LEAST_SHRINKING, Math.min(MOST_SHRINKING, (this.budget - this.spent) / 2));
  }

  private async timed<T>(work: () => Promise<T>): Promise<T> {
    const started = performance.now();
    return work().finally(() => {
      this.spent += performance.now() - started;
    });
  }

  /** No request is in flight at the exit, so the operations are tried one by one, loads and updates first. */
  private async ofExit(seen: Failing, options: ShrinkOptions): Promise<Witness | undefined> {
    const short = seen.trial.filter((episode) => sizeOf(episode) <= LONG_INPUT);
    const ops = [...new Set(short.flatMap(({ steps }) => steps.map(({ op }) => op)))];
    for (const op of [...ops.filter(({ isQuery }) => !isQuery), ...ops.filter(({ isQuery }) => isQuery)]) {
      const using = short.flatMap(({ input, steps }) => {
        const upToLast = steps.slice(0, steps.findLastIndex((step) => step.op === op) + 1);
        const kept = upToLast.filter((step) => step.op === op || !step.op.isQuery);
        return kept.length > 0 ? [{ input, steps: kept }] : [];
      });
      const sample = using.filter((_, i) => i % Math.ceil(using.length / EPISODES_SAMPLED) === 0);
      const repeated = await this.replay(sample, soughtIn(seen, 1));
      if (repeated) return (await this.confirm(await this.shrink(repeated, options, true))) ?? repeated;
    }
    return undefined;
  }

  private async ofAnswer(seen: Failing, options: ShrinkOptions): Promise<Witness | undefined> {
    const repeated = await this.withEnoughHistory(seen);
    if (!repeated) return undefined;
    // Sharing one adapter among the attempts is far quicker, but state that it keeps may mislead.
    const quick = repeated.trial.length === 1 && (await this.confirm(await this.shrink(repeated, options)));
    return quick || ((await this.confirm(await this.shrink(repeated, options, true))) ?? repeated);
  }

  private async ofHang(seen: Failing, options: ShrinkOptions): Promise<Witness | undefined> {
    // One group a request: an adapter that is only slow answers each in time.
    const { op, groups } = lastStep(seen.trial);
    const singly = withLastSteps(
      seen.trial.slice(-1),
      groups.map((group) => ({ op, groups: [group] })),
    );
    const started = performance.now();
    await this.session.stop();
    const alone = await this.attempt(seen, singly);
    const wasSlow = !alone && performance.now() - started > this.session.timeout / 2;
    const repeated = alone ?? (wasSlow ? undefined : await this.withEnoughHistory(seen));
    if (!repeated) return undefined;
    const shrunk = await this.shrink(repeated, options, !alone);

    const witness = await this.confirm(shrunk);
    // If a long input that overran the hasty limit finishes after all, the longer one was only slower still.
    const isOnlySlow = sizeOf(lastEpisode(repeated.trial)) > Math.max(LONG_INPUT, sizeOf(lastEpisode(shrunk.trial)));
    return witness ?? (shrunk === repeated || isOnlySlow ? undefined : this.confirm(repeated));
  }

  /** The last episode alone if that fails; otherwise ever more of those before it. */
  private async withEnoughHistory(seen: Failing): Promise<Witness | undefined> {
    const { trial, symptom } = seen;
    const longest = trial.reduce((a, b) => (sizeOf(b) >= sizeOf(a) ? b : a));
    const candidates = [trial.slice(-1), trial.slice(-2), [longest, lastEpisode(trial)]].slice(0, trial.length);
    for (let length = 4; length < 4 * trial.length; length *= 4) candidates.push(trial.slice(-length));
    const tries = symptom.kind === "timeout" ? 0 : TRIES_FOR_A_FLAKY_FAILURE;
    for (const candidate of [...candidates, ...new Array<Trial>(tries).fill(trial.slice(-1))]) {
      const witness = await this.replay(candidate, soughtIn(seen, symptom.kind === "timeout" ? HASTY : 1));
      if (witness) return witness;
    }
    return undefined;
  }

  private confirm(failing: Failing): Promise<Witness | undefined> {
    const isLong = sizeOf(lastEpisode(failing.trial)) > LONG_INPUT;
    return this.replay(
      failing.trial,
      soughtIn(
        failing,
        isLong ? VERY_PATIENT : this.hasSeenHang && failing.symptom.kind === "timeout" ? WEARY : PATIENT,
      ),
    );
  }

  /** Other hangs met on the way are cut short too. */
  private attempt(like: Failing, trial: Trial): Promise<Failing | undefined> {
    return runTrial(this.session, this.subject, trial, soughtIn(like, like.symptom.kind === "timeout" ? HASTY : 0.25));
  }

  private shrink(failing: Failing, options: ShrinkOptions, inFreshAdapters = false): Promise<Failing> {
    const attempt = async (trial: Trial): Promise<Failing | undefined> => {
      if (inFreshAdapters) await this.session.stop();
      return this.attempt(failing, trial);
    };
    const keepsToFocus = failing.symptom.kind === "mismatch" && this.unreliable.has(lastStep(failing.trial).op);
    return new Shrinker(this.subject, failing, attempt, { ...options, keepsToFocus }).shrink();
  }
}

function soughtIn({ trial, symptom: { kind, trait, timing } }: Failing, patience: number): TrialOptions {
  const { op } = lastStep(trial);
  // Stray output is noticed on the request that caused it or on the next, as timing has it.
  const isStray = trait === "noise" || timing === "at exit";
  const sought = (other: Operation, symptom: Symptom): boolean =>
    (isStray || other === op) && symptom.kind === kind && symptom.trait === trait;
  return { sought, patience, listens: isStray };
}
