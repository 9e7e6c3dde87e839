import type { Lemma } from "../../../harness/index.js";
import { applicationLemmas } from "./applications.js";
import { kernelLemmas } from "./kernel.js";
import { loaderLemmas } from "./loader.js";
import { longTextLemmas } from "./long-texts.js";
import { refusalLemmas } from "./refusals.js";
import { shortTextLemmas } from "./short-texts.js";
import { sliceLemmas } from "./slices.js";

export const fastSuffixLemmas: readonly Lemma[] = [
  ...applicationLemmas,
  ...shortTextLemmas,
  ...longTextLemmas,
  ...kernelLemmas,
  ...sliceLemmas,
  ...loaderLemmas,
  ...refusalLemmas,
];
