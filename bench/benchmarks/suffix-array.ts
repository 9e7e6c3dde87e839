// The time to build a suffix array of 10 MB, beside libdivsufsort.
import { type Bench, DIVSUFSORT, geometricMean } from "../frame/index.js";
import { sortersOf, textNamed, USUAL_TEXTS } from "./suffix/inputs.js";

export function run(bench: Bench): void {
  const megabytes = bench.quick ? 1 : 10;
  const divsufsort = bench.driver("divsufsort", DIVSUFSORT);
  const raceOn = (name: string): { seconds: number; ratio?: number } => {
    const contenders = sortersOf(textNamed(name, megabytes * 1e6), divsufsort);
    const [ours, peer] = bench.race({ work: `${name}, ${megabytes} MB`, contenders });
    return { seconds: ours?.seconds ?? 0, ratio: peer?.ratio };
  };
  const results = USUAL_TEXTS.map(raceOn);
  for (const [i, name] of USUAL_TEXTS.entries())
    bench.target(`Time over libdivsufsort's, ${name}`, results[i].ratio, 1.1);
  const mean = divsufsort && geometricMean(results.flatMap(({ ratio }) => ratio ?? []));
  bench.target("Their geometric mean", mean, 0.7);
  const dna = results[USUAL_TEXTS.indexOf("random DNA")];
  bench.target("Time of one letter over that of DNA", raceOn("one letter").seconds / dna.seconds, 0.5);
  bench.note("Every run is the first call of a new process, and includes copying the text in and the array out.");
}
