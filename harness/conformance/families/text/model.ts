import { specText } from "../../../../oracles/references/by-spec/texts.js";
import { lengthOf, numbersIn, type Sequence } from "../../../../oracles/references/repeats.js";
import { referenceText, type TextAnswers } from "../../../../oracles/references/suffixes.js";
import type { Model } from "../../operation.js";
import type { Settled } from "../../protocol/conventions.js";
import type { Limits } from "../../protocol/limits.js";
import { rememberingLast } from "../remembering.js";

/** Up to this length the spec is the judge; past it, the reference. */
const LONGEST_FOR_SPEC = 8;

const answersOf = rememberingLast(
  (text: Sequence): TextAnswers => (lengthOf(text) <= LONGEST_FOR_SPEC ? specText : referenceText)(numbersIn(text)),
);

/** A sequence of symbols within declared limits. */
export class SymbolsModel implements Model {
  readonly length: number;
  private written?: Uint32Array;

  constructor(
    private readonly input: Sequence,
    readonly conventions: Settled,
    readonly limits: Required<Limits>,
  ) {
    this.length = lengthOf(input);
  }

  contents(): Sequence {
    return this.input;
  }

  landmarks(): number[] {
    return [];
  }

  get symbols(): Uint32Array {
    this.written ??= numbersIn(this.input);
    return this.written;
  }

  /** The nearest symbol within the limits. */
  allowed(symbol: number): number {
    return Math.max(this.limits.minSymbol, Math.min(this.limits.maxSymbol, symbol));
  }
}

export class TextModel extends SymbolsModel {
  get answers(): TextAnswers {
    return answersOf(this.contents());
  }

  /** The row of the whole suffix array at which the adapter's starts. */
  get firstRow(): number {
    return this.conventions.sentinel ? 0 : 1;
  }
}
