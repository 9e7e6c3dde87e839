export interface Unreachable {
  readonly file: string;
  /** A piece of the line on which the unreached code begins. */
  readonly code: string;
  readonly reason: string;
}

/** Code that no lemma can reach. It still counts against the totals; an entry that is reached after all fails the run. */
export const UNREACHABLE: readonly Unreachable[] = [];
