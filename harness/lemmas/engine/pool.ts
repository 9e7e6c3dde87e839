import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Tinypool } from "tinypool";
import { packageFile } from "../../../oracles/package-file.js";
import { LOAD_LIMIT_SECONDS } from "../../support/files/import-module.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { stoppedResult } from "./check-lemma.js";
import { CurrentCase } from "./current-case.js";
import type { Lemma } from "./lemma.js";
import type { LemmaSource } from "./lemma-source.js";
import type { Profile } from "./profile.js";
import type { Json, LemmaResult, Need } from "./result.js";
import type { Reply, Task } from "./worker.js";

export interface PoolOptions<Result = LemmaResult> {
  readonly source: LemmaSource;
  readonly seed: number;
  readonly profile: Profile;
  readonly jobs: number;
  /** Stored values of the variables to try first, by lemma id. */
  readonly saved?: ReadonlyMap<string, readonly Json[]>;
  readonly onResult?: (result: Result) => void;
}

// The spec recurses down its lists, so it needs a deep stack. A runaway lemma must not take the machine's memory.
const RESOURCE_LIMITS = { stackSizeMb: 64, maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 96 };

/** One thread to a lane, so that a lemma's clock starts when it does and stopping it harms no other. */
async function openLane(source: LemmaSource): Promise<Tinypool> {
  const filename = pathToFileURL(packageFile("dist/harness/lemmas/engine/worker.js")).href;
  const lane = new Tinypool({ filename, minThreads: 1, maxThreads: 1, resourceLimits: RESOURCE_LIMITS });
  // A dead worker also rejects its task, which is where it is reported.
  lane.on("error", () => undefined);
  const signal = AbortSignal.timeout(LOAD_LIMIT_SECONDS * 1000);
  try {
    await lane.run(source, { name: "load", signal });
  } catch (error) {
    await lane.destroy();
    if (!("userFile" in source)) throw error;
    const cause = signal.aborted ? `cannot load ${source.userFile} within ${LOAD_LIMIT_SECONDS} s` : messageOf(error);
    throw new InputError(`in a worker thread, ${cause}`);
  }
  return lane;
}

/** Work on one lemma, and what stands for its result if it is cut off. */
interface Job<Result> {
  readonly task: Pick<Task, "id" | "saved" | "dropped">;
  readonly stopped: (reason: string, milliseconds: number) => Result;
}

async function runOn<Result>(
  lane: Tinypool,
  job: Job<Result>,
  { seed, profile }: PoolOptions<Result>,
): Promise<{ result: Result; broken: boolean }> {
  const current = new CurrentCase();
  const task: Task = { ...job.task, seed, profile, currentCase: current.memory };
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), profile.timeLimitSeconds * 1000);
  const started = performance.now();
  try {
    const reply: Reply<Result> = await lane.run(task, { name: "check", signal: stop.signal });
    if ("refusal" in reply) throw new InputError(reply.refusal);
    return { result: reply.result, broken: false };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = stop.signal.aborted ? `stopped at the time limit of ${profile.timeLimitSeconds} s` : messageOf(error);
    const reason = current.read() ? `${cause}; the last case begun was ${current.read()}` : cause;
    return { result: job.stopped(reason, Math.round(performance.now() - started)), broken: true };
  } finally {
    clearTimeout(timer);
  }
}

/** Results come in the order of `jobs`, whatever the number of workers. */
async function runOnPool<Result>(jobs: readonly Job<Result>[], options: PoolOptions<Result>): Promise<Result[]> {
  // Each lemma is hot for moments, and makes V8 compile the engine anew with whatever it had inlined.
  // Without inlining the gate takes about a fifth less processor time. The flag holds for the whole process.
  setFlagsFromString("--no-turbo-inlining");
  const results: Result[] = [];
  const queue = jobs.entries();
  const drain = async (): Promise<void> => {
    let lane: Tinypool | undefined;
    try {
      for (const [position, job] of queue) {
        lane ??= await openLane(options.source);
        const { result, broken } = await runOn(lane, job, options);
        results[position] = result;
        options.onResult?.(result);
        if (broken) {
          await lane.destroy();
          lane = undefined;
        }
      }
    } finally {
      await lane?.destroy();
    }
  };
  await Promise.all(Array.from({ length: Math.min(options.jobs, jobs.length) }, drain));
  return results;
}

/** Tests lemmas on worker threads. */
export const checkOnPool = (lemmas: readonly Lemma[], options: PoolOptions): Promise<LemmaResult[]> =>
  runOnPool(
    lemmas.map((lemma) => ({
      task: { id: lemma.id, saved: options.saved?.get(lemma.id) },
      stopped: (reason, milliseconds) => stoppedResult(lemma, reason, milliseconds),
    })),
    options,
  );

/** Tests the lemmas without each of their hypotheses in turn. */
export const needsOnPool = (lemmas: readonly Lemma[], options: PoolOptions<Need>): Promise<Need[]> =>
  runOnPool(
    lemmas.flatMap(({ id, hypotheses }) =>
      hypotheses.map(
        ({ name }, dropped): Job<Need> => ({
          task: { id, dropped },
          stopped: (reason) => ({ lemma: id, hypothesis: name, finding: "unknown", cases: 0, reason }),
        }),
      ),
    ),
    options,
  );
