// A second opinion on the catalogue: each derived statement goes to `try`, whose evaluator shares no code with the lemmas.
import { describe, expect, test } from "vitest";
import { sampleCases } from "../harness/lemmas/engine/case-arbitrary.js";
import { Judge } from "../harness/lemmas/engine/judge.js";
import { readStatement } from "../harness/notation/read.js";
import { statementLemma } from "../harness/notation/search/statement-lemma.js";
import { Trial } from "../harness/notation/search/trial.js";
import { tryStatement } from "../harness/notation/search/try-statement.js";
import { paired, shapeOfSort } from "../harness/notation/sorts/shapes.js";
import { ration } from "../harness/notation/values/meter.js";
import { statementOf } from "../harness/statement/derive.js";
import { inventory } from "../oracles/inventory.js";
import { catalogue } from "./index.js";
import { vocabulary } from "./vocabulary.js";

const SEED = 1;
/** Of the work that `try` does on one statement. */
const SHARE = 0.01;
const DRAWS = 20;

const idsOfClass = (name) =>
  new Set(inventory().flatMap((entry) => (entry.class === name ? `${entry.theory}.${entry.name}` : [])));
const [core, invariant] = ["core", "invariant"].map(idsOfClass);

const shown = (lemma) => ({ lemma, ...statementOf(lemma, vocabulary) });

const attempted = catalogue.filter(({ subjects, kind }) => subjects.spec && kind !== "recorded").map(shown);
const all = attempted.filter(({ text }) => text);
const holding = all.filter(({ lemma }) => lemma.expected === "holds");
const idsOf = (entries) => entries.map(({ lemma }) => lemma.id);
const coreAmong = (entries) => idsOf(entries).filter((id) => core.has(id)).length;

/** `try` curries functions, and nests tuples as pairs. */
function forTry(shape, value, given = []) {
  if (shape.kind === "function") return (x) => forTry(shape.to, value, [...given, x]);
  return paired(shape, given.length > 0 ? value(...given) : value);
}

/** For cases from the lemma's own generators: true, false or, where a hypothesis fails, "unmet". */
function verdictsOn({ lemma, text, syntax }) {
  // Under a conjunction, the conclusion's own quantifiers do not become further variables.
  const closed =
    syntax === "coq" ? text.replace(/\n(.*)\.$/, "\ntrue /\\ ($1).") : text.replace(/"(.*)"$/, '"True ∧ ($1)"');
  const statement = readStatement(closed, syntax).at(-1);
  const code = new Judge({ ...lemma, situations: [], subjects: { ...lemma.subjects, implementations: [] } });
  const { judge } = statementLemma(statement, { beforeDraw: (scale) => scale });
  return sampleCases(lemma.stages, SEED, DRAWS, 1).flatMap((drawn) => {
    const { claim, failure } = code.decide(drawn);
    const own = (name) => drawn.values[name === "α" ? "alpha" : name] ?? drawn.values[name.slice(0, -1)];
    const values = [...statement.variables].map(([name, { sort }]) => [name, forTry(shapeOfSort(sort), own(name))]);
    ration();
    const verdict = judge(Object.fromEntries(values)) ?? "unmet";
    const isDecided = typeof verdict !== "object" && !(failure && "error" in failure);
    return isDecided ? [{ values: drawn.values, byCode: claim?.holds ?? "unmet", byTry: verdict }] : [];
  });
}

/** The code asks these of a text's letters, or of a type of four, and `try` asks them of all the naturals. */
const OF_A_WHOLE_TYPE = /"(strict_mono|totalp) /;

/** No relation on four letters is total on the naturals, and `try` finds no bound for the sets of two lemmas. */
const BEYOND_THESE_CASES = /"totalp |lemma (set_abs_is_lms_suffix|set_lms_Suc_subset):/;

const disagreements = (entry, verdicts) =>
  verdicts
    .filter(({ byCode, byTry }) => byCode !== byTry && !(byTry === "unmet" && OF_A_WHOLE_TYPE.test(entry.text)))
    .slice(0, 1)
    .map((verdict) => `${entry.lemma.id}: ${JSON.stringify(verdict)}`);

describe("the derived statements", { timeout: 600_000 }, () => {
  test("cover most of the sources' lemmas", () => {
    expect(idsOf(all).filter((id) => invariant.has(id)).length).toBeGreaterThanOrEqual(245);
    expect(coreAmong(all)).toBeGreaterThanOrEqual(740);
  });

  test("are all read by try", () => {
    expect(attempted.flatMap(({ reason }) => (reason?.startsWith("try could not read") ? reason : []))).toEqual([]);
  });

  test("are not refuted by a short search of try, which meets the hypotheses of most", () => {
    const searched = holding
      .filter(({ lemma }) => !invariant.has(lemma.id))
      .map((entry) => {
        const trials = readStatement(entry.text, entry.syntax).map((instance, _, { length }) => {
          const trial = new Trial(instance, SEED, SHARE / length);
          trial.run();
          return trial.result();
        });
        const isMet = trials.some(({ cases, wholeDomain }) => cases >= 10 || wholeDomain);
        return { ...entry, isMet, isRefuted: trials.some(({ verdict }) => verdict === "refuted") };
      });
    expect(idsOf(searched.filter(({ isRefuted }) => isRefuted))).toEqual([]);
    expect(coreAmong(searched.filter(({ isMet }) => isMet))).toBeGreaterThanOrEqual(600);
  });

  // The loop invariants are too narrow for try's generators, so it is given the lemmas' own cases too.
  test("agree with the code on the lemmas' own cases, some of which meet the hypotheses of each", () => {
    const judged = holding.map((entry) => ({ ...entry, verdicts: verdictsOn(entry) }));
    expect(judged.flatMap((entry) => disagreements(entry, entry.verdicts))).toEqual([]);
    const neverMet = judged.filter(({ verdicts }) => !verdicts.some(({ byTry }) => byTry === true));
    expect(idsOf(neverMet.filter(({ text }) => !BEYOND_THESE_CASES.test(text)))).toEqual([]);
  });

  test("are false where the code is, once their hypotheses are dropped", () => {
    const bare = holding
      .filter(({ lemma }) => core.has(lemma.id) && lemma.hypotheses.length > 0)
      .map(({ lemma }) => shown({ ...lemma, hypotheses: [] }))
      .filter(({ text }) => text)
      .map((entry) => ({ ...entry, verdicts: verdictsOn(entry) }));
    expect(bare.flatMap((entry) => disagreements(entry, entry.verdicts))).toEqual([]);
    expect(bare.filter(({ verdicts }) => verdicts.some(({ byTry }) => byTry === false)).length).toBeGreaterThan(200);
  });

  test("are refuted by try for the false variants", () => {
    const variants = all.filter(({ lemma }) => lemma.expected === "refuted");
    const survives = ({ text, syntax }) =>
      tryStatement(readStatement(text, syntax), { seed: SEED, timeLimitSeconds: 600 }).verdict !== "refuted";
    expect(variants.length).toBeGreaterThanOrEqual(15);
    expect(idsOf(variants.filter(survives))).toEqual([]);
  });
});
