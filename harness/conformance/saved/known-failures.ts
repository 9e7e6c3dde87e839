// A known failure must not hide a new one of the same operation. So beside the failures, the file records which answers
// of each faulty operation were wrong: any other wrong answer to those requests is new.
import { parseJson } from "../../support/files/read-text.js";
import { within } from "../../support/input-error.js";
import { needsHistory, unfolded } from "../folding.js";
import type { Case } from "../inputs/cases.js";
import { DOMAIN_CONVENTIONS } from "../protocol/conventions.js";
import type { ConformReport, Failure } from "../result.js";
import { AnswerRecord, inRanges } from "./answer-record.js";
import { readSavedFile, type SavedFailure, toSaved, writeJson } from "./saved-failures.js";

/** What decides which requests a run makes, and in which order. */
export type Setting = Pick<ConformReport, "profile" | "seed" | "shard" | "adapter" | "conventions">;

interface Recorded extends Pick<ConformReport, "profile" | "conventions">, Omit<ConformReport["adapter"], "name"> {}

interface KnownFile {
  /** Version 2. `answers` holds a packed `AnswerRecord` for each faulty operation. */
  readonly record?: { readonly setting: Recorded; readonly seed: number; readonly answers: Record<string, string> };
  /** Version 1, which tells whole cases only: by operation and input family, the numbers of those that passed. */
  readonly baseline?: {
    readonly setting: string;
    readonly seed: number;
    readonly passed: Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;
  };
}

const recordedPart = ({ profile, adapter: { ops, limits }, conventions }: Setting): Recorded => ({
  profile,
  ops,
  limits,
  conventions,
});

const agreeOn = (a: Partial<Recorded>, b: Recorded, names: readonly (keyof Recorded)[]): boolean =>
  names.every((name) => JSON.stringify(a[name]) === JSON.stringify(b[name]));

export class KnownFailures {
  static readonly NONE: KnownFailures = new KnownFailures([], {});
  private readonly setting: Partial<Recorded>;
  private readonly answers: ReadonlyMap<string, AnswerRecord>;

  constructor(
    readonly listed: readonly SavedFailure[],
    private readonly file: KnownFile,
  ) {
    this.setting = file.record?.setting ?? { ...(parseJson(file.baseline?.setting ?? "{}") as object) };
    const packed = Object.entries(file.record?.answers ?? {});
    this.answers = new Map(packed.map(([op, text]) => [op, AnswerRecord.unpacked(text)]));
  }

  static async read(path: string): Promise<KnownFailures> {
    const file = await readSavedFile<KnownFile>(path, "known-failures");
    return within(path, () => new KnownFailures(file.failures, file));
  }

  /** What the adapter offered when the record was made. */
  get recordedOps(): readonly string[] {
    return Array.isArray(this.setting.ops) ? this.setting.ops : [];
  }

  get isBySingleAnswer(): boolean {
    return this.file.record !== undefined;
  }

  like({ op, kind }: Pick<Failure, "op" | "kind">): SavedFailure[] {
    return this.listed.filter((listed) => listed.op === op && listed.kind === kind);
  }

  /** Version 1 let a query that failed every case be known, and such a file must go on passing. */
  excuses(op: string): boolean {
    const passed = this.file.baseline?.passed[op];
    return passed !== undefined && Object.keys(passed).length === 0;
  }

  /** Whether the answer at each place of a request was wrong when the record was made; undefined when it cannot tell. */
  wrongIn(op: string, key: string, now: Setting, testCase?: Case): ((place: number) => boolean) | undefined {
    const { record, baseline } = this.file;
    const agrees = (...names: (keyof Recorded)[]): boolean => agreeOn(this.setting, recordedPart(now), names);
    const sameSeed = (record ?? baseline)?.seed === now.seed;
    const sameCases = agrees("profile", "limits");
    const sameOrder = sameCases && sameSeed && agrees("ops") && !now.shard;
    // A failure that needs a history moves with the order of the cases.
    if (!sameOrder && this.listed.some((listed) => listed.op === op && needsHistory(listed))) return undefined;
    if (!baseline) return this.answers.get(op)?.wrongIn(key);
    const sameConventions = Object.entries(this.setting.conventions ?? {}).every(
      ([name, value]) => now.conventions[name as keyof Setting["conventions"]] === value,
    );
    const sameDomain =
      sameConventions && DOMAIN_CONVENTIONS.every((name) => now.conventions[name] === this.setting.conventions?.[name]);
    if (!testCase || !sameCases || !sameDomain || (testCase.source.seeded && !sameSeed)) return undefined;
    return inRanges(baseline.passed[op]?.[testCase.source.name] ?? "")(testCase.index) ? () => false : undefined;
  }
}

/** `answers` holds the record of each operation, by its full name. */
export function saveKnownFailures(
  path: string,
  report: ConformReport,
  answers: ReadonlyMap<string, AnswerRecord>,
): void {
  const failures = [...report.known, ...unfolded(report.failures)];
  const packed = [...answers]
    .filter(([op]) => failures.some((failure) => failure.op === op))
    .map(([op, record]) => [op, record.packed()]);
  const record = { setting: recordedPart(report), seed: report.seed, answers: Object.fromEntries(packed) };
  writeJson(path, { format: "succinct-spec/known-failures", version: 2, failures: failures.map(toSaved), record });
}
