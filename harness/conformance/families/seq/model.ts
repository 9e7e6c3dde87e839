import { specSymbols } from "../../../../oracles/references/by-spec/bits.js";
import { lengthOf, numbersIn, type Sequence } from "../../../../oracles/references/repeats.js";
import { referenceSymbols, type SymbolAnswers } from "../../../../oracles/references/symbols.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { upTo } from "../../inputs/boundaries.js";
import { rememberingLast } from "../remembering.js";
import { SymbolsModel } from "../text/model.js";

/** Up to this length the spec is the judge; past it, the reference. */
const LONGEST_FOR_SPEC = 16;
const MOST_SYMBOLS = 12;

const answersOf = rememberingLast(
  (input: Sequence): SymbolAnswers =>
    (lengthOf(input) <= LONGEST_FOR_SPEC ? specSymbols : referenceSymbols)(numbersIn(input)),
);

export class SequenceModel extends SymbolsModel {
  private distinct?: number[];

  get answers(): SymbolAnswers {
    return answersOf(this.contents());
  }

  /** In order. */
  get present(): number[] {
    this.distinct ??= [...new Set(this.symbols)].sort((a, b) => a - b);
    return this.distinct;
  }

  /** The least and greatest, the rarest and commonest, the first and last, and some others. */
  aimedSymbols(random: Random): number[] {
    const { present, answers, symbols, length } = this;
    if (present.length <= MOST_SYMBOLS) return present;
    const byCount = present
      .map((c) => [c, answers.rank(c, length)])
      .sort((a, b) => a[1] - b[1])
      .map(([c]) => c);
    const ends = [present, byCount, symbols].flatMap((list) => [list[0], list[list.length - 1]]);
    return [...new Set([...ends, ...upTo(MOST_SYMBOLS / 2 - 1).map(() => random.pick(present))])];
  }

  /** Those beside and between the present ones, and those that look like one in the bits that a wavelet tree has levels for. */
  absentSymbols(random: Random): number[] {
    const { present, answers, length, limits } = this;
    const [least = 0, greatest = 0, any = 0] = [present[0], present.at(-1), random.pick(present)];
    const levels = 2 ** Math.ceil(Math.log2(greatest + 1));
    const near = [
      greatest + 1,
      least - 1,
      any + 1,
      levels - 1,
      levels,
      levels + any,
      limits.minSymbol,
      limits.maxSymbol,
    ];
    return [...new Set(near.map((c) => this.allowed(c)))].filter((c) => answers.rank(c, length) === 0);
  }
}
