// Values that meet an inductive hypothesis, drawn from its rules as QuickChick's derived generators do
// (Lampropoulos, Paraskevopoulou and Pierce, "Generating good generators for inductive relations").
import type { Random } from "fast-check";
import { type Core, type Frame, freeVariablesOf, type Variable } from "../core.js";
import { AS_ITEM, oneIn, pick, shuffled } from "../domains/chance.js";
import { domainOf } from "../domains/domains.js";
import { NO_LANDMARKS, type Wishes } from "../domains/wishes.js";
import { COMPILER } from "../evaluation/compile.js";
import { derive, noteDerived } from "../evaluation/derivations.js";
import { solvedBy } from "../evaluation/patterns.js";
import { modesFor } from "../evaluation/relations.js";
import { type Mode, type Premise, type RulePlan, type RuleStep, relationOf } from "../evaluation/rule-plans.js";
import { isSort, known, partsOf } from "../sorts/sort.js";
import { charge, unlessTooHard } from "../values/meter.js";
import { extentOf, type List, withoutRepeats } from "../values/values.js";
import type { Guide } from "./guides.js";

const GUESSES = 4;
const MOST_CHOICES = 64;
const STEP_COST = 3;
/** How far past its size a derivation may go, where only the given arguments end it. */
const DEEPEST_OVERRUN = 30;

class RandomDerivation {
  private fuel: number;
  /** How far above the numbers at hand a free number may lie: a falling chain needs room. */
  private readonly spread: number;

  constructor(
    private readonly random: Random,
    size: number,
  ) {
    this.fuel = 100 + 40 * size;
    this.spread = pick(random, [2, 4, 3 * size + 4]);
  }

  /** All the arguments of a derivation with about `size` premises. */
  of(mode: Mode, args: List, size: number): List | undefined {
    if (mode.given.every(Boolean)) return derive(mode, args).found[0]?.args;
    if (size < -DEEPEST_OVERRUN) return undefined;
    const isDeep = (plan: RulePlan): number => Number(plan.premises > 0);
    const plans = shuffled(this.random, mode.plans()).sort((a, b) =>
      size > 0 ? isDeep(b) - isDeep(a) : isDeep(a) - isDeep(b),
    );
    for (const plan of plans) {
      const frame: Frame = [];
      for (const [i, value] of args.entries()) frame[plan.firstInput + i] = value;
      if (this.follow(plan.steps, frame, size - 1, plan.premises))
        return plan.outputs.map((output, i) => (output ? output(frame) : args[i]));
    }
    return undefined;
  }

  private follow(steps: readonly RuleStep[], frame: Frame, size: number, premises: number): boolean {
    const { random } = this;
    const [step, ...later] = steps;
    if (!step) return true;
    charge(STEP_COST);
    const rest = (): boolean => this.follow(later, frame, size, premises);
    if (step.kind === "test") return step.holds(frame) === true && rest();
    if (step.kind === "derive") {
      if (--this.fuel < 0) return false;
      const share = premises > 1 && size > 0 ? pick(random, [size >> 1, random.nextInt(0, size)]) : size;
      const args = this.of(
        step.mode,
        step.inputs.map((input) => input?.(frame)),
        share,
      );
      const left = size > 0 ? size - share : size;
      return args !== undefined && step.matches(frame, args, () => this.follow(later, frame, left, premises - 1));
    }
    const choices: Frame[] = [];
    if (step.kind === "choose") step.visit(frame, () => choices.push(frame.slice()) >= MOST_CHOICES);
    for (let attempt = 0; attempt < (step.kind === "guess" ? GUESSES : Math.min(GUESSES, choices.length)); attempt++) {
      if (attempt > 0 && --this.fuel < 0) return false;
      if (step.kind === "guess") frame[step.slot] = this.guess(step, frame, attempt);
      // The last choices are those nearest to a bound, which leave most room for the next.
      else
        Object.assign(
          frame,
          oneIn(random, 2) ? choices.at(-random.nextInt(1, Math.min(3, choices.length))) : pick(random, choices),
        );
      if ((step.kind === "choose" || frame[step.slot] !== undefined) && rest()) return true;
    }
    return false;
  }

  private guess(
    { sort, slot, permuted }: Extract<RuleStep, { kind: "guess" }>,
    frame: Frame,
    attempt: number,
  ): unknown {
    const { random } = this;
    if (permuted) return shuffled(random, permuted(frame) as List);
    if (!partsOf(sort).every(known)) return undefined;
    if (isSort(sort, "nat")) {
      const atHand = frame
        .filter((_, i) => i !== slot)
        .flatMap((value) => (value === undefined ? [] : extentOf(value).largest));
      const base = attempt > 0 || oneIn(random, 2) ? pick(random, [0, ...atHand]) : 0;
      return Math.min(base, 2 ** 40) + random.nextInt(0, attempt > 0 ? 2 : this.spread);
    }
    const domain = domainOf(sort, {}, NO_LANDMARKS);
    return domain.build(domain.draw(random, AS_ITEM));
  }
}

/** Few enough to be listed for each case. */
const LISTED_WEIGHT = 400;

function guideBy({ mode, inputs, matches }: Premise, variable: Variable): Guide {
  function apply(wishes: Wishes, frame: Frame): void {
    const given = inputs.map((input) => input?.(frame));
    const valuesIn = (args: List): unknown[] => {
      const [scratch, found]: unknown[][] = [frame.slice(), []];
      matches(scratch, args, () => found.push(scratch[variable.slot]) < 0);
      return found;
    };
    const earlier = wishes.derived;
    wishes.derived = (random, size) => {
      if (earlier && oneIn(random, 2)) return earlier(random, size);
      return unlessTooHard(() => {
        const args = new RandomDerivation(random, size).of(mode, given, size);
        if (args) noteDerived(mode, args);
        return args && valuesIn(args)[0];
      });
    };
    if (!mode.given.some(Boolean) || extentOf(given.filter((value) => value !== undefined)).weight > LISTED_WEIGHT)
      return;
    const { found, doubt } = derive(mode, given, true);
    if (!doubt) wishes.among ??= withoutRepeats(found.flatMap(({ args }) => valuesIn(args)));
  }
  return { needs: [], waits: false, apply };
}

/** The guides of a variable that an inductive hypothesis speaks of, once the variables in `earlier` have their values. */
export function derivationGuides(facts: readonly Core[], variable: Variable, earlier: readonly Variable[]): Guide[] {
  return facts.flatMap((fact) => {
    if (fact.kind !== "call" || !relationOf(fact) || !fact.args.flatMap(solvedBy).includes(variable)) return [];
    const open = new Set(freeVariablesOf(fact).filter((other) => !earlier.includes(other)));
    if ([...open].some(({ sort }) => isSort(sort, "->"))) return [];
    const premise = modesFor(COMPILER, fact).premise(fact, open);
    return [guideBy(premise, variable)];
  });
}

/** A list that an inductive hypothesis relates to a tree comes right after that tree, and waits for nothing else. */
export function afterItsTrees(facts: readonly Core[], variable: Variable, guides: readonly Guide[]): readonly Guide[] {
  const needs = facts
    .filter((fact) => relationOf(fact) && freeVariablesOf(fact).includes(variable))
    .flatMap(freeVariablesOf)
    .filter(({ sort }) => known(sort)?.data);
  if (needs.length === 0 || !isSort(variable.sort, "seq")) return guides;
  return [...guides.map((guide) => ({ ...guide, waits: false })), { needs, waits: true, apply: () => {} }];
}
