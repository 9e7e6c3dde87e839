// The cases of a conformance run with their right answers, as files for any test framework.
import type { Sequence } from "../../oracles/references/repeats.js";
import { InputError } from "../support/input-error.js";
import { type Episode, modelOf, type Step, type Subject } from "./episode.js";
import { casesOf, VECTOR_REACH } from "./inputs/cases.js";
import type { Model } from "./models/model.js";
import { COMMONEST, CONVENTION_NAMES, picked } from "./protocol/conventions.js";
import type { Hello } from "./protocol/hello.js";
import { FAMILIES, isUpdate, offeredIn } from "./protocol/operations.js";
import { NONE } from "./protocol/replies.js";
import { bitWord, type ItemKind } from "./protocol/sequence-words.js";
import type { Family } from "./result.js";
import { subjectOf } from "./search/infer-conventions.js";

/** Fixed, so that the files never change. */
const SEED = 1;

const words = (sequence: Sequence, kind: ItemKind): object[] =>
  sequence.map(({ unit, count }) => ({ unit: kind === "bits" ? bitWord(unit) : [...unit], count }));

function vectorStep({ family }: Subject, input: Sequence, model: Model, { op, groups }: Step): object {
  if (op === "load") return { op, input: words(model.contents(), family === "text" ? "numbers" : "bits") };
  const values = model.answer(op, groups);
  if (op === "encode") return { op, input: words(input, "numbers"), expected: values[0] };
  const args = groups[0].length === 0 ? {} : { args: groups };
  return { op, ...args, ...(isUpdate(op) ? {} : { expected: values.map((value) => (value === NONE ? null : value)) }) };
}

function vectorSteps(subject: Subject, { input, steps }: Episode): object[] {
  const model = modelOf(subject, input);
  return steps.map((step) => vectorStep(subject, input, model, step));
}

export interface VectorFile {
  readonly family: Family;
  readonly cases: number;
  /** JSON, with one case a line so that differences are easy to read. */
  readonly text: string;
}

export function vectorFiles(choices: Omit<Hello, "name">): VectorFile[] {
  const conventions = { ...COMMONEST, ...choices.conventions };
  return FAMILIES.filter((family) => offeredIn(family, choices.ops).length > 0).map((family) => {
    const subject = subjectOf(choices, family, conventions);
    const cases = casesOf({ ...subject, reach: VECTOR_REACH[family] }, SEED)
      .map(({ id, source, episodes }) => ({
        id,
        note: source.note,
        steps: episodes().flatMap((episode) => vectorSteps(subject, episode)),
      }))
      .filter(({ steps }) => steps.length > 0);
    if (cases.length === 0) throw new InputError(`no case fits the limits given for ${family}`);
    const head = {
      format: "succinct-spec/vectors",
      version: 1,
      family,
      conventions: picked(conventions, CONVENTION_NAMES),
    };
    const lines = cases.map((testCase) => JSON.stringify(testCase)).join(",\n");
    return { family, cases: cases.length, text: `${JSON.stringify(head).slice(0, -1)},"cases":[\n${lines}\n]}\n` };
  });
}
