// A known failure must not hide a new one of the same operation. So beside the failures, the file records which cases
// each faulty operation passed: a failure on one of those is new.
import type { Case } from "../inputs/cases.js";
import type { ConformReport, Failure } from "../result.js";
import { readSavedFile, type SavedFailure, toSaved, writeJson } from "./saved-failures.js";

/** For each operation such as `bits.rank1`, the cases that it passed. */
export type PassedCases = ReadonlyMap<string, readonly Case[]>;

/** What decides which cases a run has. */
type Setting = Pick<ConformReport, "release" | "profile" | "seed" | "adapter" | "conventions">;

const settingKey = ({ release, profile, adapter: { ops, limits }, conventions }: Setting): string =>
  JSON.stringify({ release, profile, ops, limits, conventions });

/** Whole numbers as `0-3,7`. */
function asRanges(numbers: readonly number[]): string {
  const sorted = numbers.toSorted((a, b) => a - b);
  const starts = sorted.filter((n, i) => sorted[i - 1] !== n - 1);
  const ends = sorted.filter((n, i) => sorted[i + 1] !== n + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`)).join(",");
}

function isInRanges(ranges: string, n: number): boolean {
  return ranges.split(",").some((range) => {
    const [start, end = start] = range.split("-").map(Number);
    return range !== "" && start <= n && n <= end;
  });
}

interface Baseline {
  readonly setting: string;
  readonly seed: number;
  /** By operation, then by input family. */
  readonly passed: Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;
}

export class KnownFailures {
  static readonly NONE: KnownFailures = new KnownFailures([]);

  constructor(
    readonly listed: readonly SavedFailure[],
    private readonly baseline?: Baseline,
  ) {}

  static async read(path: string): Promise<KnownFailures> {
    const { failures, baseline } = await readSavedFile<{ baseline?: Baseline }>(path, "known-failures");
    return new KnownFailures(failures, baseline);
  }

  lists({ op, kind }: Pick<Failure, "op" | "kind">): boolean {
    return this.listed.some((listed) => listed.op === op && listed.kind === kind);
  }

  /** A test of whether a case is on record as passed; undefined when the record is of a run with other cases. */
  passedUnder(setting: Setting): ((op: string, testCase: Case) => boolean) | undefined {
    const { baseline } = this;
    if (baseline?.setting !== settingKey(setting)) return undefined;
    const sameSeed = baseline.seed === setting.seed;
    return (op, { source, index }) => {
      // A fault that needs earlier loads moves with the order of the cases, which sharding and the seed change.
      const needsHistory = ({ op: listedOp, transcript, confirmed }: SavedFailure): boolean =>
        listedOp === op &&
        (confirmed === false || transcript.filter((line) => /^\w+\.(load|encode)\b/.test(line)).length > 1);
      const isComparable = this.listed.some(needsHistory)
        ? sameSeed && !("shard" in setting)
        : sameSeed || !source.seeded;
      return isComparable && isInRanges(baseline.passed[op]?.[source.name] ?? "", index);
    };
  }
}

export function saveKnownFailures(path: string, report: ConformReport, passedCases: PassedCases): void {
  const failures = [...report.known, ...report.failures];
  const tableOf = (cases: readonly Case[] = []): Record<string, string> => {
    const names = [...new Set(cases.map(({ source }) => source.name))];
    const indices = (name: string): number[] =>
      cases.filter(({ source }) => source.name === name).map(({ index }) => index);
    return Object.fromEntries(names.map((name) => [name, asRanges(indices(name))]));
  };
  const passed = Object.fromEntries(failures.map(({ op }) => [op, tableOf(passedCases.get(op))]));
  const baseline: Baseline = { setting: settingKey(report), seed: report.seed, passed };
  writeJson(path, { format: "succinct-spec/known-failures", version: 1, failures: failures.map(toSaved), baseline });
}
