/** Select uses it, but its lemmas are those of tree_traversal.v. */
const INTERVAL_SEARCH = "spec/bits/search.ts";

/** The files mutated for each area. Code that several areas share goes to the one whose lemmas use most of it. */
export const MUTATED: Readonly<Record<string, readonly string[]>> = {
  bits: ["spec/bits/**/*.ts", "impl/bits/**/*.ts", "impl/*.ts", "impl/kernels/*.ts", `!${INTERVAL_SEARCH}`],
  trees: ["spec/trees/**/*.ts", "impl/trees/**/*.ts", INTERVAL_SEARCH],
  dynamic: ["spec/dynamic/**/*.ts", "impl/dynamic/**/*.ts"],
  suffix: ["spec/suffix/**/*.ts", "impl/suffix/**/*.ts", "spec/prelude/*.ts"],
};

/** Tables of names and sorts say nothing that a lemma could contradict; unit tests cover them. */
export const LEFT_OUT: readonly string[] = [
  "!**/*definitions.ts",
  "!**/definitions/**",
  "!**/*.test.ts",
  "!**/fixtures/**",
];
