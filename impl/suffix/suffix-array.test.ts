import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { seededWords } from "../../oracles/seeded-random.js";
import { suffixArrayFault } from "../../oracles/suffix-certificate.js";
import { bwt, inverseBwt, lcpArray, suffixArray, TextIndex } from "./index.js";

const { Memory } = WebAssembly;
const PAST_SHARED_MEMORY = 400_000;

const counting = (length) => new Uint8Array(length).map((_, i) => i);

afterEach(() => vi.restoreAllMocks());

async function collectGarbage() {
  await new Promise(setImmediate);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

test("banana", () => {
  const sa = suffixArray(Buffer.from("banana"));
  expect(sa).toEqual(Int32Array.of(5, 3, 1, 0, 4, 2));
  expect(lcpArray("banana", sa)).toEqual(Int32Array.of(0, 1, 3, 0, 0, 2));
  expect(bwt("banana")).toEqual({ symbols: "annbaa", sentinelRow: 4 });
  expect(inverseBwt({ symbols: "annbaa", sentinelRow: 4 })).toBe("banana");
  expect(TextIndex.from("banana").locate("ana")).toEqual(Int32Array.of(1, 3));
});

test("an astral character is two code units, and sorts below U+FFFF", () => {
  expect(suffixArray("😀\uffff")).toEqual(Int32Array.of(0, 1, 2));
  expect(suffixArray(Array.from("😀\uffff", (c) => c.codePointAt(0)))).toEqual(Int32Array.of(1, 0));
  expect(TextIndex.from("a😀b😀").locate("😀")).toEqual(Int32Array.of(1, 4));
});

describe("the kernel", () => {
  test("answers 100,000 small calls, each with an array of its own", () => {
    const next = seededWords(1);
    const texts = Array.from({ length: 100_000 }, () => new Uint8Array(next() % 20).map(() => next() % 3));
    const arrays = texts.map((text) => suffixArray(text));
    expect(texts.find((text, i) => suffixArrayFault(text, arrays[i]))).toBeUndefined();
  });

  // Few different slices send a text through the dictionary, whose keys hold eight symbols.
  test("orders slices that agree past their keys, or end in the text's last symbols", () => {
    const next = seededWords(2);
    const LETTERS = [0, 1, 254, 255];
    const run = () => new Array(1 + (next() % 3 ? next() % 3 : next() % 20)).fill(LETTERS[next() % 4]);
    for (let round = 0; round < 600; round++) {
      const words = Array.from({ length: 2 + (next() % 3) }, () => [...run(), ...run(), ...run()]);
      const letters = Array.from({ length: 300 }, () => words[next() % words.length]).flat();
      const text = Uint8Array.from(letters.slice(0, letters.length - (next() % 30)));
      expect(suffixArrayFault(text, suffixArray(text)), `round ${round}`).toBeUndefined();
    }
  });

  // Only the suffixes that their first symbols leave tied go into the recursion.
  test("sorts random texts that repeat a piece at their end, at each width", () => {
    const next = seededWords(3);
    for (let round = 0; round < 300; round++) {
      const [length, letters] = round % 100 ? [300 + (next() % 3000), 3 + (next() % 400)] : [80_000, 80_000];
      const text = new Uint32Array(length).map(() => next() % letters);
      text.copyWithin(length - (next() % (round % 2 ? 30 : length >> 1)), next() % 100);
      expect(suffixArrayFault(text, suffixArray(text)), `round ${round}`).toBeUndefined();
    }
  });

  test("is left alone when the plain form is asked for", () => {
    const allocation = vi.spyOn(WebAssembly, "Memory");
    suffixArray(counting(PAST_SHARED_MEMORY), { kernel: false });
    expect(allocation).not.toHaveBeenCalled();
  });

  test("gives a long text's memory to the next job, and keeps the answers apart", async () => {
    await collectGarbage();
    const allocation = vi.spyOn(WebAssembly, "Memory").mockImplementation(function grant(pages) {
      return new Memory(pages);
    });
    const text = counting(PAST_SHARED_MEMORY);
    const sa = suffixArray(text);
    lcpArray(text, sa);
    expect(Buffer.compare(inverseBwt(bwt(text, sa)), text)).toBe(0);
    expect(suffixArrayFault(text, sa)).toBeUndefined();
    expect(allocation).toHaveBeenCalledTimes(1);
  });

  test("lets go of a long text's memory while the answer lives on", async () => {
    await collectGarbage();
    const buffers = [];
    vi.spyOn(WebAssembly, "Memory").mockImplementation(function watch(pages) {
      const memory = new Memory(pages);
      buffers.push(new WeakRef(memory.buffer));
      return memory;
    });
    const sa = suffixArray(counting(PAST_SHARED_MEMORY));
    vi.resetAllMocks();
    await collectGarbage();
    expect(buffers.map((buffer) => buffer.deref())).toEqual([undefined]);
    expect(sa.buffer.byteLength).toBe(4 * PAST_SHARED_MEMORY);
  });
});
