import { lengthOf, numbersIn } from "../../../../oracles/references/repeats.js";
import { referenceUnbwt, SENTINEL } from "../../../../oracles/references/suffixes.js";
import { InputError } from "../../../support/input-error.js";
import { defineFamily, type Family } from "../../family.js";
import { offering, reaching } from "../../inputs/input-family.js";
import {
  type Answer,
  type Answers,
  type Entries,
  type Entry,
  loading,
  RELOAD,
  type Reloading,
} from "../../operation.js";
import { NONE, type Value } from "../../protocol/replies.js";
import { withRuns } from "../../protocol/sequence-words.js";
import { TEXT_INPUTS } from "./inputs.js";
import { TextModel } from "./model.js";
import { allShortPatterns, patternsFor } from "./patterns.js";

export interface TextOperations<Index> extends Reloading<Index> {
  /** `symbols` is a Uint8Array unless `maxSymbol` is above 255. Without `load`, the operations get the symbols. */
  load?(symbols: Uint8Array | Uint32Array): Index;
  sa?(index: NoInfer<Index>): ArrayLike<Answer>;
  lcp?(index: NoInfer<Index>): ArrayLike<Answer>;
  bwt?(index: NoInfer<Index>): ArrayLike<Answer>;
  isa?(index: NoInfer<Index>): ArrayLike<Answer>;
  count?(index: NoInfer<Index>, pattern: Uint8Array | Uint32Array): Answer;
  locate?(index: NoInfer<Index>, pattern: Uint8Array | Uint32Array): Answers;
  /** From the n symbols of a transform and the row of its sentinel, to the text. */
  unbwt?(row: number, symbols: Uint8Array | Uint32Array): ArrayLike<Answer>;
}

/** The suffix after the sentinel's shares nothing with it, so each convention is a tail of the whole array. */
function tail(whole: ArrayLike<number>, first: number): Value[] {
  const values: Value[] = [];
  for (let j = first; j < whole.length; j++) values.push(whole[j] === SENTINEL ? NONE : whole[j]);
  return values;
}

const search: Omit<Entry<TextModel>, "reply"> = {
  args: "NUMBERS",
  share: 1,
  fit: (text, pattern) => (pattern.length > 0 ? pattern.map((symbol) => text.allowed(symbol)) : undefined),
  probes: patternsFor,
};

/** Its input is the text, so that it shrinks to the transform of a shorter one. */
const unbwt: Entry<TextModel> = {
  args: "r NUMBERS",
  share: 1,
  reply: "array",
  write({ answers }) {
    const transform = Array.from(answers.bwt());
    const row = transform.indexOf(SENTINEL);
    return { groups: [[row]], sequence: withRuns(transform.toSpliced(row, 1)) };
  },
  read(symbols, [row]) {
    const text = row <= lengthOf(symbols) && referenceUnbwt([...numbersIn(symbols)].toSpliced(row, 0, SENTINEL));
    if (!text) throw new InputError("no text has this transform");
    return { input: withRuns(text) };
  },
  answer: ({ symbols }) => [...symbols],
};

const ENTRIES: Entries<TextOperations<unknown>, TextModel> = {
  load: loading("NUMBERS"),
  reload: RELOAD,
  sa: { args: "", reply: "array", shows: ["sentinel"], answer: (text) => tail(text.answers.sa(), text.firstRow) },
  lcp: {
    args: "",
    reply: "array",
    shows: ["sentinel", "lcp"],
    answer: (text) => tail(text.answers.lcp(), text.firstRow + (text.conventions.lcp === "next" ? 1 : 0)),
  },
  bwt: { args: "", reply: "array", answer: (text) => tail(text.answers.bwt(), 0) },
  isa: {
    args: "",
    share: 1,
    reply: "array",
    shows: ["sentinel"],
    answer: ({ answers, firstRow, length }) =>
      Array.from(answers.isa(), (row) => row - firstRow).slice(0, length + 1 - firstRow),
  },
  count: { ...search, reply: "groups", answer: ({ answers }, pattern) => answers.occurrences(pattern).length },
  locate: { ...search, reply: "set", answer: ({ answers }, pattern) => [...answers.occurrences(pattern)] },
  unbwt,
};

export const text: Family = defineFamily(
  {
    name: "text",
    unit: "symbol",
    model: (input, conventions, limits) => new TextModel(input, conventions, limits),
    inputs: [...TEXT_INPUTS, offering("count locate", allShortPatterns)],
    reach: reaching([10 ** 5, 12, 256, 1200, 1], [2 ** 19, 14, 1024, 3000, 1], [2 ** 9, 7, 32, 60, 1]),
    timePerItem: 0.05,
  },
  ENTRIES,
);
