import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import type { ShownStatement } from "../../harness/statement/result.js";

/** By id. The parser is loaded only here, so a check that writes no page does not pay for it. */
export async function statementsOf(lemmas: readonly Lemma[]): Promise<Map<string, ShownStatement>> {
  const [{ statementOf }, { vocabulary }] = await Promise.all([
    import("../../harness/statement/derive.js"),
    import("../../properties/vocabulary.js"),
  ]);
  return new Map(lemmas.map((lemma) => [lemma.id, statementOf(lemma, vocabulary)]));
}
