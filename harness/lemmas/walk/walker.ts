// The tester that leaves the generators: from a case that meets the hypotheses, it changes variables within their sorts
// and goes on for as long as the hypotheses hold. It finds what a generator fixes and no hypothesis says.
import type { Random } from "fast-check";
import { TooLarge, Unspecified } from "../../../spec/prelude/index.js";
import { describePicks } from "../engine/cases.js";
import { asComparison, type Claim } from "../engine/claims.js";
import type { Values } from "../engine/variables.js";
import type { Formula, Variable } from "./formula.js";
import { Moves } from "./moves.js";

/** A step that is taken also pays for the conclusion. */
const TAKEN_COST = 3;
const LONGEST_PUSH = 8;
const CORNER_STARTS = 3;
/** Random changes in a row, for each variable. */
const STROLL = 3;
/** Steps added for each variable where a walk deserves a longer look, and how often. */
const BONUS = 15;
const MOST_BONUSES = 5;
const FALSIFYING_TRIES = 3000;
const LONGEST_DETOUR = 12;
const LONGEST_RESUMED = 200;
const SHRINKING_TRIES = 600;

export interface Route {
  readonly conclusion: (values: Values) => Claim;
  /** The number of a hypothesis that need not hold. */
  readonly dropped?: number;
  /** Told of each case on which something throws, which then makes no suspect. */
  readonly onError?: (values: Values, before: Values) => void;
  /** Told of each new case before its conclusion is tried. */
  readonly onCase?: (description: string) => void;
}

/** What the logic leaves open, or the spec cannot build, says nothing either way. */
export const isOpen = (error: unknown): boolean => error instanceof Unspecified || error instanceof TooLarge;

export class Walker {
  /** Distinct cases that met the hypotheses, and whose conclusion said something. */
  cases = 0;
  /** A case whose conclusion is false, or on which something threw. */
  suspect?: Values;
  private readonly moves: Moves;
  /** Whether each case reached was vacuous. */
  private readonly visited = new Map<string, boolean>();
  private readonly shown: { name: string; value: unknown; text?: string }[];
  /** Small cases outside a dropped hypothesis. They are hard to reach, so walks go on from them. */
  private readonly outside: Values[] = [];
  private here: Values = {};
  private isVacuous = true;
  private left = 0;

  constructor(
    private readonly formula: Formula,
    private readonly route: Route,
    private readonly random: Random,
  ) {
    this.shown = formula.free.map(({ name }) => ({ name, value: undefined, text: undefined }));
    this.moves = new Moves(formula.free, random);
  }

  /** Walks from the starts, the smallest first, until it has a suspect, or has tried about `steps` changes. */
  walk(starts: readonly Values[], steps: number): void {
    const { moves, random, formula } = this;
    // A function has many edits that change nothing which the statement sees.
    const plain = formula.concluded.filter(({ sort }) => sort.kind !== "function");
    const favoured = [...formula.free, ...plain, ...plain];
    let bonuses = MOST_BONUSES;
    this.left = formula.free.length > 0 ? steps : 0;
    for (const start of starts.slice(0, CORNER_STARTS)) {
      for (const corner of moves.corners(start)) {
        this.here = start;
        this.step(corner);
      }
    }
    while (this.goesOn()) {
      const resumes = this.outside.length > 0 && random.nextBoolean();
      this.here = moves.among(resumes ? this.outside : starts);
      this.isVacuous = !resumes;
      // Arrays that agree are a corner where more hypotheses hold, such as "unchanged since the loop began".
      if (random.nextInt(0, 3) > 0) for (const copy of moves.copies(this.here)) if (this.step(copy)) break;
      const pushed = moves.numbers.filter((variable) => random.nextInt(0, 3) > 0 && this.push(variable));
      // Few walks get to where two numbers had to move at once, so it is worth a longer look.
      if (pushed.length > 0 && bonuses-- > 0) {
        this.left += BONUS * formula.free.length;
        this.lookAround();
      }
      for (let k = STROLL * formula.free.length; k > 0; k--) this.step(moves.any(this.here, moves.among(favoured)));
    }
  }

