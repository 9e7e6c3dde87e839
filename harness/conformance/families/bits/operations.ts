import { boundaryValues, clamped, type Range } from "../../inputs/boundaries.js";
import { type Answer, type Entries, type Entry, loading } from "../../operation.js";
import { NONE } from "../../protocol/replies.js";
import type { BitsModel } from "./model.js";

export interface BitsOperations<Vector> {
  /** `bits` holds one 0 or 1 a byte. */
  load(bits: Uint8Array): Vector;
  access?(vector: NoInfer<Vector>, i: number): Answer;
  rank1?(vector: NoInfer<Vector>, i: number): Answer;
  rank0?(vector: NoInfer<Vector>, i: number): Answer;
  select1?(vector: NoInfer<Vector>, k: number): Answer;
  select0?(vector: NoInfer<Vector>, k: number): Answer;
}

export const positions = ({ length }: BitsModel): Range => [0, length - 1];

const rank = (bit: number): Entry<BitsModel> => ({
  args: "i",
  reply: "groups",
  shows: ["rank"],
  range: ({ length, conventions }) => [0, conventions.rank === "exclusive" ? length : length - 1],
  answer: ({ answers, conventions }, [i]) => answers.rank(bit, conventions.rank === "inclusive" ? i + 1 : i),
});

function select(bit: number): Entry<BitsModel> {
  const range = ({ answers, length, conventions: { firstK } }: BitsModel): Range => [
    firstK,
    answers.rank(bit, length) - 1 + firstK,
  ];
  return {
    args: "k",
    reply: "groups",
    shows: ["firstK", "firstPosition"],
    range,
    fit: (model, group) =>
      clamped(group, model.conventions.missing ? [range(model)[0], Number.POSITIVE_INFINITY] : range(model)),
    probes(model, probing) {
      const [{ answers, length, conventions }, [first, last]] = [model, range(model)];
      const near = model.landmarks(probing).map((i) => answers.rank(bit, Math.min(i, length)) + first);
      const past = conventions.missing ? new Set([last + 1, last + 2, length + 1, length + 65]) : [];
      return [...boundaryValues([first, last], { ...probing, near }), ...past].map((k) => [k]);
    },
    answer({ answers, length, conventions: { firstK, firstPosition, missing = "none" } }, [k]) {
      if (k - firstK < answers.rank(bit, length)) return answers.select(bit, k - firstK) + firstPosition;
      return { none: NONE, size: length, "size+1": length + 1 }[missing];
    },
  };
}

export const BIT_ENTRIES: Entries<BitsOperations<unknown>, BitsModel> = {
  load: loading("BITS"),
  access: { args: "i", reply: "groups", range: positions, answer: ({ answers }, [i]) => answers.access(i) },
  rank1: rank(1),
  rank0: rank(0),
  select1: select(1),
  select0: select(0),
};
