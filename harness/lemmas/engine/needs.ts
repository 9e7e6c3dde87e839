// Whether a lemma needs a hypothesis: the search for a case that fails it, meets the others and fails the conclusion.
import { Walk } from "../walk/walk.js";
import { counterexampleOf, type Finding, shrunkFinding } from "./counterexample.js";
import { Judge } from "./judge.js";
import type { Lemma } from "./lemma.js";
import { Outside } from "./outside.js";
import { DEFAULT_PROFILE, type Profile } from "./profile.js";
import type { Need } from "./result.js";
import { Search } from "./search.js";

export interface NeedOptions {
  readonly seed: number;
  readonly profile: Profile;
  readonly onCase?: (description: string) => void;
}

function firstFailure(lemma: Lemma, seed: number): Finding | undefined {
  const search = new Search(lemma, DEFAULT_PROFILE, seed);
  search.run([]);
  return search.finding;
}

/** Tries the gate's generated cases, then a walk from them, and then the profile's cases if it has more. */
export function needOf(lemma: Lemma, index: number, { seed, profile, onCase }: NeedOptions): Need {
  const outside = new Outside(lemma, index);
  const judge = new Judge(outside.negated);
  const amounts = { ...DEFAULT_PROFILE, floor: 0, walk: 0 };
  const search = new Search(outside.lenient, amounts, seed, onCase);
  search.run([]);
  const walk =
    search.starts.length > 0
      ? new Walk(lemma, search.starts, seed, {
          dropped: index,
          conclusion: (values) => outside.conclude(values),
          onError: (values, before) => outside.noteError(values, before),
          onCase,
        })
      : undefined;
  let finding = search.finding ?? walk?.find(profile.walk ?? 0, judge);
  if (!finding && profile.runs > amounts.runs) {
    // Lemmas that the gate gives fewer cases are those whose witnesses are rarest.
    const runs = profile.runs / Math.min(1, lemma.factor || 1);
    Object.assign(amounts, { ...profile, runs, floor: 0, walk: 0 });
    search.run([]);
    finding = search.finding;
  }
  const common = { lemma: lemma.id, hypothesis: lemma.hypotheses[index].name, cases: outside.cases };
  if (finding) {
    // The lenient lemma gives a bare boolean, where a witness should show both sides.
    const failure = judge.decide(finding.found).failure ?? finding.failure;
    const small = shrunkFinding(lemma.stages, judge, { ...finding, failure });
    const witness = counterexampleOf(walk?.shrunk(small.found.values, judge) ?? small);
    return { ...common, finding: witness.kind === "false" ? "needed" : "guards", witness };
  }
  if (!outside.guarded) return { ...common, finding: "no witness" };
  const error = walk
    ? walk.shrunk(outside.guarded, judge, (values) => outside.isGuarded(values))
    : firstFailure(outside.negated, seed);
  return {
    ...common,
    finding: "guards",
    witness: error && counterexampleOf(shrunkFinding(lemma.stages, judge, error)),
  };
}
