// The worker side of the pool.
import { refusingExit } from "../../support/files/early-exit.js";
import { fromStored } from "../values/stored.js";
import { checkLemma } from "./check-lemma.js";
import { CurrentCase } from "./current-case.js";
import type { Lemma } from "./lemma.js";
import { type LemmaSource, loadLemmas } from "./lemma-source.js";
import { Misuse, PromiseGiven } from "./misuse.js";
import { needOf } from "./needs.js";
import type { Profile } from "./profile.js";
import type { Json, LemmaResult, Need } from "./result.js";
import type { Values } from "./variables.js";

export interface Task {
  readonly id: string;
  readonly seed: number;
  readonly profile: Profile;
  readonly saved?: readonly Json[];
  /** The number of a hypothesis: the task is then to find whether the lemma needs it. */
  readonly dropped?: number;
  readonly currentCase: SharedArrayBuffer;
}

/** A usage error travels as data, since its class would be lost between threads. */
export type Reply<Result> = { readonly result: Result } | { readonly refusal: string };

// Standard output belongs to the report, whatever a user's lemma prints.
process.stdout.write = process.stderr.write.bind(process.stderr);

let lemmas: ReadonlyMap<string, Lemma> | undefined;

export async function load(source: LemmaSource): Promise<void> {
  lemmas ??= new Map((await loadLemmas(source)).map((lemma) => [lemma.id, lemma]));
}

export function check(task: Task): Reply<LemmaResult | Need> {
  try {
    return { result: resultOf(task) };
  } catch (error) {
    if (error instanceof PromiseGiven) return { refusal: error.message };
    throw error;
  }
}

function resultOf({ id, seed, profile, saved = [], dropped, currentCase }: Task): LemmaResult | Need {
  const lemma = lemmas?.get(id);
  if (!lemma) throw new Error(`${id} was not there when its module was loaded again`);
  const current = new CurrentCase(currentCase);
  const values = saved.map((stored) => fromStored(stored) as Values);
  let exit: Misuse | undefined;
  function refuse(call: string): never {
    exit ??= new Misuse(`it called ${call}`);
    throw exit;
  }
  function onCase(description: string): void {
    if (exit) throw exit;
    current.write(description);
  }
  const result = refusingExit(refuse, () =>
    dropped === undefined
      ? checkLemma(lemma, { seed, profile, saved: values, onCase })
      : needOf(lemma, dropped, { seed, profile, onCase }),
  );
  // Also where the lemma's own code caught the refusal.
  if (exit) throw exit;
  return result;
}
