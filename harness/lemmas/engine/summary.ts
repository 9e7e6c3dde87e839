import type { Lemma } from "./lemma.js";
import type { LemmaSummary } from "./result.js";
import type { Stage } from "./variables.js";

/** Code that was cut out of its file, without the indentation that it had there. */
export function dedented(code: string): string {
  const [first, ...rest] = code.split("\n");
  const indent = Math.min(...rest.map((line) => line.length - line.trimStart().length));
  return [first, ...rest.map((line) => line.slice(indent))].join("\n");
}

/** A function's own code, without the parameter list that only unpacks the variables. */
const codeOf = (f: object): string => dedented(String(f).replace(/^\([^()]*\)\s*=>\s*/, ""));

export const withoutBraces = (code: string): string => code.replace(/^\(\{\s*([\s\S]*?),?\s*\}\)$/, "$1");

function describeStage(stage: Stage): string[] {
  if (stage.kind === "fixed")
    return Object.entries(stage.domains).map(([name, { description }]) => `${name}: ${description}`);
  if (stage.kind === "dependent") return [withoutBraces(codeOf(stage.domainsFor))];
  return [`let ${withoutBraces(codeOf(stage.valuesFor))}`];
}

/** A lemma as text. The statement is read off the functions that run, so the two cannot drift apart. */
export function summarize(lemma: Lemma): LemmaSummary {
  const { id, area, kind, sentence, source, aliases, expected } = lemma;
  const statement = {
    variables: lemma.stages.flatMap(describeStage),
    hypotheses: lemma.hypotheses.map(({ name, test }) => ({ name, text: codeOf(test) })),
    conclusion: codeOf(lemma.conclusion),
    ...lemma.statement,
  };
  return { id, area, kind, sentence, source, aliases, expected, statement };
}
