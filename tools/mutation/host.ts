// The process that holds an instrumented build, and runs single checks on it.
import { createHash } from "node:crypto";
import { AREAS } from "./areas.js";
import type { Check, Scope, Suite } from "./checks.js";
import { NO_MUTANT } from "./mutant.js";
import { ENDLESS, KernelProbe, PROBE_GLOBAL, Probe } from "./probe.js";
import { processorMilliseconds, startWatchdog } from "./watchdog.js";

/** One check with no mutant on. */
export interface Baseline {
  readonly id: string;
  readonly outcome: string;
  /** Changes with the statement, its cases or its outcome, which tells a later run to try mutants again. */
  readonly digest: string;
  readonly hits: Readonly<Record<string, number>>;
  /** The most turns of loops in one case. */
  readonly steps: number;
  readonly cases: number;
  readonly milliseconds: number;
}

export interface Trial extends Pick<Baseline, "id" | "outcome"> {
  readonly mutant: number;
  readonly glance: boolean;
  readonly stepsPerCase: number;
  readonly milliseconds: number;
}

export interface TrialResult {
  readonly verdict: "same" | "differs" | "looped";
  /** It differs with the mutant off too, so some cache kept a mutated value. */
  readonly tainted?: boolean;
  readonly milliseconds: number;
}

export interface Loading {
  readonly folder: string;
  readonly scope: Scope;
  readonly mutant: number;
}

const ENOUGH = Symbol("enough cases");
const LOADING_MILLISECONDS = 60_000;

const allowTime = startWatchdog();
const checks = new Map<string, Check>();
let probe: Probe;

async function load({ folder, scope, mutant }: Loading): Promise<{
  ids: Record<Suite, string[]>;
  hits: Baseline["hits"];
}> {
  allowTime(LOADING_MILLISECONDS);
  probe = AREAS[scope.area].files ? new Probe() : new KernelProbe(folder);
  Object.assign(globalThis, { [PROBE_GLOBAL]: probe });
  probe.switchTo(mutant);
  // This loads the instrumented code, so it must wait until the probe is there.
  const { checksOf } = await import("./checks.js");
  const [lemmas, deep, exercises] = (["lemmas", "deep", "exercises"] as const).map((suite) =>
    checksOf(suite, scope).map((check) => checks.set(check.id, check) && check.id),
  );
  allowTime(ENDLESS);
  return { ids: { lemmas, deep, exercises }, hits: probe.takeHits() };
}

function baseline(id: string): Baseline {
  const [check, started] = [checks.get(id) as Check, processorMilliseconds()];
  const hash = createHash("sha1").update(check.text);
  let [steps, cases] = [0, 0];
  const onCase = (description: string): void => {
    hash.update(description);
    cases++;
    steps = Math.max(steps, ENDLESS - probe.stepsLeft);
    probe.stepsLeft = ENDLESS;
  };
  allowTime(ENDLESS);
  probe.switchTo("counting");
  probe.stepsLeft = ENDLESS;
  probe.takeHits();
  const outcome = check.outcome(onCase, false);
  onCase(outcome);
  const milliseconds = processorMilliseconds() - started;
  const digest = hash.digest("hex").slice(0, 8);
  return { id, outcome, digest, hits: probe.takeHits(), steps, cases, milliseconds };
}

function trial({ id, outcome, mutant, glance, stepsPerCase, milliseconds }: Trial): TrialResult {
  const started = processorMilliseconds();
  const isSame = (onCase: () => void): boolean => {
    allowTime(milliseconds);
    try {
      return checks.get(id)?.outcome(onCase, glance) === outcome;
    } catch (error) {
      return error === ENOUGH;
    }
  };
  let cases = 0;
  probe.switchTo(mutant);
  probe.stepsLeft = stepsPerCase;
  const same = isSame(() => {
    if (probe.stepsLeft < 0) throw new Error("the mutant loops");
    cases++;
    probe.stepsLeft = stepsPerCase;
  });
  const looped = probe.stepsLeft < 0;
  probe.switchTo(NO_MUTANT);
  probe.stepsLeft = ENDLESS;
  const tainted =
    !same &&
    // A kernel keeps nothing from one job to the next.
    !(probe instanceof KernelProbe) &&
    !isSame(() => {
      if (cases-- < 0) throw ENOUGH;
    });
  return {
    verdict: same ? "same" : looped ? "looped" : "differs",
    tainted,
    milliseconds: processorMilliseconds() - started,
  };
}

const services = { load, baseline, trial };

export type Services = typeof services;

process.on("message", async ({ name, argument }: { name: keyof Services; argument: never }) => {
  try {
    process.send?.({ value: await services[name](argument) });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.stack : String(error) });
  }
});