  /** Whether some edits of a start make the hypothesis false. */
  falsifies(hypothesis: number, starts: readonly Values[]): boolean {
    const inputs = this.formula.inputsOf(hypothesis);
    let values: Values = {};
    for (let k = 0; k < FALSIFYING_TRIES && inputs.length > 0; k++) {
      if (k % LONGEST_DETOUR === 0) values = this.moves.among(starts);
      const isCorner = k % LONGEST_DETOUR === LONGEST_DETOUR - 1;
      const change = isCorner
        ? this.moves.among([...this.moves.corners(values)])
        : this.moves.any(values, this.moves.among(inputs));
      const edited = { ...values, ...change };
      try {
        if (!this.formula.meetsAlone(hypothesis, edited)) return true;
        values = edited;
      } catch {
        // It may lean on a bound that an earlier hypothesis gives.
      }
    }
    return false;
  }

  /** Edits a failing case for as long as it gets shorter to write and `fails` accepts it. */
  shrink(start: Values, fails: (values: Values) => boolean): void {
    const weightOf = (values: Values): number => {
      const text = this.describe(values);
      return text.length * 10 + [...text.matchAll(/\d+/g)].reduce((total, [digits]) => total + Number(digits), 0);
    };
    let [values, weight] = [start, weightOf(start)];
    for (let idle = 0; idle < SHRINKING_TRIES; idle++) {
      let edited = values;
      for (let edits = this.random.nextInt(1, 3); edits > 0; edits--) edited = { ...edited, ...this.moves.any(edited) };
      if (weightOf(edited) < weight && fails(edited)) [values, weight, idle] = [edited, weightOf(edited), 0];
    }
  }

  private goesOn(): boolean {
    return this.left > 0 && !this.suspect;
  }

  /** Moves a number on and on in one direction. Gives whether another had to move with it to keep the hypotheses. */
  private push(variable: Variable): boolean {
    const by = this.here[variable.name] === 0 || this.random.nextBoolean() ? 1 : -1;
    let wasFollowed = false;
    for (let k = this.random.nextInt(1, LONGEST_PUSH); k > 0; k--) {
      const moved = { [variable.name]: (this.here[variable.name] as number) + by };
      if (moved[variable.name] < 0) break;
      if (this.step(moved)) continue;
      if (!this.stepWithAny(moved, this.moves.nudges(this.here, variable, by))) break;
      wasFollowed = true;
    }
    return wasFollowed;
  }

  /** Tries what the conclusion reads in order, where a stroll would leave most of it out. */
  private lookAround(): void {
    const { moves, formula, here } = this;
    for (const change of [{}, ...moves.repeats(here, formula.concluded)]) {
      this.here = here;
      if (Object.keys(change).length > 0 && !this.step(change)) continue;
      for (const number of moves.sweeps(this.here, formula.concluded)) this.step(number);
    }
  }

  private stepWithAny(change: Values, companions: Iterable<Values>): boolean {
    for (const companion of companions) if (this.step({ ...change, ...companion })) return true;
    return false;
  }

  /** Takes the step if the hypotheses still hold, and it does not lead from a telling case to a vacuous one. */
  private step(change: Values): boolean {
    if (!this.goesOn()) return false;
    this.left--;
    const changed = Object.keys(change).filter((name) => change[name] !== this.here[name]);
    if (changed.length === 0) return false;
    const values = { ...this.here, ...change };
    try {
      if (this.formula.firstUnmet(values, changed, this.route.dropped) >= 0) return false;
      const isVacuous = this.visit(values);
      if (isVacuous && !this.isVacuous) return false;
      [this.here, this.isVacuous] = [values, isVacuous];
      return true;
    } catch (error) {
      if (this.route.onError) this.route.onError(values, this.here);
      else if (!isOpen(error)) this.suspect = values;
      return false;
    }
  }

  private visit(values: Values): boolean {
    const description = this.describe(values);
    const known = this.visited.get(description);
    if (known !== undefined) return known;
    this.left -= TAKEN_COST;
    this.route.onCase?.(description);
    const { holds, vacuous = false } = asComparison(this.route.conclusion(values));
    this.visited.set(description, vacuous);
    if (!holds) this.suspect = values;
    if (!vacuous) this.cases++;
    if (!vacuous && this.route.dropped !== undefined && description.length <= LONGEST_RESUMED)
      this.outside.push(values);
    return vacuous;
  }

  private describe(values: Values): string {
    // A step changes few variables, so most keep their text.
    for (const pick of this.shown) {
      if (pick.value !== values[pick.name]) [pick.value, pick.text] = [values[pick.name], undefined];
    }
    return describePicks(this.shown);
  }
}
