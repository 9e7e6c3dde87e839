// Suffix sorting and what rests on it, on the named shapes and on texts spliced from them.

import { bwt, inverseBwt, lcpArray, suffixArray, TextIndex } from "../../impl/index.js";
import { passesInKernel } from "../../impl/suffix/kernel-lcp.js";
import { sortSuffixesInKernel } from "../../impl/suffix/kernel-sais.js";
import type { Random } from "../../oracles/seeded-random.js";
import { overLetters } from "../../oracles/shapes/random-texts.js";
import { twinWords } from "../../oracles/shapes/slice-texts.js";
import { TEXT_SHAPES, widened } from "../../oracles/shapes/texts.js";
import { answerOf, type Exercise, type Note, written } from "./exercise.js";
import { banded } from "./sizes.js";

type Symbols = Uint8Array | Uint32Array;

const BANDS = [
  { longest: 24, inputs: 3000 },
  { longest: 200, inputs: 3000 },
  { longest: 1500, inputs: 1200 },
  { longest: 12_000, inputs: 200 },
  { longest: 100_000, inputs: 20 },
  { longest: 400_000, inputs: 2, exact: true },
];

/** Long enough for the dictionary to outgrow its head start, and for a memory of the job's own. */
const LONG_BAND = { longest: 4_000_000, inputs: 2 };

const WIDEST = 70_000;

const shaped = (length: number, random: Random): Uint8Array =>
  random.pick(Object.values(TEXT_SHAPES)).make(length, random);

/** Pieces of other shapes, copies of its own pieces, and single changes. */
function spliced(length: number, random: Random): Uint8Array {
  const text = shaped(length, random);
  for (let edits = length > 0 ? random.magnitude(12) - 1 : 0; edits > 0; edits--) {
    const size = random.magnitude(length);
    const [from, to] = [random.between(0, length - size), random.pick([length - size, random.below(length - size)])];
    if (random.below(2) === 0) text.set(shaped(size, random), to);
    else text.copyWithin(to, from, from + size);
  }
  if (random.below(2) === 0) return text;
  const [low, step] = [random.pick([0, 255, 159, random.below(256)]), random.pick([1, 255, 85])];
  return text.map((symbol) => low + step * symbol);
}

const wide = (length: number, random: Random): Uint32Array =>
  widened(spliced(length, random), random.pick([257, 2 ** 16, 2 ** 16 + 1, 2 ** 32]), random);

/** When it is long, its reduced text needs more than 16 bits a symbol. */
const twice = (length: number, random: Random): Uint8Array =>
  overLetters(256)(length, random).copyWithin(length >> 1, 0);

function sortTwins(longest: number, random: Random, note: Note): void {
  const [before, after, letters] = [
    random.magnitude(longest + 1),
    random.magnitude(20),
    random.pick([256, 2 ** 16, WIDEST]),
  ];
  const symbols = twinWords(
    { before, after, letters, atValley: random.below(2) === 0, copies: random.magnitude(12) },
    random,
  );
  note(written(sortSuffixesInKernel({ symbols, alphabetSize: letters })));
}

/** The same array, or one with two entries exchanged, one replaced, or one out of range. */
function damaged(sa: Int32Array, random: Random): Int32Array {
  const [wrong, i] = [sa.slice(), random.pick([0, sa.length - 1, random.below(sa.length), random.below(sa.length)])];
  if (random.below(8) === 0) return wrong.copyWithin(i, random.below(sa.length), i + random.magnitude(sa.length));
  const j = random.pick([(i + 1) % sa.length, random.below(sa.length)]);
  if (random.below(2) === 0) [wrong[i], wrong[j]] = [sa[j], sa[i]];
  else wrong[i] = random.pick([sa[j], sa[j], -1, sa.length, 0]);
  return wrong;
}

function derived(text: Symbols, kernel: boolean, random: Random, note: Note): void {
  const sa = suffixArray(text, { kernel });
  const transform = bwt(text, random.below(2) === 0 ? sa : undefined, { kernel });
  for (const answer of [
    lcpArray(text, sa, { kernel }),
    transform.symbols,
    transform.sentinelRow,
    inverseBwt(transform, { kernel }),
  ]) {
    note(written(answer));
  }
  note(answerOf(() => lcpArray(text, damaged(sa, random), { kernel })));
  note(answerOf(() => inverseBwt({ ...transform, sentinelRow: random.between(0, text.length) }, { kernel })));
  const index = TextIndex.from(text, sa, { kernel });
  for (let patterns = 0; patterns < 3; patterns++) {
    const pattern = text.subarray(random.below(text.length)).slice(0, random.magnitude(200));
    if (patterns === 0) pattern[pattern.length - 1]++;
    note(written(index.locate(pattern)));
  }
}

/** Strings go in, and come back, by a way of their own. */
function asString(symbols: Symbols, kernel: boolean, note: Note): void {
  const text = Buffer.from(Uint16Array.from(symbols).buffer).toString("utf16le");
  const transform = bwt(text, undefined, { kernel });
  for (const answer of [transform.symbols, inverseBwt(transform, { kernel })]) note(Buffer.from(answer, "utf16le"));
}

/** The public functions would bring a short text to a narrow alphabet first. */
function asWidest(symbols: Uint32Array, random: Random, note: Note): void {
  const text = { symbols, alphabetSize: WIDEST };
  const [sa, lcp] = [sortSuffixesInKernel(text) as Int32Array, new Int32Array(symbols.length)];
  if (sa.length === 0) return;
  for (const answer of [sa, passesInKernel(text, sa, lcp), lcp, passesInKernel(text, damaged(sa, random))])
    note(written(answer));
}

export function textExercises(round: number, kernel: boolean): Exercise[] {
  const form = kernel ? "kernel" : "plain";
  const sort = (text: Symbols, _: Random, note: Note): void => note(written(suffixArray(text, { kernel })));
  const share = (part: number): typeof BANDS =>
    BANDS.map((band) => ({ ...band, inputs: Math.ceil(band.inputs * part * (kernel ? 1 : 0.25)) }));
  const either = (length: number, random: Random): Symbols => random.pick([spliced, spliced, wide])(length, random);
  const widest = (length: number, random: Random): Uint32Array => widened(spliced(length, random), WIDEST, random);
  return [
    ...(kernel ? banded("kernel on 32-bit symbols", round, share(0.03), widest, asWidest) : []),
    ...banded(
      `${form} suffixArray of a text twice`,
      round,
      [{ longest: 500_000, inputs: 1, exact: true }],
      twice,
      sort,
    ),
    ...banded(`${form} suffixArray of a long text`, round, kernel ? [LONG_BAND] : [], either, sort),
    ...banded(
      `${form} suffixArray of twin words`,
      round,
      kernel ? [{ longest: 300, inputs: 100 }] : [],
      (size) => size,
      sortTwins,
    ),
    ...banded(`${form} suffixArray of bytes`, round, share(1), spliced, sort),
    ...banded(`${form} suffixArray of wide symbols`, round, share(0.4), wide, sort),
    ...banded(`${form} BWT of a string`, round, share(0.02), either, (text, _, note) => asString(text, kernel, note)),
    ...banded(`${form} LCP, BWT and search`, round, share(0.15), either, (text, random, note) =>
      derived(text, kernel, random, note),
    ),
  ];
}
