// A trial is a list of episodes whose last request is the one that fails.
import { isFatal, type Session } from "../adapters/session.js";
import { exchangesOf, sizeOf } from "../episode.js";
import type { Episode, Step, Subject } from "../family.js";
import type { Operation } from "../operation.js";
import { type Symptom, shownReply } from "../protocol/replies.js";
import { timeLimit } from "../search/pacer.js";

export type Trial = readonly Episode[];

export interface Failing {
  readonly trial: Trial;
  readonly symptom: Symptom;
}

export const lastEpisode = (trial: Trial): Episode => trial[trial.length - 1];

export const lastStep = (trial: Trial): Step => lastEpisode(trial).steps.at(-1) as Step;

export const withLastSteps = (trial: Trial, steps: readonly Step[]): Trial => {
  const episode = lastEpisode(trial);
  return trial.with(-1, { ...episode, steps: [...episode.steps.slice(0, -1), ...steps] });
};

export interface TrialOptions {
  /** Which failure is sought. Others are passed over, as far as the adapter survives them. */
  readonly sought: (op: Operation, symptom: Symptom) => boolean;
  /** Scales the time limits. */
  readonly patience?: number;
  /** Also waits for output after the last reply, and then for the adapter's end. */
  readonly listens?: boolean;
}

/** Runs a trial on the session as it stands. The result ends at the first request that fails as sought. */
export async function runTrial(
  session: Session,
  subject: Subject,
  trial: Trial,
  { sought, patience = 1, listens = false }: TrialOptions,
): Promise<Failing | undefined> {
  if (session.hasReported) await session.stop();
  for (const [e, episode] of trial.entries()) {
    const limit = patience * timeLimit(session.timeout, subject.family, sizeOf(episode));
    let s = 0;
    for (const exchange of exchangesOf(subject, episode)) {
      const { op } = episode.steps[s++];
      const { symptoms } = await session.send(exchange, limit);
      const isLast = e === trial.length - 1 && s === episode.steps.length;
      const isHeard = isLast && listens && symptoms.length === 0;
      const stray = isHeard ? ((await session.strayOutput()) ?? (await session.reportAtExit())) : undefined;
      const symptom = (stray ? [stray] : symptoms).find((candidate) => sought(op, candidate));
      if (symptom) {
        const cut = [...trial.slice(0, e), { ...episode, steps: episode.steps.slice(0, s) }];
        return { trial: cut, symptom: { expected: shownReply(exchange.expected), ...symptom } };
      }
      if (symptoms.some(isFatal)) return undefined;
      // After a refused load or update, nothing is known of the structure.
      if (symptoms.some(({ timing }) => !timing) && !op.isQuery) break;
    }
  }
  return undefined;
}
