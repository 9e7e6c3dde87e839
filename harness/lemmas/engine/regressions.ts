// Counterexamples kept in a file, which later runs try before anything else.
import { existsSync } from "node:fs";
import { readDocument } from "../../support/files/read-document.js";
import { writeWhole } from "../../support/files/write-whole.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { fromStored } from "../values/stored.js";
import type { Json, LemmaResult } from "./result.js";

export interface Regression {
  readonly lemma: string;
  readonly variables: Readonly<Record<string, Json>>;
}

interface RegressionFile {
  readonly format: "succinct-spec/check-regressions";
  readonly version: 1;
  readonly cases: readonly Regression[];
}

const EMPTY: RegressionFile = { format: "succinct-spec/check-regressions", version: 1, cases: [] };

const read = (path: string): Promise<RegressionFile> => readDocument(path, "check-regressions");

/** The file as it stands, or an empty one where there is none yet. Refuses any other file, which saving would destroy. */
export const openForSaving = async (path: string): Promise<RegressionFile> => (existsSync(path) ? read(path) : EMPTY);

function faultIn({ variables }: Regression): string | undefined {
  try {
    fromStored(variables);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** The saved cases by lemma id, and apart from them the ids that are not `known`. */
export async function loadRegressions(
  path: string,
  known: ReadonlySet<string>,
): Promise<{ saved: Map<string, Json[]>; unknown: string[] }> {
  const { cases } = await read(path);
  const saved = new Map<string, Json[]>();
  for (const [i, regression] of cases.entries()) {
    if (!known.has(regression.lemma)) continue;
    const fault = faultIn(regression);
    if (fault) throw new InputError(`${path}, case ${i + 1}: ${fault}`);
    saved.set(regression.lemma, [...(saved.get(regression.lemma) ?? []), regression.variables]);
  }
  return { saved, unknown: [...new Set(cases.map(({ lemma }) => lemma))].filter((id) => !known.has(id)) };
}

/** Adds the unexpected counterexamples that the file lacks. Gives the ids of those that JSON cannot hold. */
export async function saveRegressions(
  path: string,
  results: readonly LemmaResult[],
): Promise<{ added: number; unsaved: string[] }> {
  const file = await openForSaving(path);
  const keyOf = ({ lemma, variables }: Regression): string => JSON.stringify([lemma, variables]);
  const held = new Set(file.cases.map(keyOf));
  const found = results.flatMap(({ id, expected, counterexample }) =>
    expected === "holds" && counterexample ? [{ lemma: id, variables: counterexample.variables }] : [],
  );
  const added = found.filter((regression) => !faultIn(regression) && !held.has(keyOf(regression)));
  if (added.length > 0 || file === EMPTY) {
    writeWhole(path, `${JSON.stringify({ ...file, cases: [...file.cases, ...added] }, undefined, 2)}\n`);
  }
  return { added: added.length, unsaved: found.filter(faultIn).map(({ lemma }) => lemma) };
}
