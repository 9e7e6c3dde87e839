// What a benchmark works with: races between contenders, and the targets that their results are held to.
import { compileDriver, type Driver, type Library } from "./processes.js";
import type { Sample } from "./sample.js";

export interface Contender {
  readonly name: string;
  readonly run: () => Sample;
  /** For a peer with known faults: its wrong answer is shown, and does not fail the run. */
  readonly mayBeWrong?: boolean;
}

export interface Race {
  readonly work: string;
  /** Ours comes first: the others' times and answers are compared with it. Absent peers are skipped. */
  readonly contenders: readonly [Contender, ...(Contender | undefined)[]];
  /** Shows the time of one operation instead of the whole run's. */
  readonly operations?: number;
  /** Replaces the run's number of repeats, for work that is too slow for it. */
  readonly repeats?: number;
}

/** A contender's repeats: the median time and the highest peak. */
export interface Result extends Sample {
  readonly work: string;
  readonly name: string;
  readonly operations?: number;
  /** The range of the times, as a share of their median. */
  readonly spread: number;
  /** Our time over this one's: the median among the rounds. Absent for ours. */
  readonly ratio?: number;
  readonly agrees: boolean;
  readonly mayBeWrong?: boolean;
}

export interface Target {
  readonly name: string;
  /** Absent where the peer is. */
  readonly measured?: number;
  readonly atMost: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

export class Bench {
  readonly results: Result[] = [];
  readonly targets: Target[] = [];
  readonly notes: string[] = [];

  constructor(
    /** Asks for small inputs, to try a benchmark out. */
    readonly quick: boolean,
    private readonly repeats: number,
    private readonly progress: (line: string) => void = () => {},
  ) {}

  /** Runs the contenders in turn, round after round, so that a slow spell of the machine falls on all of them. */
  race({ work, contenders, operations, repeats = this.repeats }: Race): (Result | undefined)[] {
    this.progress(work);
    const rounds = Array.from({ length: repeats }, () => contenders.map((contender) => contender?.run()));
    const samplesOf = (i: number): Sample[] => rounds.flatMap((round) => round[i] ?? []);
    const ours = samplesOf(0);
    return contenders.map((contender, i) => {
      if (!contender) return undefined;
      const samples = samplesOf(i);
      const times = samples.map(({ seconds }) => seconds);
      const peaks = samples.flatMap(({ peakBytes }) => peakBytes ?? []);
      const result: Result = {
        ...samples[0],
        work,
        operations,
        name: contender.name,
        mayBeWrong: contender.mayBeWrong,
        seconds: median(times),
        spread: (Math.max(...times) - Math.min(...times)) / median(times),
        ratio: i === 0 ? undefined : median(times.map((time, round) => ours[round].seconds / time)),
        peakBytes: peaks.length > 0 ? Math.max(...peaks) : undefined,
        agrees: samples.every(({ answer }) => answer === ours[0].answer),
      };
      this.results.push(result);
      return result;
    });
  }

  target(name: string, measured: number | undefined, atMost: number): void {
    this.targets.push({ name, measured, atMost });
  }

  /** A line of Markdown below the tables. */
  note(text: string): void {
    this.notes.push(text);
  }

  /** The driver bench/drivers/NAME.cpp. Where its library is absent, the report says how to install it. */
  driver(name: string, library: Library): Driver | undefined {
    const driver = compileDriver(name, library);
    if (!driver) this.note(`A peer is absent. Install it with \`sudo apt-get install g++ ${library.debianPackage}\`.`);
    return driver;
  }
}
