// The questions about texts, put to the spec. Its sentinel is 0, so every symbol moves up by one.
import { index, iota } from "../../../spec/prelude/index.js";
import { bwt, inverseBwt, lcpArray, occurrences } from "../../../spec/suffix/applications.js";
import { simpleSaca } from "../../../spec/suffix/simple-saca.js";
import type { Items } from "../repeats.js";
import { SENTINEL, type TextAnswers } from "../suffixes.js";

const raised = (items: Items): number[] => Array.from(items, (symbol) => symbol + 1);

export function specText(items: Items): TextAnswers {
  const text = [...raised(items), 0];
  const sa = simpleSaca(text);
  return {
    sa: () => sa,
    lcp: () => lcpArray(text, sa),
    bwt: () => bwt(text).map((symbol) => (symbol === 0 ? SENTINEL : symbol - 1)),
    isa: () => iota(0, text.length).map((p) => index(p, sa)),
    occurrences: (pattern) => occurrences(text, raised(pattern)),
  };
}

export const specUnbwt = (transform: readonly number[]): number[] =>
  inverseBwt(raised(transform))
    .slice(0, -1)
    .map((symbol) => symbol - 1);
