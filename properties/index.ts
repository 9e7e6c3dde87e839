import type { Lemma } from "../harness/index.js";
import { bitsLemmas } from "./bits/index.js";
import { dynamicLemmas } from "./dynamic/index.js";
import { suffixLemmas } from "./suffix/index.js";
import { treesLemmas } from "./trees/index.js";

const areas = { bits: bitsLemmas, trees: treesLemmas, dynamic: dynamicLemmas, suffix: suffixLemmas };

/** Every lemma. The command, the tests and the reports all read this one list. */
export const catalogue: readonly Lemma[] = Object.entries(areas).flatMap(([area, lemmas]) =>
  lemmas.map((lemma) => ({ ...lemma, area })),
);
