// The peak memory of building a suffix array of 100 MB.
import { type Bench, DIVSUFSORT } from "../frame/index.js";
import { sortersOf, textNamed } from "./suffix/inputs.js";

// Zigzag leaves the least room for bucket tables inside the array.
const NAMES = ["random DNA", "Fibonacci", "one letter", "zigzag"];

export function run(bench: Bench): void {
  const megabytes = bench.quick ? 5 : 100;
  const length = megabytes * 1e6;
  const divsufsort = bench.driver("divsufsort", DIVSUFSORT);
  for (const name of NAMES) {
    const contenders = sortersOf(textNamed(name, length), divsufsort);
    const [ours] = bench.race({ work: `${name}, ${megabytes} MB`, contenders, repeats: 1 });
    bench.target(`Peak bytes a symbol, ${name}`, ours?.peakBytes && ours.peakBytes / length, 11);
  }
  bench.note("One run each. The peak is the resident memory added to an idle process, with the text and the answer.");
}
