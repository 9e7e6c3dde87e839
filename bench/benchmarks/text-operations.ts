// What is built on a suffix array, at 10 MB: LCP values beside our own sort, and the rest beside libdivsufsort.
import { bwt, inverseBwt, lcpArray, suffixArray, TextIndex } from "../../impl/index.js";
import { type Bench, checksum, DIVSUFSORT, type Driver, inputFile, type Sample, timed } from "../frame/index.js";
import { randomQueries } from "./bits/inputs.js";
import { textNamed, USUAL_TEXTS } from "./suffix/inputs.js";

const PATTERN_LENGTH = 20;
const PATTERNS = 100_000;

function raceLcp(bench: Bench, name: string, text: Uint8Array, sa: Int32Array): void {
  const [sorted, shared] = [checksum(sa), checksum(lcpArray(text, sa, { kernel: false }))];
  // The two give different things, so each answers 0 where it is right.
  const against = (expected: number, job: () => Int32Array) => (): Sample => {
    const { seconds, answer } = timed(job);
    return { seconds, answer: answer ^ expected };
  };
  const [, sort] = bench.race({
    work: `LCP, ${name}`,
    contenders: [
      { name: "lcpArray", run: against(shared, () => lcpArray(text, sa)) },
      { name: "suffixArray", run: against(sorted, () => suffixArray(text)) },
    ],
  });
  bench.target(`Time of lcpArray over suffixArray's, ${name}`, sort?.ratio, 0.6);
}

function raceOthers(bench: Bench, name: string, text: Uint8Array, sa: Int32Array, peer: Driver | undefined): void {
  const [transform, index] = [bwt(text, sa), TextIndex.from(text, sa)];
  const starts = randomQueries(PATTERNS, text.length - PATTERN_LENGTH);
  const patterns = Array.from(starts, (start) => text.subarray(start, start + PATTERN_LENGTH));
  const [textFile, startsFile] = [inputFile("text.bin", text), inputFile("starts.bin", starts)];
  const race = (work: string, ours: () => ArrayLike<number>, args: (string | number)[], operations?: number): void => {
    bench.race({
      work: `${work}, ${name}`,
      operations,
      contenders: [{ name: work, run: () => timed(ours) }, peer && { name: "libdivsufsort", run: () => peer(...args) }],
    });
  };
  race("bwt", () => bwt(text).symbols, ["bwt", textFile]);
  race("inverseBwt", () => inverseBwt(transform), ["inverse", textFile]);
  const count = (): number[] => patterns.map((pattern) => index.count(pattern));
  race("TextIndex.count", count, ["count", textFile, startsFile, PATTERN_LENGTH], PATTERNS);
}

export function run(bench: Bench): void {
  const length = bench.quick ? 3e5 : 1e7;
  const divsufsort = bench.driver("divsufsort", DIVSUFSORT);
  for (const name of USUAL_TEXTS) {
    const text = textNamed(name, length);
    const sa = suffixArray(text);
    raceLcp(bench, name, text, sa);
    raceOthers(bench, name, text, sa, divsufsort);
  }
  bench.note(
    `Texts have ${length.toLocaleString("en")} bytes, and patterns ${PATTERN_LENGTH} that occur in them. ` +
      "Our calls follow one another in one process, so the kernel is compiled and its memory is at hand.",
  );
}
