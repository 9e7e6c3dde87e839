// The model of `bits` and `dyn`.
import { type BitAnswers, referenceBits } from "../../../../oracles/references/bits.js";
import { SpecEditableBits, specBits } from "../../../../oracles/references/by-spec/bits.js";
import { type EditableBits, ReferenceEditableBits } from "../../../../oracles/references/editable-bits.js";
import { bitsIn, lengthOf, repeated, type Sequence } from "../../../../oracles/references/repeats.js";
import type { Probing } from "../../inputs/boundaries.js";
import type { Model } from "../../operation.js";
import type { Settled } from "../../protocol/conventions.js";

/** Up to this length the spec is the judge; past it, the references. */
const LONGEST_FOR_SPEC = 16;
const LANDMARK_WORDS = 12;

export class BitsModel implements Model {
  length: number;
  /** Made at the first update, since a vector that is only queried may be too long to write out. */
  private edited?: EditableBits;
  private cached?: BitAnswers;

  constructor(
    private readonly loaded: Sequence,
    readonly conventions: Settled,
  ) {
    this.length = lengthOf(loaded);
  }

  contents(): Sequence {
    return this.edited ? repeated(this.edited.bits().slice()) : this.loaded;
  }

  get answers(): BitAnswers {
    this.cached ??=
      this.length <= LONGEST_FOR_SPEC ? specBits(bitsIn(this.contents())) : referenceBits(this.contents());
    return this.cached;
  }

  update(change: (bits: EditableBits) => void): void {
    const Judge = this.length <= LONGEST_FOR_SPEC ? SpecEditableBits : ReferenceEditableBits;
    const edited = this.edited instanceof Judge ? this.edited : new Judge(bitsIn(this.contents()));
    change(edited);
    [this.edited, this.length, this.cached] = [edited, edited.length, undefined];
  }

  /** Where the words of the input meet, the first and last of each bit, and the starts of the last blocks. */
  landmarks({ most, near }: Probing): readonly number[] {
    if (this.length < most) return [];
    if (near) return near;
    const { answers, length } = this;
    const extremes = [0, 1].flatMap((bit) => {
      const count = answers.rank(bit, length);
      return count === 0 ? [] : [answers.select(bit, 0), answers.select(bit, count - 1)];
    });
    let end = 0;
    const seams = (this.edited ? [] : this.loaded).map((word) => {
      end += word.unit.length * word.count;
      return end;
    });
    const every = Math.ceil(seams.length / LANDMARK_WORDS);
    const blocks = [6, 9, 12, 16, 24, 31, 32].flatMap((k) => [2 ** k, length - (length % 2 ** k)]);
    return [...extremes, ...seams.filter((_, i) => i % every === 0), ...blocks.filter((i) => i < length)];
  }
}
