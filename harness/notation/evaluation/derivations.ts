// The search for derivations of an inductive predicate. Goals are tabled, so a rule that leads back to its own
// conclusion ends too. Where the search had to guess a value or to stop, to find nothing shows nothing.
import { TooLarge } from "../../../spec/prelude/index.js";
import type { Frame } from "../core.js";
import { smallValuesOf } from "../domains/domains.js";
import { Doubt, doubtOf } from "../values/doubt.js";
import { charge, workDone } from "../values/meter.js";
import { extentOf, type List, membersOf } from "../values/values.js";
import type { Mode, RulePlan, RuleStep } from "./rule-plans.js";

const MOST_ANSWERS = 500;
const GUESSES = 8;
/** Once a search cannot be complete, it goes on at full depth, and then at each of these depths in turn. */
const DEPTHS = [2, 3, 4, 6, 9, 14, 24, 60];
const PARTIAL_WORK = 4000;
const WORK_PER_ATOM = 200;
/** One search may not take the work of hundreds of cases. */
const MOST_WORK = 60_000;
const LEAST_DEPTH = 40;
/** Well inside the stack, so that the limit is the same on any machine. */
const DEEPEST = 300;
const GOAL_COST = 6;
const CHARACTERS_PER_UNIT = 40;

const keys = new WeakMap<object, string>();
let identities = 0;

/** Functions are told apart by identity, which at worst tables one goal twice. */
function keyOf(value: unknown): string {
  if (typeof value !== "object" && typeof value !== "function") return String(value);
  const object = value as object;
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  const parts = isData ? Object.values(object) : "isSubset" in object ? membersOf(value) : undefined;
  const key = keys.get(object) ?? (parts ? `(${parts.map(keyOf).join()})` : `#${identities++}`);
  keys.set(object, key);
  return key;
}

/** What random derivations have shown in the current search, and a search for one might not find again. */
const witnessed = new Map<Mode["relation"], Set<string>>();

export const forgetDerivations = (): void => witnessed.clear();

export function noteDerived({ relation }: Mode, args: List): void {
  witnessed.set(relation, (witnessed.get(relation) ?? new Set<string>()).add(keyOf(args)));
}

/** One derivation: a rule, the values of its variables, and the derivations of its inductive premises. */
export interface Derivation {
  readonly args: List;
  readonly plan?: RulePlan;
  readonly frame?: Frame;
}

export interface Answers {
  readonly found: readonly Derivation[];
  /** Why there may be more. */
  readonly doubt?: Doubt;
}

interface Goal {
  readonly found: Derivation[];
  readonly seen: Set<string>;
  /** The last round that worked on it; infinite once it has all its answers. */
  round: number;
}

const STOP = Symbol("stop");

class Tabling {
  doubt?: Doubt;
  private readonly goals = new Map<Mode, Map<string, Goal>>();
  private readonly start = workDone();
  private round = 0;
  private answers = 0;
  /** How often a goal was used that may still gain answers. */
  private loans = 0;
  private top?: Goal;

  /** Without an `end` to its work, it stops as soon as it cannot be complete. */
  constructor(
    private readonly depth: number,
    private readonly end?: number,
  ) {}

  run(mode: Mode, args: List): readonly Derivation[] {
    try {
      for (let before = -1; before < this.answers && this.top?.round !== Number.POSITIVE_INFINITY; this.round++) {
        before = this.answers;
        this.solve(mode, args, this.depth);
      }
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
    }
    return this.top?.found ?? [];
  }

  private fallShort(doubt: Doubt): false {
    this.doubt ??= doubt;
    if (this.end === undefined) throw STOP;
    return false;
  }

  private solve(mode: Mode, args: List, depth: number): readonly Derivation[] {
    const key = args
      .filter((_, i) => mode.given[i])
      .map(keyOf)
      .join();
    charge(GOAL_COST + key.length / CHARACTERS_PER_UNIT);
    const table = this.goals.get(mode) ?? new Map<string, Goal>();
    const goal = table.get(key) ?? { found: [], seen: new Set(), round: -1 };
    if (goal.round >= this.round) {
      this.loans += Number(Number.isFinite(goal.round));
      return goal.found;
    }
    if (this.end === undefined && workDone() > this.start + MOST_WORK)
      throw new TooLarge("the search for a derivation takes more work than the limit allows");
    if (this.depth - depth > DEEPEST) throw new TooLarge("a derivation is deeper than the limit allows");
    if (depth === 0) return this.fallShort(incomplete(mode, "its rules lead on without end")) || [];
    this.goals.set(mode, table.set(key, goal));
    this.top ??= goal;
    goal.round = this.round;
    const [loans, isQuestion] = [this.loans, mode.given.every(Boolean)];
    const isAnswered = mode.plans().some((plan) => {
      const frame: Frame = [];
      for (const [i, value] of args.entries()) frame[plan.firstInput + i] = value;
      return this.follow(
        mode,
        plan.steps,
        0,
        frame,
        depth,
        () => this.add(mode, goal, plan, frame, args) || isQuestion,
      );
    });
    if ((isAnswered && isQuestion) || this.loans === loans) goal.round = Number.POSITIVE_INFINITY;
    return goal.found;
  }

