// The search for a counterexample to one instance of a statement, within a budget of work.
import type { Case } from "../../lemmas/engine/cases.js";
import { DEFAULT_PROFILE, type Profile } from "../../lemmas/engine/profile.js";
import { Search } from "../../lemmas/engine/search.js";
import type { Values } from "../../lemmas/engine/variables.js";
import { messageOf } from "../../support/input-error.js";

import { certificateOf } from "../certificates/index.js";

import { subtermsOf } from "../core.js";

import type { Statement } from "../elaboration/statement.js";
import type { OpenCase, TryResult } from "../result.js";
import { Doubt } from "../values/doubt.js";
import { ration, record, workDone } from "../values/meter.js";
import { landmarksIn } from "./landmarks.js";
import { shrinkings } from "./shrink.js";
import { type BeforeDraw, frameOf } from "./stages.js";
import { type StatementLemma, statementLemma } from "./statement-lemma.js";
import { witnessOf } from "./witness.js";

type Round = Pick<Profile, "small" | "runs" | "scale"> & { readonly work: number; readonly aimed?: boolean };

/** Small cases in order of size, and then random ones that grow. A round ends at its count or when its work is done. */
const ROUNDS: readonly Round[] = [
  { small: 1000, runs: 0, scale: 1, work: 300_000 },
  { small: 0, runs: 700, scale: 1, work: 900_000 },
  { small: 0, runs: 200, scale: 3, work: 700_000 },
  { small: 0, runs: 80, scale: 12, work: 700_000 },
];
/** The library's functions do nothing new at large sizes, so a statement of them alone, without numbers, needs fewer. */
const PLAIN_ROUNDS: readonly Round[] = [
  { small: 500, runs: 0, scale: 1, work: 200_000 },
  { small: 0, runs: 300, scale: 1, work: 250_000 },
  { small: 0, runs: 40, scale: 3, work: 100_000 },
];
/** For a statement that holds a number which few random cases reach. */
const AIMED_ROUND: Round = { small: 0, runs: 150, scale: 13, work: 1_200_000, aimed: true };
const LEAST_AIMED_AT = 12;
/** For a statement that is still short of cases. The engine ends the first as soon as there are enough. */
const LAST_RESORTS: readonly Round[] = [
  { small: 0, runs: 0, scale: 1, work: 3_000_000 },
  { small: 10_000, runs: 0, scale: 1, work: 1_500_000 },
];
/** The part of a random round that one case may take. */
const LARGEST_CASE = 1 / 3;
const DRAWING_SHARE = 0.4;
/** The engine's own work on a case, and on each character that describes it. */
const CASE_WORK = 150;
const CHARACTER_WORK = 0.5;

interface Doubted {
  readonly doubt: Doubt;
  readonly values: Values;
}

const ROUND_OVER = Symbol("round over");

export class Trial {
  private readonly compiled: StatementLemma;
  private readonly search: Search;
  private readonly profile = { ...DEFAULT_PROFILE, drawsPerBoundary: 0 };
  private aimed = false;
  private roundEnd = 0;
  private lastTested = 0;
  private skipped = 0;
  private tooHard?: string;
  private doubtful?: Doubted;
  private guessed?: Doubted;
  private refuting?: Case;

  /** `share` is this instance's part of the budget. */
  constructor(
    private readonly statement: Statement,
    seed: number,
    private readonly share: number,
  ) {
    ration();
    this.compiled = statementLemma(statement, {
      beforeDraw: (scale) => this.affordable(scale),
      onOpenCase: (judgement, values) => this.note(judgement, values),
      onGuess: (doubt, values) => {
        this.guessed ??= { doubt, values };
      },
    });
    this.search = new Search(this.compiled.lemma, this.profile, seed, ({ length }) => {
      this.spend(CASE_WORK + length * CHARACTER_WORK);
      this.lastTested = workDone();
    });
  }

  get isRefuted(): boolean {
    return this.search.finding !== undefined && "claim" in this.search.finding.failure;
  }

