export * from "./domains/index.js";
export { type CheckOptions, checkLemma } from "./engine/check-lemma.js";
export { allOf, atMost, type Claim, differ, equal, forEvery, iff, less } from "./engine/claims.js";
export { type Lemma, refinements, theory } from "./engine/lemma.js";
export type { CheckReport, Counterexample, LemmaResult, Verdict } from "./engine/result.js";
export { type Implementation, NOT_OFFERED } from "./engine/subjects.js";
export { type Variables, variables } from "./engine/variables.js";
