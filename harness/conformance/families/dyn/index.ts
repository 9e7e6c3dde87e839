import { defineFamily, type Family } from "../../family.js";
import { clamped, type Range } from "../../inputs/boundaries.js";
import { reaching } from "../../inputs/input-family.js";
import type { Answer, Entries, Entry } from "../../operation.js";
import { BitsModel } from "../bits/model.js";
import { BIT_ENTRIES, type BitsOperations, positions } from "../bits/operations.js";
import { DYNAMIC_INPUTS } from "./inputs.js";

/** Updates change the vector in place. */
export interface DynamicOperations<Vector> extends BitsOperations<Vector> {
  size?(vector: NoInfer<Vector>): Answer;
  insert?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
  delete?(vector: NoInfer<Vector>, i: number): unknown;
  set?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
}

const edit = (
  name: "insert" | "delete" | "set",
  args: string,
  growth: number,
  range = positions,
): Entry<BitsModel> => ({
  args,
  reply: "nothing",
  fit: (model, [i, ...bit]) => clamped([i, ...bit.map((b) => Math.min(b, 1))], range(model)),
  apply: (model, [i, bit]) => model.update((bits) => bits[name](i, bit)),
  lengthAfter: (length) => length + growth,
});

const { load, ...queries } = BIT_ENTRIES;

const ENTRIES: Entries<DynamicOperations<unknown>, BitsModel> = {
  load,
  size: { args: "", reply: "groups", answer: ({ length }) => length },
  ...queries,
  insert: edit("insert", "i b", 1, ({ length }): Range => [0, length]),
  delete: edit("delete", "i", -1),
  set: edit("set", "i b", 0),
};

export const dyn: Family = defineFamily(
  {
    name: "dyn",
    unit: "bit",
    model: (input, conventions) => new BitsModel(input, conventions),
    inputs: DYNAMIC_INPUTS,
    reach: reaching([2 ** 13, 6, 70, 40, 200], [2 ** 16, 8, 260, 200, 400], [2 ** 9, 3, 8, 5, 8]),
    timePerItem: 0.02,
  },
  ENTRIES,
);
