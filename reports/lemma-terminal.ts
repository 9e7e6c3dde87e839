import type { Colors } from "picocolors/types.js";
import type { LemmaResult } from "../harness/lemmas/engine/result.js";
import type { ShownStatement } from "../harness/statement/result.js";
import { counterexampleLines, outcomeOf } from "./check-facts.js";
import { labelled, notationOf, statementLines } from "./statement.js";
import { grouped, indented, oneLine, printable } from "./text.js";

export function renderLemma(
  result: LemmaResult,
  statement: ShownStatement,
  withGenerators: boolean,
  colors: Colors,
): string {
  const notes = { lemma: "", refinement: "", recorded: "", conjecture: " (conjecture)", pitfall: " (false variant)" };
  const facts = [
    `notation  ${notationOf(statement)}`,
    ...(withGenerators ? labelled("drawn as", result.statement.variables) : []),
    `source    ${[result.source, ...result.aliases].join("; ")}`,
    `subjects  ${result.subjects.join(", ")}`,
    `result    ${outcomeOf(result)}`,
    ...result.hypotheses.map(
      ({ name, met, tried }) => `          ${name} held in ${grouped(met)} of ${grouped(tried)}`,
    ),
    ...(result.counterexample ? counterexampleLines(result.counterexample) : []).map((line) => indented(line, 10)),
  ];
  const body = [result.sentence, "", ...statementLines(statement), "", ...facts].join("\n");
  return `${colors.bold(oneLine(result.id))}${notes[result.kind]}\n${indented(printable(body), 2)}`;
}
