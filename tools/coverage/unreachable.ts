export interface Unreachable {
  readonly file: string;
  /** A piece of the line on which the unreached code begins. */
  readonly code: string;
  readonly reason: string;
}

/** Code that no lemma can reach. It still counts against the totals; an entry that is reached after all fails the run. */
export const UNREACHABLE: readonly Unreachable[] = [
  {
    file: "impl/bits/bit-index.ts",
    code: "length < WORD_RANGE",
    reason: "Needs 2^32 bits; `check --deep` reaches it.",
  },
  {
    file: "spec/index.ts",
    code: "export",
    reason: "The package's entry point only re-exports, and lemmas import the files themselves.",
  },
];

export const reasonFor = (file: string, code: string): string | undefined =>
  UNREACHABLE.find((entry) => entry.file === file && code.includes(entry.code))?.reason;
