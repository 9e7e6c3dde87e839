import { specText } from "../../../../oracles/references/by-spec.js";
import { lengthOf, numbersIn, type Sequence } from "../../../../oracles/references/repeats.js";
import { referenceText, type TextAnswers } from "../../../../oracles/references/suffixes.js";
import type { Model } from "../../operation.js";
import type { Settled } from "../../protocol/conventions.js";

/** Up to this length the spec is the judge; past it, the reference. */
const LONGEST_FOR_SPEC = 8;

export class TextModel implements Model {
  readonly length: number;
  private cached?: TextAnswers;

  constructor(
    private readonly text: Sequence,
    readonly conventions: Settled,
  ) {
    this.length = lengthOf(text);
  }

  contents(): Sequence {
    return this.text;
  }

  landmarks(): number[] {
    return [];
  }

  get answers(): TextAnswers {
    this.cached ??= (this.length <= LONGEST_FOR_SPEC ? specText : referenceText)(numbersIn(this.text));
    return this.cached;
  }

  /** The row of the whole suffix array at which the adapter's starts. */
  get firstRow(): number {
    return this.conventions.sentinel ? 0 : 1;
  }
}
