import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import { needsOnPool } from "../../harness/lemmas/engine/pool.js";
import { DEEP_NEEDS_PROFILE, NEEDS_PROFILE } from "../../harness/lemmas/engine/profile.js";
import { InputError } from "../../harness/support/input-error.js";
import { inventory } from "../../oracles/inventory.js";
import { renderNeeds } from "../../reports/needs-terminal.js";
import { chooseLemmas } from "../shared/lemmas.js";
import { colors, ProgressBar, print, printJson } from "../shared/terminal.js";

interface NeedsFlags {
  readonly seed: number;
  readonly jobs: number;
  readonly deep?: boolean;
  readonly all?: boolean;
  readonly timeout?: number;
  readonly file?: string;
  readonly json?: boolean;
}

function fromSources(lemmas: readonly Lemma[]): Lemma[] {
  const ids = new Set(inventory().map(({ theory, name }) => `${theory}.${name}`));
  return lemmas.filter(({ id }) => ids.has(id));
}

export async function runNeeds(patterns: readonly string[], flags: NeedsFlags): Promise<void> {
  const { seed, jobs, file } = flags;
  const { source, chosen } = await chooseLemmas(patterns, file);
  const named = patterns.length === 0 && file === undefined ? fromSources(chosen) : chosen;
  const lemmas = named.filter(({ expected, hypotheses }) => expected === "holds" && hypotheses.length > 0);
  if (lemmas.length === 0) throw new InputError("none of these lemmas has a hypothesis, false variants aside");
  const base = flags.deep ? DEEP_NEEDS_PROFILE : NEEDS_PROFILE;
  const profile = { ...base, timeLimitSeconds: flags.timeout ?? base.timeLimitSeconds };
  const progress = new ProgressBar(lemmas.flatMap(({ hypotheses }) => hypotheses).length);
  const needs = await needsOnPool(lemmas, { source, seed, profile, jobs, onResult: () => progress.advance() });
  progress.clear();
  if (needs.some(({ finding }) => finding === "unknown")) process.exitCode = 1;
  if (flags.json) printJson({ seed, profile: flags.deep ? "deep" : "default", needs });
  else print(renderNeeds(needs, flags.all === true, colors));
}
