// The cases of a conformance run with their right answers, as files for any test framework.
import type { Sequence } from "../../oracles/references/repeats.js";
import { InputError } from "../support/input-error.js";
import { modelOf } from "./episode.js";
import { FAMILIES, offeredIn, subjectOf } from "./families/index.js";
import type { Episode, Step, Subject } from "./family.js";
import { casesOf } from "./inputs/cases.js";
import type { Model } from "./operation.js";
import { COMMONEST, CONVENTION_NAMES, picked } from "./protocol/conventions.js";
import type { Hello } from "./protocol/hello.js";
import { NONE } from "./protocol/replies.js";
import { bitWord, type ItemKind } from "./protocol/sequence-words.js";

/** Fixed, so that the files never change. */
const SEED = 1;

const words = (sequence: Sequence, kind: ItemKind): object[] =>
  sequence.map(({ unit, count }) => ({ unit: kind === "bits" ? bitWord(unit) : [...unit], count }));

function vectorStep(model: Model, step: Step): object {
  const { op } = step;
  const { groups, sequence } = op.arguments(model, step.groups);
  const values = op.answer(model, step.groups).map((value) => (value === NONE ? null : value));
  return {
    op: op.name,
    ...(groups[0].length > 0 && { args: groups }),
    ...(op.items && sequence && { input: words(sequence, op.items) }),
    ...(op.isQuery && { expected: op.starts && op.entry.reply === "bits" ? values[0] : values }),
  };
}

function vectorSteps(subject: Subject, { input, steps }: Episode): object[] {
  const model = modelOf(subject, input);
  return steps.map((step) => vectorStep(model, step));
}

export interface VectorFile {
  readonly family: string;
  readonly cases: number;
  /** JSON, with one case a line so that differences are easy to read. */
  readonly text: string;
}

export function vectorFiles(choices: Omit<Hello, "name">): VectorFile[] {
  const conventions = { ...COMMONEST, ...choices.conventions };
  return FAMILIES.filter((family) => offeredIn(family, choices.ops).length > 0).map((family) => {
    const subject = subjectOf(choices, family, conventions);
    const cases = casesOf({ ...subject, reach: family.reach.vectors }, SEED)
      .map(({ id, source, episodes }) => ({
        id,
        note: source.note,
        steps: episodes().flatMap((episode) => vectorSteps(subject, episode)),
      }))
      .filter(({ steps }) => steps.length > 0);
    if (cases.length === 0) throw new InputError(`no case fits the limits given for ${family.name}`);
    const head = {
      format: "succinct-spec/vectors",
      version: 1,
      family: family.name,
      conventions: picked(conventions, CONVENTION_NAMES),
    };
    const lines = cases.map((testCase) => JSON.stringify(testCase)).join(",\n");
    return {
      family: family.name,
      cases: cases.length,
      text: `${JSON.stringify(head).slice(0, -1)},"cases":[\n${lines}\n]}\n`,
    };
  });
}
