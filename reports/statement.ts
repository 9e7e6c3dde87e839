// How `show` and the HTML page word a lemma's statement.
import type { Named, Statement } from "../harness/lemmas/engine/result.js";
import type { ShownStatement } from "../harness/statement/result.js";

const PROVERS = { coq: "Coq", isabelle: "Isabelle" } as const;

const RESTRICTED = "(only the values that the generators give)";

const LABEL_WIDTH = 10;

/** Entries under one label. An entry may have several lines. */
export const labelled = (label: string, entries: readonly string[]): string[] =>
  entries.flatMap((entry) => entry.split("\n")).map((line, i) => (i === 0 ? label : "").padEnd(LABEL_WIDTH) + line);

const joinedBy = (separator: string, entries: readonly Named[]): string[] =>
  entries.map(({ name, text }) => name + separator + text);

/** The code as a report stores it, for a lemma that is no longer at hand. */
export const storedLines = ({ variables, hypotheses, conclusion }: Statement): string[] => [
  ...labelled("drawn as", variables),
  ...labelled("assuming", joinedBy(": ", hypotheses)),
  ...labelled("shows", [conclusion]),
];

export function statementLines(statement: ShownStatement): string[] {
  if ("text" in statement) return statement.text.split("\n");
  return [
    ...labelled("for all", joinedBy(" : ", statement.variables)),
    ...labelled("", statement.restricted && statement.variables.length > 0 ? [RESTRICTED] : []),
    ...labelled("let", statement.definitions),
    ...labelled("assuming", joinedBy(": ", statement.hypotheses)),
    ...labelled("shows", [statement.conclusion]),
    ...labelled("where", joinedBy(" = ", statement.helpers)),
  ];
}

export const notationOf = (statement: ShownStatement): string =>
  "text" in statement
    ? `${PROVERS[statement.syntax]}, derived from the code that runs; try reads it as it stands`
    : `JavaScript, as it runs. No statement was derived, since ${statement.reason}`;
