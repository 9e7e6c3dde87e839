// One family's part of a run: saved transcripts first, then the cases.
import { InputError } from "../input-error.js";
import type { Session } from "./adapters/session.js";
import { exchangesOf, type Subject, sizeOf } from "./episode.js";
import type { Case } from "./inputs/cases.js";
import type { SavedFailure } from "./saved/saved-failures.js";
import { type Exploration, Explorer } from "./search/explorer.js";
import { type Finding, Findings } from "./search/findings.js";
import { Tally } from "./search/tally.js";
import { Investigator } from "./shrink/investigator.js";
import type { Trial, TrialOptions } from "./shrink/trial.js";
import { trialOf } from "./transcript.js";

/** Milliseconds for shrinking one failure, at the least. */
const LEAST_SHRINKING = 5000;

export class FamilyRun {
  readonly tally: Tally;
  private readonly aside: Session;
  private readonly investigator: Investigator;
  private readonly findings: Findings;

  constructor(
    private readonly session: Session,
    readonly subject: Subject,
    private readonly budget: number,
  ) {
    this.tally = new Tally(subject);
    this.aside = session.another();
    this.investigator = new Investigator(this.aside, subject, Math.max(LEAST_SHRINKING, Math.min(budget, 30_000)));
    this.findings = new Findings(subject, this.investigator, budget);
  }

  /** Runs a saved transcript as it is. Throws an `InputError` when it does not suit this adapter. */
  async replay(transcript: readonly string[], inputFamily: string, caseId: string): Promise<boolean> {
    return this.runSaved(trialOf(this.subject, transcript), () => true, inputFamily, caseId);
  }

  /** Whether a listed failure still occurs. One that the adapter can no longer be asked does not. */
  async stillOccurs({ op, kind, transcript }: SavedFailure, caseId: string): Promise<boolean> {
    const sought: TrialOptions["sought"] = (other, symptom) =>
      `${this.subject.family}.${other}` === op && symptom.kind === kind;
    let trial: Trial;
    try {
      trial = trialOf(this.subject, transcript);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
    return this.runSaved(trial, sought, "known failures", caseId);
  }

  async explore(cases: readonly Case[], passedBefore: Exploration["passedBefore"], onCase: () => void): Promise<void> {
    const { session, subject, findings, tally, budget } = this;
    const explorer = new Explorer({ session, subject, findings, tally, budget, passedBefore }, cases);
    for (const testCase of cases) {
      await explorer.explore(testCase);
      onCase();
    }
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
    for (const episode of witness?.trial ?? trial) {
      const size = sizeOf(episode);
      for (const [s, exchange] of [...exchangesOf(this.subject, episode)].entries())
        this.tally.request(episode.steps[s], exchange, size);
    }
    if (witness) this.findings.addAsItIs(witness, { caseId, inputFamily, isNew: false });
    return witness !== undefined;
  }
}
