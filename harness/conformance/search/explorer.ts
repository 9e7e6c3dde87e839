// Runs the cases of one family on one adapter, and goes on after each failure.
import { isFatal, type Session } from "../adapters/session.js";
import { exchangeOf, modelOf } from "../episode.js";
import type { Episode, Step, Subject } from "../family.js";
import type { Case } from "../inputs/cases.js";
import type { Model, Operation } from "../operation.js";
import { type Symptom, shownReply, symptomsOf, wrongPlaces } from "../protocol/replies.js";
import { requestKey } from "../saved/answer-record.js";
import type { Ledger } from "../saved/ledger.js";
import type { Findings } from "./findings.js";
import { Pacer, timeLimit } from "./pacer.js";
import { cautiously, Strikes, withoutEnds } from "./strikes.js";
import type { CaseOutcome, Tally } from "./tally.js";

/** Once an operation is known to hang, later hangs are called after this share of the time limit. */
const KNOWN_HANG_PATIENCE = 0.15;
/** A case may take this many times as long as was expected of it. */
const SURPRISE_FACTOR = 4;
/** Requests spent on learning which arguments of a refused one are refused. */
const MOST_SPLITS = 24;

export interface Exploration {
  readonly session: Session;
  readonly subject: Subject;
  readonly findings: Findings;
  readonly tally: Tally;
  /** Milliseconds of the adapter's time, after which a slow one is asked less. */
  readonly budget: number;
  readonly ledger: Ledger;
  /** False when the cases were made for other operations than the recorded ones, and so differ under the same names. */
  readonly isAsRecorded: boolean;
}

/** Asks the halves of a refused query, then the halves of those that are refused. Returns a breakdown, if one came. */
async function inHalves(refused: Step, send: (step: Step) => Promise<readonly Symptom[]>): Promise<readonly Symptom[]> {
  const waiting = [refused.groups];
  for (let left = MOST_SPLITS; left > 0 && waiting.length > 0; left -= 2) {
    const all = waiting.shift() as Step["groups"];
    for (const groups of all.length < 2 ? [] : [all.slice(0, all.length >> 1), all.slice(all.length >> 1)]) {
      const symptoms = await send({ op: refused.op, groups });
      if (symptoms.some(isFatal)) return symptoms;
      if (symptoms[0]?.kind === "error") waiting.push(groups);
    }
  }
  return [];
}

export class Explorer {
  private readonly pacer: Pacer;
  /** Of requests as they were planned, and of those asked cautiously in their place. */
  private readonly strikes = new Strikes();
  private readonly cautiousStrikes = new Strikes();
  private turn = 0;
  /** All that the running adapter has been sent. */
  private history: Episode[] = [];
  /** The key of the last load or update. */
  private state = "";

  constructor(
    private readonly run: Exploration,
    cases: readonly Case[],
  ) {
    this.pacer = new Pacer(run.budget, run.subject.family, cases);
  }

  async explore(testCase: Case): Promise<void> {
    const { tally } = this.run;
    if (!this.pacer.admits(testCase)) return tally.skipAsTooSlow(testCase);
    const outcome: CaseOutcome = { doubtful: new Set(), asked: new Set(), milliseconds: 0 };
    for (const episode of testCase.episodes()) {
      // After a query brings the adapter down, the episode is run again: with that query cautious, and then without it.
      const breakdowns = new Map<Operation, number>();
      for (let fatal = await this.runEpisode(testCase, episode, breakdowns, outcome); fatal; ) {
        breakdowns.set(fatal, (breakdowns.get(fatal) ?? 0) + 1);
        fatal = await this.runEpisode(testCase, episode, breakdowns, outcome);
      }
    }
    this.pacer.caseTook(outcome.milliseconds, testCase);
    tally.count(testCase, outcome);
  }

  /** Lets the adapter end, since that is when sanitizers look for leaks. */
  async finish(): Promise<void> {
    const { session, findings } = this.run;
    const symptom = await session.reportAtExit();
    const origin = { caseId: "exit", inputFamily: "exit", isNew: false };
    if (symptom) await findings.add({ trial: this.history, symptom }, origin, () => session.diagnostics());
  }

