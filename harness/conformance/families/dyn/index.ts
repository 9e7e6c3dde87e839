import { defineFamily, type Family } from "../../family.js";
import { clamped, type Range } from "../../inputs/boundaries.js";
import { reaching } from "../../inputs/input-family.js";
import type { Entries, Entry } from "../../operation.js";
import { BitsModel } from "../bits/model.js";
import { BIT_ENTRIES, type BitsOperations, positions } from "../bits/operations.js";
import { DYNAMIC_INPUTS } from "./inputs.js";

/** Updates change the vector in place. */
export interface DynamicOperations<Vector> extends BitsOperations<Vector> {
  insert?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
  delete?(vector: NoInfer<Vector>, i: number): unknown;
  set?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
  push?(vector: NoInfer<Vector>, bit: 0 | 1): unknown;
  pop?(vector: NoInfer<Vector>): unknown;
  truncate?(vector: NoInfer<Vector>, n: number): unknown;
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

const ENTRIES: Entries<DynamicOperations<unknown>, BitsModel> = {
  ...BIT_ENTRIES,
  insert: edit("insert", "i b", 1, ({ length }): Range => [0, length]),
  delete: edit("delete", "i", -1),
  set: edit("set", "i b", 0),
  push: {
    args: "b",
    reply: "nothing",
    fit: (_, group) => clamped(group, [0, 1]),
    apply: (model, [bit]) => model.update((bits) => bits.insert(bits.length, bit)),
    lengthAfter: (length) => length + 1,
  },
  pop: {
    args: "",
    reply: "nothing",
    fit: ({ length }, group) => (length > 0 ? group : undefined),
    apply: (model) => model.update((bits) => bits.delete(bits.length - 1)),
    lengthAfter: (length) => length - 1,
  },
  truncate: {
    args: "n",
    reply: "nothing",
    range: ({ length }) => [0, length],
    apply: (model, [n]) => model.update((bits) => bits.truncate(n)),
    lengthAfter: (_, [n]) => n,
  },
};

export const dyn: Family = defineFamily(
  {
    name: "dyn",
    unit: "bit",
    model: (input, conventions) => new BitsModel(input, conventions),
    inputs: DYNAMIC_INPUTS,
    reach: reaching([2 ** 13, 6, 70, 40, 200], [2 ** 16, 8, 260, 200, 400], [2 ** 9, 3, 8, 5, 8], [2 ** 15, 2 ** 16]),
    timePerItem: 0.02,
  },
  ENTRIES,
);
