// Trials as request lines, and back.
import { bitsIn, lengthOf, numbersIn, repeated, type Sequence } from "../../oracles/references/repeats.js";
import { InputError, within } from "../support/input-error.js";
import { ENCODE, exchangesOf, isWithinLimits, LOAD, modelOf, type Step, type Subject } from "./episode.js";
import { isInDomain, type Model } from "./models/model.js";
import { degreesFromEncoding, describesTree } from "./models/tree-shapes.js";
import { HELLO, isTree, isUpdate } from "./protocol/operations.js";
import { excerpt } from "./protocol/replies.js";
import { parseRequest, type Request } from "./protocol/requests.js";
import type { Family } from "./result.js";
import type { Trial } from "./shrink/trial.js";

/** Only `bits` is judged without being written out. */
const LONGEST_WRITTEN_OUT = 2 ** 24;

export const transcriptOf = (subject: Subject, trial: Trial): string[] => [
  HELLO,
  ...trial.flatMap((episode) => Array.from(exchangesOf(subject, episode), ({ line }) => line)),
];

const onLine = <T>(line: string, read: () => T): T => within(`"${excerpt(line)}"`, read);

const requestsIn = (transcript: readonly string[]): string[] => transcript.filter((line) => line.trim() !== HELLO);

/** The families that a transcript speaks to. Refuses a line that is no request. */
export const familiesIn = (transcript: readonly string[]): Family[] => [
  ...new Set(requestsIn(transcript).map((line) => onLine(line, () => parseRequest(line)).family)),
];

function inputOf({ family, op, sequence }: Request): Sequence {
  const longest = family === "bits" ? Number.MAX_SAFE_INTEGER : LONGEST_WRITTEN_OUT;
  if (lengthOf(sequence) > longest) throw new InputError(`the input is longer than the limit of ${longest}`);
  if (!isTree(family)) return sequence;
  if (op === "load") return repeated(degreesFromEncoding(family, bitsIn(sequence)));
  if (!describesTree(numbersIn(sequence))) throw new InputError("these are not the child counts of a tree");
  return sequence;
}

function checkDomain(model: Model, { op, groups }: Request): void {
  for (const group of groups) {
    if (!isInDomain(model, op, group) || (isUpdate(op) && group[1] > 1)) {
      throw new InputError(`${group.join(" ")} is outside the domain of ${op}, under this adapter's conventions`);
    }
    if (isUpdate(op)) model.answer(op, [group]);
  }
}

/** The requests of a transcript for one family. Refuses any that a correct adapter need not answer. */
export function trialOf(subject: Subject, transcript: readonly string[]): Trial {
  const episodes: { input: Sequence; steps: Step[] }[] = [];
  let loaded: { model: Model; steps: Step[] } | undefined;
  for (const line of requestsIn(transcript)) {
    onLine(line, () => {
      const request = parseRequest(line);
      const { family, op, groups } = request;
      if (family !== subject.family) return;
      if (subject.ops.length === 0 || (op !== "load" && !subject.ops.includes(op))) {
        throw new InputError("the adapter does not offer it");
      }
      if (op === "load" || op === "encode") {
        const episode = { input: inputOf(request), steps: [op === "load" ? LOAD : ENCODE] };
        episodes.push(episode);
        if (op === "load") loaded = { model: modelOf(subject, episode.input), steps: episode.steps };
      } else {
        if (!loaded) throw new InputError(`${family}.load must come first`);
        checkDomain(loaded.model, request);
        loaded.steps.push({ op, groups });
      }
    });
  }
  if (episodes.every((episode) => isWithinLimits(subject, episode))) return episodes;
  throw new InputError(`an input is outside the limits that the adapter declares for ${subject.family}`);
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
