import { availableParallelism } from "node:os";
import { checkOnPool } from "../../harness/lemmas/engine/pool.js";
import { DEFAULT_PROFILE } from "../../harness/lemmas/engine/profile.js";
import { renderLemma } from "../../reports/check-terminal.js";
import { chooseLemmas } from "../shared/lemmas.js";
import { colors, print, printJson } from "../shared/terminal.js";

interface ShowFlags {
  readonly seed: number;
  readonly file?: string;
  readonly json?: boolean;
}

/** Runs the lemmas, since only a run tells which implementations a statement reaches. */
export async function runShow(patterns: readonly string[], { seed, file, json }: ShowFlags): Promise<void> {
  const { source, chosen } = await chooseLemmas(patterns, file);
  const lemmas = await checkOnPool(chosen, { source, seed, profile: DEFAULT_PROFILE, jobs: availableParallelism() });
  if (json) printJson({ lemmas });
  else print(lemmas.map((result) => renderLemma(result, colors)).join("\n\n"));
}