  /** Says whether the goal has as many answers as are kept. */
  private add(mode: Mode, { found, seen }: Goal, plan: RulePlan, frame: Frame, given: List): boolean {
    const args = plan.outputs.map((output, i) => (output ? output(frame) : given[i]));
    const key = args
      .filter((_, i) => !mode.given[i])
      .map(keyOf)
      .join();
    charge(1 + key.length / CHARACTERS_PER_UNIT);
    if (seen.has(key)) return false;
    if (found.length >= MOST_ANSWERS) return !this.fallShort(incomplete(mode, "it holds of too many values"));
    seen.add(key);
    found.push({ args, plan, frame: frame.slice() });
    this.answers++;
    return false;
  }

  private follow(
    mode: Mode,
    steps: readonly RuleStep[],
    at: number,
    frame: Frame,
    depth: number,
    stop: () => boolean,
  ): boolean {
    if (this.end !== undefined && workDone() > this.end) {
      this.doubt ??= incomplete(mode, "it ran out of work");
      throw STOP;
    }
    const [step, rest] = [steps[at], (): boolean => this.follow(mode, steps, at + 1, frame, depth, stop)];
    try {
      if (!step) return stop();
      if (step.kind === "choose") return step.visit(frame, rest);
      if (step.kind === "test") {
        const truth = step.holds(frame);
        return truth instanceof Doubt ? this.fallShort(truth) : truth && rest();
      }
      if (step.kind === "guess") {
        this.fallShort(incomplete(mode, "a rule has a variable that nothing bounds"));
        return guessesFor(step, frame).some((value) => {
          charge(1);
          frame[step.slot] = value;
          return rest();
        });
      }
      // Answers that are added meanwhile are used at once.
      for (const { args } of this.solve(
        step.mode,
        step.inputs.map((input) => input?.(frame)),
        depth - 1,
      ))
        if (step.matches(frame, args, rest)) return true;
      return false;
    } catch (thrown) {
      if (thrown === STOP) throw thrown;
      return this.fallShort(doubtOf(thrown));
    }
  }
}

const smallValues = new WeakMap<RuleStep, List>();

/** Small values, and for a number those that the rule already holds. */
function guessesFor(step: Extract<RuleStep, { kind: "guess" }>, frame: Frame): List {
  if (step.permuted) return [step.permuted(frame)];
  const small = smallValues.get(step) ?? smallValuesOf(step.sort, GUESSES);
  smallValues.set(step, small);
  const isNumber = (value: unknown): boolean => (typeof value === "number" || typeof value === "bigint") && value >= 0;
  return isNumber(small[0]) ? [...new Set([...frame.filter(isNumber), ...small])] : small;
}

const incomplete = ({ relation }: Mode, why: string): Doubt =>
  new Doubt("undecided", `no derivation of ${relation.name} was found, and the search was not complete: ${why}`, false);

/** The derivable values of the arguments that are not given. Where all are given, one derivation is enough. */
export function derive(mode: Mode, args: List, onlyIfComplete = false): Answers {
  const isQuestion = mode.given.every(Boolean);
  if (isQuestion && witnessed.get(mode.relation)?.has(keyOf(args))) return { found: [{ args }] };
  const { weight, largest } = extentOf(args.filter((value) => value !== undefined));
  const deepest = LEAST_DEPTH + 2 * (weight + Math.min(largest, DEEPEST)) + 1;
  const whole = new Tabling(deepest);
  let found = whole.run(mode, args);
  if (!whole.doubt || (isQuestion && found.length > 0)) return { found };
  if (onlyIfComplete) return { found, doubt: whole.doubt };
  const end = workDone() + 2 * PARTIAL_WORK + WORK_PER_ATOM * weight;
  for (const depth of [deepest, ...DEPTHS]) {
    const partial = new Tabling(Math.min(depth, DEEPEST), depth === deepest ? end - PARTIAL_WORK : end);
    const more = partial.run(mode, args);
    if (!partial.doubt || (isQuestion && more.length > 0)) return { found: more };
    if (more.length > found.length) found = more;
  }
  const { doubt } = whole;
  return { found, doubt: doubt.cause === "undecided" ? doubt.guessing(false) : doubt };
}
