import type { CheckReport } from "../harness/engine/result.js";
import { asExpected, detailLines, headline, outcomeOf, theoryOf, totalsTable } from "./check-facts.js";
import type { Outline } from "./outline.js";
import { seconds } from "./text.js";

export function outlineOfCheck({ lemmas, seed, profile, shard, release, milliseconds }: CheckReport): Outline {
  return {
    title: "succinct-spec check",
    headline: headline(lemmas),
    facts: {
      seed: String(seed),
      profile,
      ...(shard && { shard: `${shard.index}/${shard.count}` }),
      release,
      time: seconds(milliseconds),
    },
    table: totalsTable(lemmas),
    checks: lemmas.map((result) => ({
      suite: theoryOf(result),
      name: result.id,
      milliseconds: result.milliseconds,
      failure: asExpected(result)
        ? undefined
        : { kind: result.verdict, message: outcomeOf(result), details: detailLines(result) },
    })),
  };
}
