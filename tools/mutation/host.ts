// The worker that holds the instrumented catalogue and runs single lemmas on it.
import { createHash } from "node:crypto";
import type { Lemma } from "../../harness/lemmas/engine/lemma.js";
import { DEFAULT_PROFILE, DEFAULT_SEED } from "../../harness/lemmas/engine/profile.js";
import { summarize } from "../../harness/lemmas/engine/summary.js";
import { PROBE_GLOBAL, Probe } from "./probe.js";

export interface Trial {
  readonly id: string;
  readonly mutant: number;
  readonly hitLimit: number;
  /** Only the first few cases of each tester, which is enough for most mutants. */
  readonly glance: boolean;
}

export interface TrialResult {
  readonly outcome: "passed" | "failed" | "looped";
  /** The lemma also fails with the mutant off, so some cache kept a mutated value. */
  readonly tainted?: boolean;
  /** What a pass cost. Processor time, so that a busy machine gives the same score. */
  readonly spentMilliseconds?: number;
}

export interface Baseline {
  readonly id: string;
  readonly passed: boolean;
  /** Changes with the statement or its cases, which tells an incremental run to try survivors again. */
  readonly digest: string;
  readonly hits: Readonly<Record<string, number>>;
  readonly milliseconds: number;
}

const GLANCE = { ...DEFAULT_PROFILE, small: 60, drawsPerBoundary: 1, runs: 25, floor: 1 };
const ENOUGH = Symbol("enough cases");

const probe = new Probe();
Object.assign(globalThis, { [PROBE_GLOBAL]: probe });
let engine: typeof import("../../harness/lemmas/engine/search.js");
const lemmas = new Map<string, Lemma>();

export async function load({
  area,
  mutant,
}: {
  area: string;
  mutant: number;
}): Promise<{ ids: string[]; hits: object }> {
  probe.active = mutant;
  // The engine loads part of the spec, so it too must wait until the mutant is on.
  engine = await import("../../harness/lemmas/engine/search.js");
  const exported: Record<string, readonly Lemma[]> = await import(`../../../properties/${area}/index.js`);
  for (const lemma of exported[`${area}Lemmas`]) if (lemma.kind !== "recorded") lemmas.set(lemma.id, lemma);
  return { ids: [...lemmas.keys()], hits: probe.takeHits() };
}

/** Whether the gate would accept the lemma. A glance is too short to miss a floor or a false variant's witness. */
function passes(id: string, glance: boolean, onCase: (description: string) => void): boolean {
  const lemma = lemmas.get(id) as Lemma;
  const search = glance
    ? new engine.Search({ ...lemma, exhaustiveTo: undefined, situations: [] }, GLANCE, DEFAULT_SEED, onCase)
    : new engine.Search(lemma, DEFAULT_PROFILE, DEFAULT_SEED, onCase);
  try {
    search.run([]);
  } catch (error) {
    return error === ENOUGH;
  }
  if (lemma.expected === "refuted") return glance || search.finding !== undefined;
  return !search.finding && (glance || search.shortfall() === undefined);
}

export function baseline(id: string): Baseline {
  const started = performance.now();
  const hash = createHash("sha1").update(JSON.stringify(summarize(lemmas.get(id) as Lemma).statement));
  const passed = passes(id, false, (description) => hash.update(description));
  const milliseconds = performance.now() - started;
  return { id, passed, digest: hash.digest("hex").slice(0, 8), hits: probe.takeHits(), milliseconds };
}

export function trial({ id, mutant, hitLimit, glance }: Trial): TrialResult {
  let cases = 0;
  const started = process.cpuUsage();
  Object.assign(probe, { active: mutant, hitsLeft: hitLimit });
  const passed = passes(id, glance, () => cases++);
  const looped = probe.hitsLeft < 0;
  Object.assign(probe, { active: -1, hitsLeft: Number.POSITIVE_INFINITY });
  if (passed) return { outcome: "passed", spentMilliseconds: process.cpuUsage(started).user / 1000 };
  const tainted = !passes(id, glance, () => {
    if (cases-- < 0) throw ENOUGH;
  });
  return { outcome: looped ? "looped" : "failed", tainted };
}
