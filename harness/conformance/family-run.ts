// One family's part of a run: saved transcripts first, then the cases.
import type { Session } from "./adapters/session.js";
import { exchangesOf, sizeOf } from "./episode.js";
import type { Subject } from "./family.js";
import type { Case } from "./inputs/cases.js";
import { requestKey } from "./saved/answer-record.js";
import type { Ledger } from "./saved/ledger.js";
import type { SavedFailure } from "./saved/saved-failures.js";
import { Explorer } from "./search/explorer.js";
import { type Finding, Findings } from "./search/findings.js";
import { Tally } from "./search/tally.js";
import { Investigator } from "./shrink/investigator.js";
import type { Trial, TrialOptions } from "./shrink/trial.js";
import { fittingTrial, transcriptOf, trialOf } from "./transcript.js";

/** Milliseconds for shrinking a family's failures, at the least. */
const LEAST_SHRINKING = 10_000;

export class FamilyRun {
  readonly tally: Tally;
  private readonly aside: Session;
  private readonly investigator: Investigator;
  private readonly findings: Findings;

  constructor(
    private readonly session: Session,
    readonly subject: Subject,
    private readonly budget: number,
    private readonly ledger: Ledger,
  ) {
    this.tally = new Tally(subject);
    this.aside = session.another();
    this.investigator = new Investigator(this.aside, subject, Math.max(LEAST_SHRINKING, budget));
    this.findings = new Findings(subject, this.investigator);
  }

  /** Runs a saved transcript as it is. Throws an `InputError` when it does not suit this adapter. */
  async replay(transcript: readonly string[], inputFamily: string, caseId: string): Promise<boolean> {
    return this.runSaved(trialOf(this.subject, transcript), () => true, inputFamily, caseId);
  }

  /** Whether a listed failure still occurs. One that the adapter can no longer be asked does not. */
  async stillOccurs({ op, kind, transcript }: SavedFailure, caseId: string): Promise<boolean> {
    const sought: TrialOptions["sought"] = (other, symptom) => other.id === op && symptom.kind === kind;
    const trial = fittingTrial(this.subject, transcript);
    return trial !== undefined && this.runSaved(trial, sought, "known failures", caseId);
  }

  async explore(cases: readonly Case[], isAsRecorded: boolean, onCase: () => void): Promise<void> {
    const { session, subject, findings, tally, budget, ledger } = this;
    const explorer = new Explorer({ session, subject, findings, tally, budget, ledger, isAsRecorded }, cases);
    await session.stop();
    for (const testCase of cases) {
      await explorer.explore(testCase);
      onCase();
    }
    await explorer.finish();
  }

  found(): Finding[] {
    return this.findings.list();
  }

  async stop(): Promise<void> {
    await Promise.all([this.session.stop(), this.aside.stop()]);
  }

  private async runSaved(
    trial: Trial,
    sought: TrialOptions["sought"],
    inputFamily: string,
    caseId: string,
  ): Promise<boolean> {
    const witness = await this.investigator.replay(trial, { sought, listens: true });
    this.tally.countIn(inputFamily);
    const lines = transcriptOf(this.subject, trial).join("\n");
    const requests = (witness?.trial ?? trial).flatMap((episode) =>
      Array.from(exchangesOf(this.subject, episode), (exchange, s) => ({ episode, exchange, step: episode.steps[s] })),
    );
    let isNew = false;
    for (const [r, { episode, exchange, step }] of requests.entries()) {
      const fails = witness !== undefined && r === requests.length - 1;
      this.tally.request(step, exchange, sizeOf(episode), fails ? Number.POSITIVE_INFINITY : 0);
      if (inputFamily !== "regressions") continue;
      const wrong = fails ? [witness.symptom.group ?? 0] : [];
      isNew = this.ledger.enter(step.op.id, requestKey(`${r}`, lines), wrong).length > 0;
    }
    if (witness) this.findings.addAsItIs(witness, { caseId, inputFamily, isNew });
    return witness !== undefined;
  }
}
