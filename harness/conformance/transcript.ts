// Trials as request lines, and back.
import { lengthOf, numbersIn, type Sequence } from "../../oracles/references/repeats.js";
import { InputError, within } from "../support/input-error.js";
import { exchangesOf, isWithinLimits, loadOf, modelOf } from "./episode.js";
import type { Episode, Step, Subject } from "./family.js";
import type { Model } from "./operation.js";
import { HELLO } from "./protocol/hello.js";
import { compressed } from "./protocol/periods.js";
import { excerpt } from "./protocol/replies.js";
import { parseRequest } from "./protocol/requests.js";
import { sequenceText } from "./protocol/sequence-words.js";
import type { Trial } from "./shrink/trial.js";

const LONGEST_WRITTEN_OUT = 2 ** 24;

/** A line up to this long is left as it was sent. */
const LONGEST_PLAIN_LINE = 60;

/** The same request, with the repeats of its sequence written as such. */
function shortened(line: string): string {
  if (line.length <= LONGEST_PLAIN_LINE) return line;
  const { op, groups, sequence } = parseRequest(line);
  return op.items ? [op.id, ...groups[0], sequenceText(compressed(sequence), op.items)].join(" ") : line;
}

export const transcriptOf = (subject: Subject, trial: Trial): string[] => [
  HELLO,
  ...trial.flatMap((episode) => Array.from(exchangesOf(subject, episode), ({ line }) => shortened(line))),
];

const onLine = <T>(line: string, read: () => T): T => within(`"${excerpt(line)}"`, read);

const requestsIn = (transcript: readonly string[]): string[] => transcript.filter((line) => line.trim() !== HELLO);

/** The families that a transcript speaks to. Refuses a line that is no request. */
export const familiesIn = (transcript: readonly string[]): string[] => [
  ...new Set(requestsIn(transcript).map((line) => onLine(line, () => parseRequest(line)).op.family)),
];

function checkDomain(model: Model, { op, groups }: Step): void {
  for (const group of groups) {
    if (!op.admits(model, group)) {
      throw new InputError(
        `${excerpt(group.join(" "))} is outside the domain of ${op.name}, under this adapter's conventions`,
      );
    }
    if (op.isUpdate) op.answer(model, [group]);
  }
}

/** The requests of a transcript for one family. Refuses any that a correct adapter need not answer. */
export function trialOf(subject: Subject, transcript: readonly string[]): Trial {
  const episodes: { input: Sequence; steps: Step[] }[] = [];
  let loaded: { model: Model; steps: Step[] } | undefined;
  for (const line of requestsIn(transcript)) {
    onLine(line, () => {
      const { op, groups, sequence } = parseRequest(line);
      if (op.family !== subject.family.name) return;
      if (op.name !== "load" && !subject.ops.includes(op)) throw new InputError("the adapter does not offer it");
      const longest = subject.family.isUnbounded ? Number.MAX_SAFE_INTEGER : LONGEST_WRITTEN_OUT;
      if (lengthOf(sequence) > longest) throw new InputError(`the input is longer than the limit of ${longest}`);
      if (op.entry.read) {
        const { input, group = [] } = op.entry.read(sequence, groups[0]);
        const steps = [{ op, groups: [group] }];
        episodes.push({ input, steps });
        if (!op.standsAlone) loaded = { model: modelOf(subject, input), steps };
      } else {
        if (!loaded) throw new InputError(`${op.family}.load must come first`);
        const step = { op, groups: op.items ? [[...numbersIn(sequence)]] : groups };
        checkDomain(loaded.model, step);
        loaded.steps.push(step);
      }
    });
  }
  if (episodes.every((episode) => isWithinLimits(subject, episode))) return episodes;
  throw new InputError(`an input is outside the limits that the adapter declares for ${subject.family.name}`);
}

/** The same, but undefined where the transcript does not suit this adapter. */
export function fittingTrial(subject: Subject, transcript: readonly string[]): Trial | undefined {
  try {
    return trialOf(subject, transcript);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An episode's input in the words of its first request, less any padding. */
export function inputTextOf(subject: Subject, { input, steps: [start] }: Episode): string {
  const shown = start.groups[0].length > 0 ? loadOf(subject) : start;
  const [, line] = transcriptOf(subject, [{ input, steps: [shown] }]);
  return line
    .split(" ")
    .slice(1 + shown.op.letters.length)
    .join(" ");
}
