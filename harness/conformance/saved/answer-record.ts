// Which answers to each request were wrong. A request is known by its text and that of the load and updates before it.
import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { InputError } from "../../support/input-error.js";

const KEY_LENGTH = 8;
const LONGEST_UNPACKED = 2 ** 28;

/** `state` is the key of the last load or update, and empty for a request that stands alone. */
export const requestKey = (state: string, line: string): string =>
  createHash("sha256").update(state).update(line).digest("base64").slice(0, KEY_LENGTH);

/** Whole numbers as `0-3,7`. */
function asRanges(numbers: readonly number[]): string {
  const sorted = numbers.toSorted((a, b) => a - b);
  const starts = sorted.filter((n, i) => sorted[i - 1] !== n - 1);
  const ends = sorted.filter((n, i) => sorted[i + 1] !== n + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`)).join(",");
}

/** A test of membership in ascending ranges. */
export function inRanges(text: string): (n: number) => boolean {
  const ranges = text === "" ? [] : text.split(",").map((range) => range.split("-").map(Number));
  return (n) => {
    let [low, high] = [0, ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ranges[middle][0] <= n) low = middle + 1;
      else high = middle;
    }
    return low > 0 && n <= (ranges[low - 1].at(-1) as number);
  };
}

/** The record of one operation. */
export class AnswerRecord {
  /** A request that was made more than once has an entry for each different outcome. */
  private readonly outcomes = new Map<string, Set<string>>();

  static unpacked(packed: string): AnswerRecord {
    const record = new AnswerRecord();
    let text: string;
    try {
      text = inflateRawSync(Buffer.from(packed, "base64"), { maxOutputLength: LONGEST_UNPACKED }).toString("latin1");
    } catch {
      throw new InputError("its record of answers is damaged; write the file again with --save-known-failures");
    }
    for (const line of text.split("\n")) record.keep(line.slice(0, KEY_LENGTH), line.slice(KEY_LENGTH));
    return record;
  }

  add(key: string, wrongPlaces: readonly number[]): void {
    this.keep(key, asRanges(wrongPlaces));
  }

  /** Whether the answer at a place of this request was wrong; undefined when the request was never made. */
  wrongIn(key: string): ((place: number) => boolean) | undefined {
    const tests = Array.from(this.outcomes.get(key) ?? [], inRanges);
    return tests.length === 0 ? undefined : (place) => tests.some((test) => test(place));
  }

  packed(): string {
    const lines = [...this.outcomes].flatMap(([key, outcomes]) => Array.from(outcomes, (ranges) => key + ranges));
    return deflateRawSync(lines.sort().join("\n")).toString("base64");
  }

  private keep(key: string, ranges: string): void {
    this.outcomes.set(key, (this.outcomes.get(key) ?? new Set<string>()).add(ranges));
  }
}
