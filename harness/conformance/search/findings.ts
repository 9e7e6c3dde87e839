// Sorts the failures of one family into faults: alike ones are counted, unlike ones get a witness of their own.
import { lengthOf } from "../../../oracles/references/repeats.js";
import { isFatal } from "../adapters/session.js";
import { sizeOf } from "../episode.js";
import type { Subject } from "../family.js";
import { ODD_SYMBOLS } from "../folding.js";
import type { Group, Operation } from "../operation.js";
import type { Failure } from "../result.js";
import type { Investigator, Witness } from "../shrink/investigator.js";
import { type Failing, lastEpisode, lastStep } from "../shrink/trial.js";
import { fittingTrial, inputTextOf, transcriptOf } from "../transcript.js";
import { sizeClass } from "./strikes.js";

/**
 * How much longer than the last a witness must be to count as another fault of the same trait. The margin grows with
 * their number, so that the few places in a report reach from the shortest inputs to the longest.
 */
const MARGINS = [1.5, 2.5, 4, 16];
const MOST_OF_A_TRAIT = MARGINS.length + 1;
/** Faults reported for one operation and kind. */
const MOST_OF_A_KIND = 8;

/** Where a failure was seen. */
export interface Origin {
  readonly caseId: string;
  readonly inputFamily: string;
  /** This answer was right when the known failures were recorded, so it is none of those. */
  readonly isNew: boolean;
  /** The known failures of its operation and kind. */
  readonly known?: readonly Pick<Failure, "transcript">[];
}

export interface Finding {
  readonly failure: Failure;
  readonly isNew: boolean;
}

interface Fault {
  readonly witness: Witness;
  readonly size: number;
  readonly origin: Origin;
  readonly inputFamilies: Set<string>;
  occurrences: number;
}

/** A failure that shrinks to this size is taken for another case of the same fault. */
const alikeAt = ({ size }: Fault, peers: number): number =>
  Math.floor(MARGINS[Math.min(peers, MARGINS.length) - 1] * size) + 1;

/** A text that fails with byte 0 or a high byte says nothing about texts that have no such symbol. */
function mayExplain({ witness }: Fault, seen: Failing): boolean {
  const has = ({ trial }: Failing, test: (item: number) => boolean): boolean =>
    lastEpisode(trial).input.some(({ unit }) => unit.some(test));
  return ODD_SYMBOLS.every((isOdd) => !has(witness, isOdd) || has(seen, isOdd));
}

const LEAST_TELLING_VALUE = 32;

/** The same wrong answer for the same sizeable right one is one counter overflowing, however the inputs differ. */
function overflowsAlike(a: Witness, b: Witness): boolean {
  const isSame = lastStep(a.trial).op === lastStep(b.trial).op && String(a.symptom.wrong) === String(b.symptom.wrong);
  return isSame && Number(a.symptom.wrong?.[1]) >= LEAST_TELLING_VALUE;
}

export class Findings {
  private readonly faults: Fault[] = [];
  private readonly examined = new Set<string>();

  constructor(
    private readonly subject: Subject,
    private readonly investigator: Investigator,
  ) {}

  /** Whether some operation is known to hang. */
  get hasHang(): boolean {
    return this.faults.some(({ witness }) => witness.symptom.kind === "timeout");
  }

  /** The single arguments at which a query is known to break down. */
  culprits(op: Operation): Group[] {
    const steps = this.faults
      .filter(({ witness }) => isFatal(witness.symptom))
      .map(({ witness }) => lastStep(witness.trial));
    return steps.flatMap((step) => (step.op === op && step.groups.length === 1 ? step.groups : []));
  }

