// The groups of tree lemmas, each with its citation and the implementations that its lemmas also run on.

import { type Implementation, theory } from "../../harness/index.js";
import type { Theory } from "../../harness/lemmas/engine/lemma.js";
import { dfudsSubjects, loudsSubjects, type Operations, operations } from "./fast/subjects.js";

type TreeTheory = Theory<Operations>;

const on =
  (implementations: readonly Implementation<Operations>[]) =>
  (prefix: string, source: string): TreeTheory =>
    theory(prefix, { source, walk: true, spec: operations, implementations });

const onLouds = on(loudsSubjects);
const onDfuds = on(dfudsSubjects);
const onBoth = on([...loudsSubjects, ...dfudsSubjects]);

const TREE_PAPER = "Affeldt, Garrigue, Qi, Tanaka: Proving tree algorithms for succinct data structures";

export const treeTraversal: TreeTheory = onBoth("tree_traversal", "Coq: affeldt-aist/succinct, tree_traversal.v");
export const loudsTheory: TreeTheory = onLouds("louds", "Coq: affeldt-aist/succinct, louds.v");
export const siblingTheory: TreeTheory = onLouds("sibling", "Coq: affeldt-aist/succinct, sibling.v");
export const paper: TreeTheory = onLouds("louds_paper", `${TREE_PAPER} (ITP 2019)`);
export const slides: TreeTheory = onLouds("louds_slides", `${TREE_PAPER} (slides, 2018)`);
export const extensions: TreeTheory = onLouds("trees", "succinct-spec, beyond the sources");
export const dfudsReport: TreeTheory = onDfuds("dfuds", "Qi: Formalizing the DFUDS representation in Coq (2019)");
export const dfudsExtensions: TreeTheory = onDfuds("dfuds", "succinct-spec, beyond the DFUDS report");
export const pitfalls: Theory<object> = theory("pitfall", {
  source: "A tempting variant of a statement about trees",
  walk: true,
});
