export interface Unreachable {
  readonly file: string;
  /** A piece of the line on which the unreached code begins. */
  readonly code: string;
  readonly reason: string;
}

const HUGE = "Needs 2^32 bits, too many for a lemma; huge.system.test.ts reaches it.";

/** Code that no lemma can reach. It still counts against the totals; an entry that is reached after all fails the run. */
export const UNREACHABLE: readonly Unreachable[] = [
  { file: "impl/bits/bit-index.ts", code: "length < WORD_RANGE", reason: HUGE },
  { file: "impl/bits/bit-kernel.ts", code: "length < WORD_RANGE", reason: HUGE },
  {
    file: "impl/bits/bit-kernel.ts",
    code: "if (!workspace)",
    reason: "Needs the runtime to refuse memory to the kernel; memory.test.ts reaches it.",
  },
  {
    file: "spec/index.ts",
    code: "export",
    reason: "The package's entry point only re-exports, and lemmas import the files themselves.",
  },
];
