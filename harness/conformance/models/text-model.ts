// The model of `text`.
import { specText } from "../../../oracles/references/by-spec.js";
import { lengthOf, numbersIn, type Sequence } from "../../../oracles/references/repeats.js";
import { referenceText, SENTINEL, type TextAnswers } from "../../../oracles/references/suffixes.js";
import type { Settled } from "../protocol/conventions.js";
import { NONE, type Value } from "../protocol/replies.js";
import type { Group } from "../protocol/requests.js";
import type { Model, Range } from "./model.js";

/** Up to this length the spec is the judge; past it, the reference. */
const LONGEST_FOR_SPEC = 8;

export class TextModel implements Model {
  readonly length: number;
  private answers?: TextAnswers;

  constructor(
    private readonly text: Sequence,
    private readonly conventions: Settled,
  ) {
    this.length = lengthOf(text);
  }

  contents(): Sequence {
    return this.text;
  }

  range(): Range {
    return [0, -1];
  }

  fit(_op: string, group: Group): Group {
    return group;
  }

  probes(): Group[] {
    return [[]];
  }

  answer(op: string): Value[] {
    this.answers ??= (this.length <= LONGEST_FOR_SPEC ? specText : referenceText)(numbersIn(this.text));
    const whole = this.answers[op as keyof TextAnswers]();
    // The suffix after the sentinel's shares nothing with it, so each convention is a tail of the whole array.
    const { sentinel, lcp } = this.conventions;
    const first = op === "bwt" ? 0 : (sentinel ? 0 : 1) + (op === "lcp" && lcp === "next" ? 1 : 0);
    const values: Value[] = [];
    for (let j = first; j < whole.length; j++) values.push(whole[j] === SENTINEL ? NONE : whole[j]);
    return values;
  }
}
