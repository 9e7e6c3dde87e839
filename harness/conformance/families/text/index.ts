import { SENTINEL } from "../../../../oracles/references/suffixes.js";
import { defineFamily, type Family } from "../../family.js";
import { reaching } from "../../inputs/input-family.js";
import { type Answer, type Entries, loading } from "../../operation.js";
import { NONE, type Value } from "../../protocol/replies.js";
import { TEXT_INPUTS } from "./inputs.js";
import { TextModel } from "./model.js";

export interface TextOperations<Index> {
  /** `symbols` is a Uint8Array unless `maxSymbol` is above 255. Without `load`, the operations get the symbols. */
  load?(symbols: Uint8Array | Uint32Array): Index;
  sa?(index: NoInfer<Index>): ArrayLike<Answer>;
  lcp?(index: NoInfer<Index>): ArrayLike<Answer>;
  bwt?(index: NoInfer<Index>): ArrayLike<Answer>;
}

/** The suffix after the sentinel's shares nothing with it, so each convention is a tail of the whole array. */
function tail(whole: ArrayLike<number>, first: number): Value[] {
  const values: Value[] = [];
  for (let j = first; j < whole.length; j++) values.push(whole[j] === SENTINEL ? NONE : whole[j]);
  return values;
}

const ENTRIES: Entries<TextOperations<unknown>, TextModel> = {
  load: loading("NUMBERS"),
  sa: { args: "", reply: "array", shows: ["sentinel"], answer: (text) => tail(text.answers.sa(), text.firstRow) },
  lcp: {
    args: "",
    reply: "array",
    shows: ["sentinel", "lcp"],
    answer: (text) => tail(text.answers.lcp(), text.firstRow + (text.conventions.lcp === "next" ? 1 : 0)),
  },
  bwt: { args: "", reply: "array", answer: (text) => tail(text.answers.bwt(), 0) },
};

export const text: Family = defineFamily(
  {
    name: "text",
    unit: "symbol",
    model: (input, conventions) => new TextModel(input, conventions),
    inputs: TEXT_INPUTS,
    reach: reaching([10 ** 5, 12, 256, 1200, 1], [2 ** 19, 14, 1024, 3000, 1], [2 ** 9, 7, 32, 60, 1]),
    timePerItem: 0.05,
  },
  ENTRIES,
);
