import { availableParallelism } from "node:os";
import { checkOnPool } from "../../harness/lemmas/engine/pool.js";
import { DEFAULT_PROFILE } from "../../harness/lemmas/engine/profile.js";
import type { ShownStatement } from "../../harness/statement/result.js";
import { InputError } from "../../harness/support/input-error.js";
import { renderLemma } from "../../reports/lemma-terminal.js";
import { oneLine, printable } from "../../reports/text.js";
import { chooseLemmas } from "../shared/lemmas.js";
import { statementsOf } from "../shared/statements.js";
import { colors, note, print, printJson } from "../shared/terminal.js";

interface ShowFlags {
  readonly seed: number;
  readonly file?: string;
  readonly json?: boolean;
  readonly generators?: boolean;
  readonly statement?: boolean;
}

/** Only text that `try` reads goes to standard output. */
function printStatements(statements: ReadonlyMap<string, ShownStatement>): void {
  const derived = [...statements.values()].filter((statement) => "text" in statement);
  if (new Set(derived.map(({ syntax }) => syntax)).size > 1)
    throw new InputError("some of these lemmas are in Coq and some in Isabelle; choose those of one prover");
  for (const [id, statement] of statements)
    if ("reason" in statement) note(oneLine(`${id} has no derived statement, since ${statement.reason}`));
  if (derived.length === 0)
    throw new InputError("there is no statement to print; without --statement, show gives the code");
  print(printable(derived.map(({ text }) => text).join("\n\n")));
}

/** Runs the lemmas, since only a run tells which implementations a statement reaches. */
export async function runShow(patterns: readonly string[], flags: ShowFlags): Promise<void> {
  const { seed, file, json } = flags;
  const { source, chosen } = await chooseLemmas(patterns, file);
  if (flags.statement) return printStatements(await statementsOf(chosen));
  const results = await checkOnPool(chosen, { source, seed, profile: DEFAULT_PROFILE, jobs: availableParallelism() });
  const statements = await statementsOf(chosen);
  const lemmas = results.map((result) => ({ ...result, shown: statements.get(result.id) as ShownStatement }));
  // Where a user's lemma has no derived statement, only its generators tell the variables' ranges.
  const withGenerators = (shown: ShownStatement): boolean =>
    flags.generators ?? (file !== undefined && "reason" in shown);
  if (json) printJson({ lemmas });
  else
    print(lemmas.map((result) => renderLemma(result, result.shown, withGenerators(result.shown), colors)).join("\n\n"));
}
