import { defineFamily, type Family } from "../../family.js";
import { reaching } from "../../inputs/input-family.js";
import { BIT_INPUTS } from "./inputs.js";
import { BitsModel } from "./model.js";
import { BIT_ENTRIES } from "./operations.js";

export const bits: Family = defineFamily(
  {
    name: "bits",
    unit: "bit",
    model: (input, conventions) => new BitsModel(input, conventions),
    inputs: BIT_INPUTS,
    reach: reaching([2 ** 20, 9, 260, 200, 400], [2 ** 25, 12, 1100, 800, 600], [2 ** 17, 5, 16, 20, 16], [2 ** 24]),
    timePerItem: 0.002,
    isUnbounded: true,
  },
  BIT_ENTRIES,
);
