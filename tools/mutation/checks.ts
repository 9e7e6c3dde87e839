// What a mutant faces: the lemmas, and the exercises of the differential run.

import { createHash } from "node:crypto";
import type { Lemma } from "../../harness/index.js";
import { boundaryPins } from "../../harness/lemmas/engine/cases.js";
import { DEEP_PROFILE, DEFAULT_PROFILE, DEFAULT_SEED, type Profile } from "../../harness/lemmas/engine/profile.js";
import { Search } from "../../harness/lemmas/engine/search.js";
import { summarize } from "../../harness/lemmas/engine/summary.js";
import { catalogue } from "../../properties/index.js";
import { DEEP_FAMILY } from "../../properties/shaped.js";
import type { Exercise } from "../differential/exercise.js";
import { implExercises } from "../differential/impl.js";
import { definitionExercises, tracedLemma } from "../differential/spec.js";
import { AREAS } from "./areas.js";

export interface Check {
  readonly id: string;
  /** Changes with the statement. */
  readonly text: string;
  /** A mutant is found out where this differs from the outcome without it. `onCase` comes before each case. */
  outcome(onCase: (description: string) => void, glance: boolean): string;
}

/** `deep` is the lemmas that keep some inputs for `--deep`, with those. */
export type Suite = "lemmas" | "deep" | "exercises";

export interface Scope {
  readonly area: string;
  /** Which of `spec` and `impl` have mutants. */
  readonly layers: readonly string[];
  /** Fixes the inputs of the exercises. */
  readonly round: number;
}

/** Only the first few cases of each tester, which is enough for most mutants. */
const GLANCE = { ...DEFAULT_PROFILE, small: 60, drawsPerBoundary: 1, runs: 25, floor: 1, walk: 0 };

/** Whether the gate would accept the lemma. A glance is too short to miss a floor or a false variant's witness. */
function passes(lemma: Lemma, profile: Profile, onCase: (description: string) => void, glance: boolean): boolean {
  const search = glance
    ? new Search({ ...lemma, exhaustiveTo: undefined, situations: [] }, GLANCE, DEFAULT_SEED, onCase)
    : new Search(lemma, profile, DEFAULT_SEED, onCase);
  search.run([]);
  if (lemma.expected === "refuted") return glance || search.finding !== undefined;
  return !search.finding && (glance || search.shortfall() === undefined);
}

const lemmaCheck = (lemma: Lemma, profile: Profile): Check => ({
  id: profile === DEEP_PROFILE ? `${lemma.id} --deep` : lemma.id,
  text: JSON.stringify(summarize(lemma).statement),
  outcome: (onCase, glance) => (passes(lemma, profile, onCase, glance) ? "passed" : "failed"),
});

const deepens = ({ stages }: Lemma): boolean =>
  [...boundaryPins(stages, DEEP_PROFILE.scale)].some(({ family }) => family === DEEP_FAMILY);

const exerciseCheck = ({ id, run }: Exercise): Check => ({
  id,
  text: "",
  outcome(onCase) {
    const hash = createHash("sha1");
    run((answer) => {
      hash.update(answer);
      onCase("");
    });
    return hash.digest("hex");
  },
});

export function checksOf(suite: Suite, { area, layers, round }: Scope): Check[] {
  const [inSpec, inImpl] = [layers.includes("spec"), layers.includes("impl")];
  const lemmas = catalogue.filter((lemma) => lemma.kind !== "recorded" && AREAS[area].judgedBy(lemma));
  // A walk runs on the spec alone.
  const onFastCode = lemmas.flatMap((lemma) =>
    lemma.subjects.implementations.length > 0 ? { ...lemma, walk: false } : [],
  );
  if (suite === "lemmas") return (inSpec ? lemmas : onFastCode).map((lemma) => lemmaCheck(lemma, DEFAULT_PROFILE));
  if (suite === "deep") {
    return lemmas
      .filter((lemma) => lemma.kind === "refinement" && deepens(lemma))
      .map((lemma) => lemmaCheck(lemma, DEEP_PROFILE));
  }
  const traced = lemmas.filter(({ kind }) => kind !== "refinement");
  return [
    ...(inImpl ? implExercises(area, round) : []),
    ...(inSpec ? [...definitionExercises(round), ...traced.map((lemma) => tracedLemma(lemma, round))] : []),
  ].map(exerciseCheck);
}