  /** Returns the query at which the adapter broke down, if one did. */
  private async runEpisode(
    testCase: Case,
    episode: Episode,
    breakdowns: ReadonlyMap<Operation, number>,
    outcome: CaseOutcome,
  ): Promise<Operation | undefined> {
    const { session, subject, tally, findings } = this.run;
    const isWary = ({ op }: Step): boolean => breakdowns.has(op) || this.strikes.spares(op, testCase);
    const isSpared = (step: Step): boolean =>
      isWary(step) &&
      (!step.op.isQuery ||
        step.groups.length < 2 ||
        (breakdowns.get(step.op) ?? 0) > 1 ||
        this.cautiousStrikes.spares(step.op, testCase));
    for (const { op } of episode.steps.filter(isWary)) tally.spare(op, outcome);
    const remaining = episode.steps.filter((step) => !isSpared(step));
    if (isSpared(episode.steps[0]) || (breakdowns.size > 0 && !remaining.some(({ op }) => op.isQuery)))
      return undefined;
    if (!session.isRunning) this.history = [];
    this.state = "";
    const sent: Step[] = [];
    this.history.push({ input: episode.input, steps: sent });
    const model = modelOf(subject, episode.input);
    const send = (step: Step, strikes = this.strikes): Promise<readonly Symptom[]> => {
      sent.push(step);
      return this.send(testCase, model, step, outcome, strikes);
    };
    for (const planned of episode.steps) {
      const { op } = planned;
      if (isSpared(planned) && !op.isQuery) return this.abandon(episode, outcome);
      const step = op.isQuery ? this.cutDown(planned, model, outcome) : planned;
      if (isSpared(planned) || step.groups.length === 0) continue;
      if (isWary(planned)) {
        for (const part of cautiously(step, model, findings.culprits(op), this.turn++)) {
          if ((await send(part, this.cautiousStrikes)).some(isFatal)) return op;
        }
        continue;
      }
      let symptoms = await send(step);
      if (symptoms.some(({ timing }) => !timing) && !op.isQuery) return this.abandon(episode, outcome);
      // One refused argument hides the answers to all the others, so most of those are asked again.
      const inner = symptoms[0]?.kind === "error" ? withoutEnds(step, model) : step;
      if (inner.groups.length > 0 && inner.groups.length < step.groups.length) symptoms = await send(inner);
      if (symptoms[0]?.kind === "error" && this.run.ledger.splitsRefusals(op.id))
        symptoms = await inHalves(inner, send);
      if (symptoms.some(isFatal)) return op;
    }
    return undefined;
  }

  private abandon({ steps }: Episode, outcome: CaseOutcome): undefined {
    for (const { op } of steps) outcome.doubtful.add(op);
  }

  private cutDown(planned: Step, model: Model, outcome: CaseOutcome): Step {
    const affordable = this.pacer.affordable(planned, model);
    if (affordable !== planned) this.run.tally.thin(planned.op, outcome);
    return affordable;
  }

  private async send(
    testCase: Case,
    model: Model,
    step: Step,
    outcome: CaseOutcome,
    strikes: Strikes,
  ): Promise<readonly Symptom[]> {
    const { session, subject, findings, tally, ledger } = this.run;
    const { op } = step;
    const exchange = exchangeOf(model, step);
    const usual = timeLimit(session.timeout, subject.family, model.length);
    const foreseen = SURPRISE_FACTOR * this.pacer.expectedTime(testCase);
    const limit = usual * (findings.hasHang ? KNOWN_HANG_PATIENCE : 1) + foreseen;
    const { symptoms, reply, milliseconds } = await session.send(exchange, limit);
    const wrong = wrongPlaces(reply, exchange.expected, exchange.shape, symptoms);
    tally.request(step, exchange, model.length, wrong.length, milliseconds);
    const fresh = this.enter(op, exchange.line, wrong, testCase);
    const isMixed = fresh.length > 0 && symptoms[0].kind === "mismatch";
    outcome.asked.add(op);
    let isFault = false;
    const reports = symptoms.filter(({ timing }) => timing);
    const told = isMixed
      ? [...symptomsOf(reply as string, exchange.expected, exchange.shape, fresh), ...reports]
      : symptoms;
    for (const symptom of told) {
      outcome.doubtful.add(op);
      const seen = { trial: this.snapshot(), symptom: { expected: shownReply(exchange.expected), ...symptom } };
      const origin = {
        caseId: testCase.id,
        inputFamily: testCase.source.name,
        isNew: fresh.length > 0,
        known: ledger.known.like({ op: op.id, kind: symptom.kind }),
      };
      isFault = (await findings.add(seen, origin, () => session.diagnostics())) || isFault;
      if (!isFault) tally.gaveUpWaiting(op, testCase);
    }
    const fatal = symptoms.find(isFatal);
    if (fatal) strikes.brokeDown(op, testCase, fatal.kind);
    else strikes.answered(op, testCase);
    if (!(fatal && isFault)) {
      this.pacer.requestTook(milliseconds, step, model.length);
      outcome.milliseconds += milliseconds;
    }
    return symptoms;
  }

  /** Returns the wrong places that were right when the known failures were recorded. */
  private enter(op: Operation, line: string, wrong: readonly number[], testCase: Case): number[] {
    const { ledger, isAsRecorded } = this.run;
    if (op.isQuery && !ledger.follows(op.id)) return [];
    const key = requestKey(this.state, line);
    if (!op.isQuery) this.state = key;
    return ledger.enter(op.id, key, wrong, isAsRecorded ? testCase : undefined);
  }

  private snapshot(): Episode[] {
    const current = this.history[this.history.length - 1];
    return this.history.with(-1, { ...current, steps: [...current.steps] });
  }
}
