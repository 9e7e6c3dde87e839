import { createHash } from "node:crypto";
import { abbreviated, isShownInFull } from "../values/show.js";
import { isOpenCase, judgeOfWalks, type Start, savedWalk, Walk } from "../walk/walk.js";
import { sampleCases } from "./case-arbitrary.js";
import { boundaryPins, type Case, casesOfSize, caseWith, describePicks, type Extent, sizeOfPicks } from "./cases.js";
import type { Finding } from "./counterexample.js";
import { Judge } from "./judge.js";
import type { Lemma } from "./lemma.js";
import type { Profile } from "./profile.js";
import type { Tester } from "./result.js";
import { Tally } from "./tally.js";
import type { Values } from "./variables.js";

const BATCH = 25;
/** Random draws allowed for each case wanted, before the hypotheses count as too hard to meet. */
const DRAWS_PER_CASE = 20;
/** How much longer the search goes on while the floor or a situation is still missing. */
const PERSISTENCE = 10;
const LARGEST_ENUMERATED = 2000;
/** Longer descriptions are remembered by their hash, to bound memory. */
const LONGEST_KEY = 512;

/** The hunt for a counterexample to one lemma, by each tester in turn. */
export class Search {
  readonly judge: Judge;
  readonly tally: Tally;
  finding?: Finding;
  exhaustiveTo?: number;
  wholeDomain = false;
  walked?: number;
  readonly starts: Start[] = [];
  private readonly seen = new Set<string>();
  private readonly smallCases = this.enumerate();
  private readonly baseSeed: number;
  private samples = 0;
  private misread?: string;

  constructor(
    private readonly lemma: Lemma,
    private readonly profile: Profile,
    seed: number,
    private readonly onCase?: (description: string) => void,
  ) {
    this.judge = new Judge(lemma);
    this.tally = new Tally(lemma);
    // From the id, not from the order of running, so that workers and shards change nothing.
    this.baseSeed = createHash("sha256").update(`${seed} ${lemma.id}`).digest().readInt32BE();
  }

  run(saved: readonly Values[]): void {
    const { small, runs, drawsPerBoundary } = this.profile;
    const share = (count: number): number => Math.ceil(count * (this.lemma.factor ?? 1));
    for (const values of saved) this.trySaved(values);
    this.trySmall(share(small), () => true);
    this.tryBoundaries(share(drawsPerBoundary));
    const target = this.tally.cases + share(runs);
    this.tryRandom(share(runs) * DRAWS_PER_CASE, () => this.tally.cases < target);
    // A lemma that must be refuted has not done its job yet either.
    const lacking = (): boolean => this.lemma.expected === "refuted" || this.shortfall() !== undefined;
    const more = PERSISTENCE * Math.max(small, this.profile.floor);
    this.tryRandom(more, lacking);
    this.trySmall(more, lacking);
    this.tryWalking();
  }

  shortfall(): string | undefined {
    return this.misread ?? this.tally.shortfall(this.profile.floor, this.wholeDomain);
  }

  private test(candidate: Case, tester: Tester, family?: string, judge: Judge = this.judge): void {
    if (this.finding) return;
    const description = describePicks(candidate.picks);
    const key =
      description.length > LONGEST_KEY ? createHash("sha1").update(description).digest("base64") : description;
    const repeated = this.seen.has(key) && !candidate.thrown;
    // Closures and objects with hidden state may differ though they print alike. They are tried, and counted once.
    if (repeated && candidate.picks.every(({ value }) => isShownInFull(value))) return;
    this.seen.add(key);
    this.onCase?.(description);
    const outcome = judge.decide(candidate);
    if (this.lemma.walk && outcome.claim && tester !== "saved") {
      this.starts.push({ found: candidate, length: description.length });
    }
    if (outcome.misread) this.misread ??= `at ${abbreviated(description, LONGEST_KEY)}, ${outcome.misread}`;
    else if (!repeated) this.tally.record(outcome, tester, sizeOfPicks(candidate.picks));
    if (outcome.failure) this.finding = { found: candidate, failure: outcome.failure, tester, family };
  }

  private trySaved(values: Values): void {
    const { lemma } = this;
    const walked = savedWalk(lemma, values);
    if (!walked) this.test(caseWith(lemma.stages, values), "saved");
    else if (!isOpenCase(lemma, walked)) this.test(walked, "saved", undefined, judgeOfWalks(lemma));
  }

  private tryWalking(): void {
    const isSurprise = this.finding && this.lemma.expected === "holds";
    if (isSurprise || this.starts.length === 0 || !this.profile.walk) return;
    const walk = new Walk(this.lemma, this.starts, this.nextSeed(), { onCase: this.onCase });
    this.tally.falsifyRest((hypothesis) => walk.falsifies(hypothesis));
    this.finding ??= walk.find(this.profile.walk);
    this.walked = walk.cases;
  }

  private *enumerate(): Generator<{ readonly size: number; readonly candidate: Case }> {
    let partial = false;
    for (let size = 0; size <= LARGEST_ENUMERATED; size++) {
      const extent: Extent = { larger: false, partial };
      for (const candidate of casesOfSize(this.lemma.stages, size, extent)) yield { size, candidate };
      partial = extent.partial;
      // Sizes that hold no case cost time too, but no budget.
      if (extent.abandoned || (partial && size >= BATCH)) return;
      if (!partial) this.exhaustiveTo = size;
      this.wholeDomain = !extent.larger && !partial;
      if (!extent.larger) return;
    }
  }

  private trySmall(budget: number, wanted: () => boolean): void {
    const required = this.lemma.exhaustiveTo ?? -1;
    for (let tried = 1; !this.finding && wanted(); tried++) {
      const next = this.smallCases.next();
      if (next.done) return;
      this.test(next.value.candidate, "small");
      if (tried >= budget && next.value.size > required) return;
    }
  }

  private tryBoundaries(draws: number): void {
    for (const pin of boundaryPins(this.lemma.stages, this.profile.scale)) {
      if (this.finding) return;
      const drawn = sampleCases(this.lemma.stages, this.nextSeed(), draws, this.profile.scale, pin);
      for (const candidate of drawn) this.test(candidate, "boundary", pin.family);
    }
  }

  private tryRandom(draws: number, wanted: () => boolean): void {
    const goesOn = (): boolean => !this.finding && !this.wholeDomain && wanted();
    for (let drawn = 0; drawn < draws && goesOn(); drawn += BATCH) {
      for (const candidate of sampleCases(this.lemma.stages, this.nextSeed(), BATCH, this.profile.scale)) {
        this.test(candidate, "random");
      }
    }
  }

  /** Consecutive seeds would start fast-check's generator in nearly the same state. */
  private nextSeed(): number {
    return this.baseSeed ^ Math.imul(++this.samples, 0x9e3779b1);
  }
}