  run(): void {
    const { hypotheses, conclusion } = this.statement;
    const terms = [...hypotheses.map(({ core }) => core), conclusion];
    const { literals } = landmarksIn(terms);
    const isPlain = terms
      .flatMap(subtermsOf)
      .every((term) => term.kind !== "call" || term.operation.origin === "library");
    for (const round of isPlain && literals.length === 0 ? PLAIN_ROUNDS : ROUNDS) this.play(round, 0);
    if (literals.some((n) => n >= LEAST_AIMED_AT)) this.play(AIMED_ROUND, 0);
    for (const round of LAST_RESORTS)
      if (this.shortfall(this.search.wholeDomain)) this.play(round, DEFAULT_PROFILE.floor);
    if (this.isRefuted) this.shrink();
  }

  /** The search goes on where it stopped, with the round's amounts. */
  private play({ work, aimed = false, ...amounts }: Round, floor: number): void {
    this.aimed = aimed;
    Object.assign(this.profile, amounts, { floor });
    ration(amounts.runs > 0 ? work * LARGEST_CASE : undefined);
    this.lastTested = workDone();
    this.roundEnd = workDone() + work * this.share;
    try {
      this.search.run([]);
    } catch (thrown) {
      if (thrown !== ROUND_OVER) throw thrown;
    }
  }

  /** The engine draws a batch before it tests any of it, so large draws must leave work over for the tests. */
  private affordable(scale: number): ReturnType<BeforeDraw> {
    this.spend(CASE_WORK / 2);
    const share = (workDone() - this.lastTested) / (this.roundEnd - this.lastTested);
    return share < DRAWING_SHARE ? { scale, aimed: this.aimed } : { scale: 1, aimed: false };
  }

  private spend(units: number): void {
    record(units);
    if (workDone() > this.roundEnd) throw ROUND_OVER;
  }

  private note(judgement: Doubt | Error, values: Values): void {
    if (judgement instanceof Doubt) {
      this.doubtful ??= { doubt: judgement, values };
    } else {
      this.skipped++;
      this.tooHard ??=
        judgement instanceof RangeError ? "the recursion is deeper than the stack allows" : judgement.message;
    }
  }

  private shrink(): void {
    const found = this.search.finding?.found;
    ration();
    [this.aimed, this.roundEnd] = [false, Number.POSITIVE_INFINITY];
    for (const smaller of found ? shrinkings(this.compiled, found) : []) this.refuting = smaller;
  }

  /** What has been found so far, which is all there will be if the time ran out. */
  result(): TryResult {
    const { statement, search, skipped } = this;
    const { cases, hypotheses } = search.tally.counts();
    const common = {
      cases,
      hypotheses,
      skipped,
      syntax: statement.syntax,
      notes: statement.notes,
      wholeDomain: search.wholeDomain && skipped === 0 && !this.guessed,
    };
    if (search.finding && this.isRefuted) {
      const { values } = this.refuting ?? search.finding.found;
      const witness = witnessOf(statement, values, true);
      const certificate = certificateOf(statement, frameOf(statement, values));
      return { verdict: "refuted", counterexample: witness.values, witness, certificate, ...common };
    }
    const openCase = this.openCase();
    const reason = this.failure() ?? (openCase && describeDoubt(openCase)) ?? this.shortfall(common.wholeDomain);
    return { verdict: reason ? "inconclusive" : "holds", reason, counterexample: null, openCase, ...common };
  }

  private failure(): string | undefined {
    const failure = this.search.finding?.failure;
    if (!failure || !("error" in failure)) return undefined;
    return `${failure.during} could not be evaluated: ${messageOf(failure.error)}`;
  }

  private openCase(): OpenCase | undefined {
    // Where a quantifier was only sampled, the statement's own variables are not the whole domain.
    const open = this.doubtful ?? (this.search.wholeDomain ? this.guessed : undefined);
    if (!open) return undefined;
    const { doubt, values } = open;
    return { ...witnessOf(this.statement, values, false), cause: doubt.cause, detail: doubt.message };
  }

  private shortfall(wholeDomain: boolean): string | undefined {
    const { cases } = this.search.tally;
    const shortfall = this.search.tally.shortfall(DEFAULT_PROFILE.floor, wholeDomain);
    if (!shortfall) return undefined;
    if (this.skipped > cases) return `too few cases could be evaluated: ${this.tooHard}`;
    return shortfall;
  }
}

const describeDoubt = ({ cause, detail }: OpenCase): string =>
  `${cause === "unspecified" ? "unspecified read" : "undecided"}: ${detail}`;
