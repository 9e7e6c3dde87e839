import type { Lemma } from "../../../harness/index.js";
import { applicationLemmas } from "./applications.js";
import { longTextLemmas } from "./long-texts.js";
import { refusalLemmas } from "./refusals.js";
import { shapedTextLemmas } from "./shaped-texts.js";
import { shortTextLemmas } from "./short-texts.js";

export const fastSuffixLemmas: readonly Lemma[] = [
  ...applicationLemmas,
  ...shortTextLemmas,
  ...longTextLemmas,
  ...shapedTextLemmas,
  ...refusalLemmas,
];
