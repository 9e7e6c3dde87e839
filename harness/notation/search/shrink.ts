// Shrinking a counterexample whose variables hang together through its hypotheses.
import { oneOf } from "../../lemmas/domains/choices.js";
import { sampleCases } from "../../lemmas/engine/case-arbitrary.js";
import { type Case, smallerCases } from "../../lemmas/engine/cases.js";
import type { Stage } from "../../lemmas/engine/variables.js";
import { record, workDone } from "../values/meter.js";
import { extentOf } from "../values/values.js";
import type { StatementLemma } from "./statement-lemma.js";

const SHRINKING_WORK = 3_000_000;
const CASE_WORK = 150;
const REDRAWS = 4;

/** The case with its first `kept` variables, and new random values for the others. */
function redrawn(stages: readonly Stage[], { picks }: Case, kept: number, seed: number): Case[] {
  const held = stages.map(
    (stage, i): Stage =>
      i < kept ? { kind: "dependent", domainsFor: () => ({ [picks[i].name]: oneOf(picks[i].value) }) } : stage,
  );
  return sampleCases(held, seed, REDRAWS, 1).map((drawn) => ({
    ...drawn,
    picks: [...picks.slice(0, kept), ...drawn.picks.slice(kept)],
  }));
}

/**
 * Ever smaller counterexamples. When a text loses a letter, the list of its LMS positions no longer fits it: where a
 * smaller case fails a hypothesis, the later variables are drawn again, steered as they were at first.
 */
export function* shrinkings({ lemma: { stages }, judge }: StatementLemma, found: Case): Generator<Case> {
  const end = workDone() + SHRINKING_WORK;
  let seed = 0;
  function judged(candidate: Case): ReturnType<typeof judge> {
    record(CASE_WORK + extentOf(candidate.values).weight);
    return candidate.thrown ? true : judge(candidate.values);
  }
  function smallerThan(current: Case): Case | undefined {
    for (const candidate of smallerCases(stages, current)) {
      if (workDone() > end) return undefined;
      const judgement = judged(candidate);
      if (judgement === false) return candidate;
      const kept = candidate.picks.findIndex(({ origin }, i) => origin?.recipe !== current.picks[i].origin?.recipe) + 1;
      if (judgement !== undefined || kept === 0 || kept === stages.length) continue;
      const refuting = redrawn(stages, candidate, kept, Math.imul(++seed, 0x9e3779b1)).find(
        (own) => judged(own) === false,
      );
      if (refuting) return refuting;
    }
    return undefined;
  }
  for (let smaller = smallerThan(found); smaller; smaller = smallerThan(smaller)) yield smaller;
}
