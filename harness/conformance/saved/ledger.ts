// Holds the wrong answers of one run against the known failures, and keeps the record that a later run is held against.
import type { Case } from "../inputs/cases.js";
import { AnswerRecord } from "./answer-record.js";
import type { KnownFailures, Setting } from "./known-failures.js";

export class Ledger {
  /** By the operation's full name. */
  readonly answers = new Map<string, AnswerRecord>();
  /** For each listed operation, the wrong answers about which the record says nothing. */
  private readonly presumed = new Map<string, number>();

  constructor(
    readonly known: KnownFailures,
    private readonly setting: Setting,
    private readonly isRecording: boolean,
  ) {}

  /** Whether the answers of this operation matter one by one. */
  follows(op: string): boolean {
    return this.isRecording || this.known.listed.some((listed) => listed.op === op);
  }

  /** Whether a refused request should be taken apart, to learn which of its arguments are refused. */
  splitsRefusals(op: string): boolean {
    return this.isRecording || (this.known.isBySingleAnswer && this.follows(op));
  }

  /** Enters the wrong places of a reply. Returns those among them that were right when the record was made. */
  enter(op: string, key: string, wrong: readonly number[], testCase?: Case): number[] {
    if (this.isRecording) {
      if (!this.answers.has(op)) this.answers.set(op, new AnswerRecord());
      this.answers.get(op)?.add(key, wrong);
    }
    if (wrong.length === 0 || !this.known.listed.some((listed) => listed.op === op)) return [];
    const wasWrong = this.known.wrongIn(op, key, this.setting, testCase);
    if (!wasWrong) this.presumed.set(op, (this.presumed.get(op) ?? 0) + wrong.length);
    return wasWrong ? wrong.filter((place) => !wasWrong(place)) : [];
  }

  notes(): string[] {
    const counts = [...this.presumed].map(([op, count]) => `${count} of ${op}`).join(", ");
    const cause = this.known.isBySingleAnswer
      ? "their requests were not made when the known failures were recorded"
      : "the known-failures file has no record of single answers";
    const note = `Wrong answers (${counts}) were taken as known by their operation and kind alone, since ${cause}. A new fault among them would pass. Record them again with --save-known-failures.`;
    return counts === "" ? [] : [note];
  }
}
