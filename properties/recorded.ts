// The spec against the values that the original Coq and Isabelle artefacts computed.
import { applyDefinition } from "../harness/explore/apply-definition.js";
import { elementOf, equal, type Lemma, theory, variables } from "../harness/index.js";
import { recordedValues } from "../oracles/recorded-values.js";

const { lemma } = theory("recorded", { source: "oracles/recorded" });

export function recordedLemma(area: string, prover: "Coq" | "Isabelle"): Lemma {
  const replay = lemma(area, `The spec gives each value that ${prover} computed for this area.`, {
    forAll: variables({}).and(() => ({ recorded: elementOf(recordedValues(area)) })),
    exhaustiveTo: 0,
    shows: ({ recorded }) => equal<unknown>(applyDefinition(recorded.def, recorded.args), recorded.value),
  });
  return { ...replay, kind: "recorded" };
}