  /** False when it was no failure after all, but a slow answer. */
  async add(seen: Failing, origin: Origin, diagnostics: () => Promise<string>): Promise<boolean> {
    const { op } = lastStep(seen.trial);
    const { kind, trait } = seen.symptom;
    const ofKind = this.faults.filter(
      (fault) =>
        lastStep(fault.witness.trial).op === op &&
        fault.witness.symptom.kind === kind &&
        fault.origin.isNew === origin.isNew,
    );
    const ofTrait = ofKind.filter(
      (fault) =>
        fault.witness.symptom.trait === trait && (this.subject.family.unit !== "symbol" || mayExplain(fault, seen)),
    );
    const peers = ofTrait.length > 0 || ofKind.length < MOST_OF_A_KIND ? ofTrait : ofKind;
    const size = sizeOf(lastEpisode(seen.trial));
    const alike = peers.find((fault) => size <= alikeAt(fault, peers.length)) ?? peers.at(-1);
    let witness: Witness | undefined;
    if (!alike) {
      witness = await this.investigator.investigate(seen, await diagnostics(), !origin.isNew);
      if (witness && origin.isNew && this.isLikeKnown(witness, origin))
        witness = await this.investigator.pinpoint(seen);
    } else if (
      size > alikeAt(alike, peers.length) &&
      ofTrait.length < MOST_OF_A_TRAIT &&
      ofKind.length < MOST_OF_A_KIND
    ) {
      witness = alike.witness.confirmed
        ? await this.distinguish(seen, origin, alikeAt(alike, peers.length))
        : undefined;
    }
    const fault = witness ? this.keep(witness, origin) : alike;
    if (!fault) return false;
    fault.occurrences++;
    fault.inputFamilies.add(origin.inputFamily);
    return true;
  }

  /** Keeps a failure that needs no shrinking. */
  addAsItIs(witness: Witness, origin: Origin): void {
    this.keep(witness, origin).occurrences++;
  }

  list(): Finding[] {
    return this.faults.map((fault) => ({ failure: failureOf(this.subject, fault), isNew: fault.origin.isNew }));
  }

  /** Shrinking can slide from a new fault into a known one, and ends at that one's size when it does. */
  private isLikeKnown({ trial }: Witness, { known = [] }: Origin): boolean {
    const size = sizeOf(lastEpisode(trial));
    return known.some(({ transcript }) => {
      const listed = fittingTrial(this.subject, transcript);
      return listed !== undefined && sizeOf(lastEpisode(listed)) === size;
    });
  }

  private keep(witness: Witness, origin: Origin): Fault {
    const size = sizeOf(lastEpisode(witness.trial));
    const transcript = (other: Witness): string => transcriptOf(this.subject, other.trial).join("\n");
    const isSame = (fault: Fault): boolean =>
      fault.size === size && fault.origin.isNew === origin.isNew && transcript(fault.witness) === transcript(witness);
    const fault = this.faults.find(isSame) ?? {
      witness,
      size,
      origin,
      inputFamilies: new Set([origin.inputFamily]),
      occurrences: 0,
    };
    if (!this.faults.includes(fault)) this.faults.push(fault);
    return fault;
  }

  /** Examines one failure for each input family and order of size; fewer where each attempt costs a restart. */
  private async distinguish(seen: Failing, origin: Origin, alikeSize: number): Promise<Witness | undefined> {
    const { kind, trait } = seen.symptom;
    const size = sizeOf(lastEpisode(seen.trial));
    const where =
      kind === "crash" ? sizeClass(size, 16) : `${origin.inputFamily} ${sizeClass(size, size < 16 ? 2 : 8)}`;
    const key = `${lastStep(seen.trial).op.name} ${kind} ${trait} ${where}`;
    const isWorthIt = kind !== "timeout" && kind !== "protocol";
    if (!isWorthIt || this.examined.has(key)) return undefined;
    this.examined.add(key);
    const witness = await this.investigator.distinguish(seen, alikeSize);
    return witness && this.faults.some((fault) => overflowsAlike(fault.witness, witness)) ? undefined : witness;
  }
}

function failureOf(subject: Subject, { witness, size, origin, occurrences, inputFamilies }: Fault): Failure {
  const { trial, symptom, stderr, confirmed } = witness;
  const transcript = transcriptOf(subject, trial);
  const { input } = lastEpisode(trial);
  return {
    op: lastStep(trial).op.id,
    kind: symptom.kind,
    size,
    transcript,
    input: inputTextOf(subject, lastEpisode(trial)),
    ...(lengthOf(input) === size ? {} : { startingSize: lengthOf(input) }),
    expected: symptom.expected ?? "ok",
    ...(symptom.actual === undefined ? {} : { actual: symptom.actual }),
    message: symptom.message,
    ...(symptom.site === undefined ? {} : { site: symptom.site }),
    ...(stderr === "" ? {} : { stderr }),
    confirmed,
    foundIn: origin.caseId,
    occurrences,
    inputFamilies: [...inputFamilies],
  };
}
