// The time to build a suffix array of 10 MB, beside libdivsufsort.
import { type Bench, DIVSUFSORT, geometricMean } from "../frame/index.js";
import { sortersOf, textNamed } from "./suffix/inputs.js";

export function run(bench: Bench): void {
  const megabytes = bench.quick ? 1 : 10;
  const divsufsort = bench.driver("divsufsort", DIVSUFSORT);
  const ratioOn = (name: string): number[] => {
    const contenders = sortersOf(textNamed(name, megabytes * 1e6), divsufsort);
    const [, peer] = bench.race({ work: `${name}, ${megabytes} MB`, contenders });
    return peer?.ratio === undefined ? [] : [peer.ratio];
  };
  const ratios = ["source text", "random DNA", "Fibonacci"].flatMap(ratioOn);
  // Outside the target: the text that suits SA-IS least.
  ratioOn("random bytes");
  const mean = divsufsort && geometricMean(ratios);
  bench.target("Time over libdivsufsort's: geometric mean of source text, DNA and Fibonacci", mean, 1.3);
  bench.note("Every run is the first call of a new process, and includes copying the text in and the array out.");
}
