// Works out conventions by a vote over many answers, so that a fault on some inputs cannot pass for one.
// Only what is in the domain under every candidate is asked.
import { InputError } from "../../support/input-error.js";
import type { Session } from "../adapters/session.js";
import { exchangeOf, loadOf, modelOf } from "../episode.js";
import { FAMILIES, offeredIn, operationNamed, subjectOf } from "../families/index.js";
import type { Episode, Subject } from "../family.js";
import { casesOf } from "../inputs/cases.js";
import { IRREGULAR } from "../inputs/input-family.js";
import { COMMONEST, type ConventionName, picked, QUESTIONS, type Settled, valuesOf } from "../protocol/conventions.js";
import type { Hello } from "../protocol/hello.js";
import type { Value } from "../protocol/replies.js";
import type { Conventions } from "../result.js";
import { timeLimit } from "./pacer.js";

const TIE_BREAKING_WEIGHT = 1.5;
const MOST_HANGS = 2;

export interface Inference {
  readonly conventions: Settled;
  /** Those that are declared or that matter to an offered operation. */
  readonly reported: Conventions;
  readonly inferred: readonly ConventionName[];
  readonly notes: readonly string[];
}

const candidatesFor = (names: readonly ConventionName[]): Conventions[] =>
  names.reduce<Conventions[]>(
    (partial, name) => partial.flatMap((known) => valuesOf(name).map((value) => ({ ...known, [name]: value }))),
    [{}],
  );

/** From 0 to 1. A whole array gets half for its length alone, which no fault in sorting changes. */
function agreement(reply: readonly string[] | undefined, expected: readonly Value[], isArray: boolean): number {
  if (reply?.length !== expected.length) return 0;
  if (reply.length === 0) return 1;
  const share = expected.filter((value, i) => String(value) === reply[i]).length / reply.length;
  return isArray ? (1 + share) / 2 : share;
}

class Vote {
  readonly scores: number[];
  /** What a candidate scores if every answer fits it. */
  perfect = 0;
  private hangs = 0;

  constructor(
    private readonly session: Session,
    private readonly candidates: readonly Conventions[],
  ) {
    this.scores = candidates.map(() => 0);
  }

  async poll(subject: Subject, { input, steps }: Episode, weight: number): Promise<void> {
    const models = this.candidates.map((candidate) =>
      modelOf({ ...subject, conventions: { ...COMMONEST, ...candidate } }, input),
    );
    const limit = timeLimit(this.session.timeout, subject.family, models[0].length);
    for (const { op, groups } of steps.slice(1)) {
      const step = { op, groups: groups.filter((group) => models.every((model) => op.admits(model, group))) };
      if (step.groups.length === 0) continue;
      this.perfect += weight;
      const exchanges = models.map((model) => exchangeOf(model, step));
      const loaded = await this.ask(exchangeOf(models[0], loadOf(subject)).line, [], limit);
      const reply = loaded && (await this.ask(exchanges[0].line, exchanges[0].expected, limit));
      for (const [i, { expected, shape }] of exchanges.entries()) {
        this.scores[i] += weight * agreement(reply, expected, shape === "array");
      }
    }
  }

  private async ask(line: string, expected: readonly Value[], limit: number): Promise<string[] | undefined> {
    if (this.hangs >= MOST_HANGS) return undefined;
    const { reply, symptoms } = await this.session.send({ line, expected, shape: "array" }, limit);
    if (symptoms[0]?.kind === "timeout") this.hangs++;
    const [status, ...values] = reply?.trim().split(/\s+/) ?? [];
    return status === "ok" ? values : undefined;
  }
}

async function voteOn(
  session: Session,
  hello: Hello,
  ops: readonly string[],
  candidates: Conventions[],
): Promise<Vote> {
  const vote = new Vote(session, candidates);
  for (const family of FAMILIES) {
    for (const op of offeredIn(family, ops)) {
      const subject = { ...subjectOf(hello, family, COMMONEST), ops: [op] };
      const sources = family.inputs.filter(({ name }) => name === IRREGULAR);
      for (const testCase of casesOf({ ...subject, reach: family.reach.default }, 0, sources)) {
        // The first operation breaks a tie.
        const weight = op.id === ops[0] ? TIE_BREAKING_WEIGHT : 1;
        for (const episode of testCase.episodes()) await vote.poll(subject, episode, weight);
      }
    }
  }
  return vote;
}

export async function inferConventions(session: Session, hello: Hello): Promise<Inference> {
  const declared = hello.conventions;
  let reported = declared;
  const notes: string[] = [];
  for (const question of QUESTIONS) {
    const shownBy = (op: string): ConventionName[] =>
      question.filter((name) => operationNamed(op)?.entry.shows?.includes(name));
    const ops = hello.ops.filter((op) => shownBy(op).length > 0);
    const names = [...new Set(ops.flatMap(shownBy))];
    if (ops.length === 0) continue;
    const candidates = candidatesFor(names);
    const { scores, perfect } = await voteOn(session, hello, ops, candidates);
    const ranked = candidates.map((values, i) => ({ values, score: scores[i] })).sort((a, b) => b.score - a.score);
    const allowed = ranked.filter(({ values }) =>
      names.every((name) => (declared[name] ?? values[name]) === values[name]),
    );
    const fitsAll = ({ score }: { score: number }): boolean => score >= perfect - 1e-9;
    const open = names.filter((name) => declared[name] === undefined);
    // An LCP array alone reads the same under two sets of conventions, so there either will do.
    if (allowed.filter(fitsAll).length > 1 && !names.includes("lcp")) {
      throw new InputError(
        `the limits leave too little to work out ${open.join(" and ")}; declare it under "conventions"`,
      );
    }
    if (!fitsAll(allowed[0]) && fitsAll(ranked[0])) {
      const [said, seen] = [picked(declared, names), ranked[0].values].map((values) => JSON.stringify(values));
      notes.push(`The adapter declares ${said}, but its answers fit ${seen}. The declaration may be the fault.`);
    } else if (allowed[0].score < perfect / 2 && open.length > 0) {
      notes.push(
        `Few answers fit any convention, so ${open.join(" and ")} could only be guessed. Declare it to be sure.`,
      );
    }
    reported = { ...reported, ...allowed[0].values };
  }
  const names = Object.keys(reported) as ConventionName[];
  const inferred = names.filter((name) => declared[name] === undefined);
  return { conventions: { ...COMMONEST, ...reported }, reported: picked(reported, names), inferred, notes };
}
