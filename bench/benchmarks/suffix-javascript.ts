// Suffix arrays of strings, beside our own plain TypeScript and mnemonist.
import { SuffixArray } from "mnemonist";
import { suffixArray } from "../../impl/index.js";
import { type Bench, timed } from "../frame/index.js";
import { textNamed } from "./suffix/inputs.js";

const NAMES = ["source text", "random DNA", "Fibonacci", "random letters"];

// Lengths are multiples of 3, at which mnemonist is right more often.
export function run(bench: Bench): void {
  for (const length of [1200, bench.quick ? 30_000 : 1_200_000]) {
    // Short texts are sorted again and again, to last long enough to time.
    const operations = Math.ceil(100_000 / length);
    const repeated = (sort: () => ArrayLike<number>): ArrayLike<number> => {
      for (let i = 1; i < operations; i++) sort();
      return sort();
    };
    for (const name of NAMES) {
      const text = Buffer.from(textNamed(name, length)).toString("latin1");
      const work = `${name}, ${length.toLocaleString("en")} units`;
      const [, , peer] = bench.race({
        work,
        operations,
        contenders: [
          { name: "suffixArray", run: () => timed(() => repeated(() => suffixArray(text))) },
          { name: "plain TypeScript", run: () => timed(() => repeated(() => suffixArray(text, { kernel: false }))) },
          { name: "mnemonist", mayBeWrong: true, run: () => timed(() => repeated(() => new SuffixArray(text).array)) },
        ],
      });
      if (peer?.agrees) bench.target(`Time over mnemonist's, ${work}`, peer.ratio, 1);
    }
  }
  bench.note("Rows where mnemonist's answer differs have no target.");
}
