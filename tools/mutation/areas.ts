import type { Lemma } from "../../harness/index.js";

export interface Area {
  /** The TypeScript that is mutated; none stands for the AssemblyScript. */
  readonly files?: RegExp;
  readonly leastScore: number;
  judgedBy(lemma: Lemma): boolean;
}

/** Select uses it, but its lemmas are those of tree_traversal.v. */
const INTERVAL_SEARCH = "spec/bits/search";

const area = (name: string, files: string): Area => ({
  files: new RegExp(`^(${files})`),
  leastScore: 90,
  judgedBy: (lemma) => lemma.area === name,
});

/** Code that several areas share goes to the one whose lemmas use most of it. */
export const AREAS: Readonly<Record<string, Area>> = {
  bits: area("bits", `(?!${INTERVAL_SEARCH})(spec|impl)/bits/|impl/(kernels/)?[^/]*$`),
  trees: area("trees", `(spec|impl)/trees/|${INTERVAL_SEARCH}`),
  dynamic: area("dynamic", "(spec|impl)/dynamic/"),
  suffix: area("suffix", "(spec|impl)/suffix/|spec/prelude/"),
  // Kernels are full of tuning, which no answer depends on.
  kernels: {
    leastScore: 75,
    judgedBy: (lemma) => lemma.kind === "refinement" && /^(bits|suffix)$/.test(lemma.area ?? ""),
  },
};

/** Tables of names and sorts say nothing that a lemma could contradict; unit tests cover them. */
export const LEFT_OUT: RegExp = /definitions(\.ts$|\/)|\.(test|d)\.ts$|\/fixtures\//;
