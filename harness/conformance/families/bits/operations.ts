import { bitsIn, lengthOf, sliced } from "../../../../oracles/references/repeats.js";
import { InputError } from "../../../support/input-error.js";
import { clamped, type Range } from "../../inputs/boundaries.js";
import {
  type Answer,
  type Answers,
  aimedIn,
  type Entries,
  type Entry,
  loading,
  type Model,
  RELOAD,
  type Reloading,
} from "../../operation.js";
import { NONE, orNone } from "../../protocol/replies.js";
import { tidied, withRuns } from "../../protocol/sequence-words.js";
import {
  rankDomain,
  rankOf,
  rankRange,
  ranksPastEnd,
  selectDomain,
  selectOf,
  selectProbes,
  selectRange,
} from "../ranking.js";
import type { BitsModel } from "./model.js";

export interface BitsOperations<Vector> extends Reloading<Vector> {
  /** `bits` holds one 0 or 1 a byte. */
  load(bits: Uint8Array): Vector;
  /** Like `load`, from the first `n` bits of a longer buffer whose other bits stay in place. */
  prefix?(n: number, buffer: Uint8Array): NoInfer<Vector>;
  size?(vector: NoInfer<Vector>): Answer;
  access?(vector: NoInfer<Vector>, i: number): Answer;
  rank1?(vector: NoInfer<Vector>, i: number): Answer;
  rank0?(vector: NoInfer<Vector>, i: number): Answer;
  select1?(vector: NoInfer<Vector>, k: number): Answer;
  select0?(vector: NoInfer<Vector>, k: number): Answer;
  count1?(vector: NoInfer<Vector>): Answer;
  count0?(vector: NoInfer<Vector>): Answer;
  pred1?(vector: NoInfer<Vector>, i: number): Answer;
  pred0?(vector: NoInfer<Vector>, i: number): Answer;
  succ1?(vector: NoInfer<Vector>, i: number): Answer;
  succ0?(vector: NoInfer<Vector>, i: number): Answer;
  ones?(vector: NoInfer<Vector>): Answers;
  zeros?(vector: NoInfer<Vector>): Answers;
  /** The `w` bits from `i`, in the order of their positions. */
  word?(vector: NoInfer<Vector>, i: number, w: number): string | ArrayLike<number | boolean>;
}

const WIDEST_WORD = 64;
const LONGEST_PADDING = 2 ** 20;
const WIDTHS = [1, 7, 8, 31, 32, 33, 63, 64, 64];
/** An iterator is run whenever it gives few positions, and now and then up to this many. */
const LONGEST_ITERATION = 2 ** 17 + 200;
const LONGEST_REPLAYED_ITERATION = 2 ** 24;

export const positions = ({ length }: Model): Range => [0, length - 1];

const rank = (bit: number): Entry<BitsModel> => ({
  args: "i",
  reply: "groups",
  shows: ["rank"],
  range: rankRange,
  fit: (model, group) => clamped(group, rankDomain(model)),
  probes: (model, probing) => [...aimedIn(rankRange(model), model, probing), ...ranksPastEnd(model)].map((i) => [i]),
  answer: (model, [i]) => rankOf(model, bit, i),
});

const select = (bit: number): Entry<BitsModel> => ({
  args: "k",
  reply: "groups",
  shows: ["firstK", "firstPosition"],
  range: (model) => selectRange(model, bit),
  fit: (model, group) => clamped(group, selectDomain(model, bit)),
  probes: (model, probing) => selectProbes(model, bit, { ...probing, near: model.landmarks(probing) }).map((k) => [k]),
  answer: (model, [k]) => selectOf(model, bit, k),
});

const count = (bit: number): Entry<BitsModel> => ({
  args: "",
  reply: "groups",
  answer: ({ answers, length }) => answers.rank(bit, length),
});

const neighbour = (side: "pred" | "succ", bit: number): Entry<BitsModel> => ({
  args: "i",
  reply: "groups",
  shows: ["neighbours"],
  share: 1 / 4,
  range: positions,
  answer({ answers, length, conventions }, [i]) {
    const from = conventions.neighbours === "inclusive" ? i : side === "pred" ? i - 1 : i + 1;
    return 0 <= from && from < length ? orNone(answers[side](bit, from)) : NONE;
  },
});

const iteration = (bit: number): Entry<BitsModel> => ({
  args: "",
  reply: "array",
  fit: ({ answers, length }, group) => (answers.rank(bit, length) <= LONGEST_REPLAYED_ITERATION ? group : undefined),
  probes({ answers, length }, { most, random }) {
    const total = answers.rank(bit, length);
    return total <= 4 * most || (total <= Math.min(LONGEST_ITERATION, 2 * most ** 2) && random.below(8) === 0)
      ? [[]]
      : [];
  },
  answer: ({ answers }) => answers.positions(bit),
});

const word: Entry<BitsModel> = {
  args: "i w",
  reply: "bits",
  share: 1 / 8,
  range: positions,
  fit({ length }, [i, w]) {
    const width = Math.max(1, Math.min(w, WIDEST_WORD, length));
    return clamped([i, width], [0, length - width]);
  },
  // Words that start at a boundary, and words that end at one.
  probes: (model, probing) =>
    aimedIn(positions(model), model, probing).flatMap((i) => {
      const [from, to] = [0, 1].map(() =>
        probing.random.below(3) > 0 ? probing.random.pick(WIDTHS) : probing.random.between(1, WIDEST_WORD),
      );
      return [
        [i, Math.min(from, model.length - i)],
        [Math.max(0, i + 1 - to), Math.min(to, i + 1)],
      ];
    }),
  answer: ({ answers }, [i, w]) => answers.word(i, w).join(""),
};

/** Its group is the bits that follow the first `n`. */
const prefix: Entry<BitsModel> = {
  args: "n BITS",
  reply: "nothing",
  write: (model, padding) => ({
    groups: [[model.length]],
    sequence: tidied([...model.contents(), ...withRuns(padding)]),
  }),
  read(buffer, [n]) {
    const spare = lengthOf(buffer) - n;
    if (spare < 0 || spare > LONGEST_PADDING)
      throw new InputError(`the buffer must hold from 0 to ${LONGEST_PADDING} bits more than ${n}`);
    return { input: sliced(buffer, 0, n), group: [...bitsIn(sliced(buffer, n))] };
  },
};

export const BIT_ENTRIES: Entries<BitsOperations<unknown>, BitsModel> = {
  load: loading("BITS"),
  prefix,
  reload: RELOAD,
  size: { args: "", reply: "groups", answer: ({ length }) => length },
  access: { args: "i", reply: "groups", range: positions, answer: ({ answers }, [i]) => answers.access(i) },
  rank1: rank(1),
  rank0: rank(0),
  select1: select(1),
  select0: select(0),
  count1: count(1),
  count0: count(0),
  pred1: neighbour("pred", 1),
  pred0: neighbour("pred", 0),
  succ1: neighbour("succ", 1),
  succ0: neighbour("succ", 0),
  ones: iteration(1),
  zeros: iteration(0),
  word,
};
