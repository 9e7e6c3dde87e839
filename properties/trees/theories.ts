// The groups of tree lemmas, each with its citation and the implementations that its lemmas also run on.
import { theory } from "../../harness/index.js";
import { dfudsOperations, dfudsSubjects, loudsOperations, loudsSubjects } from "./fast/subjects.js";

const onLouds = { spec: loudsOperations, implementations: loudsSubjects };
const onDfuds = { spec: dfudsOperations, implementations: dfudsSubjects };

const TREE_PAPER = "Affeldt, Garrigue, Qi, Tanaka: Proving tree algorithms for succinct data structures";

export const treeTraversal = theory("tree_traversal", {
  source: "Coq: affeldt-aist/succinct, tree_traversal.v",
  spec: loudsOperations,
  implementations: [...loudsSubjects, ...dfudsSubjects],
});

export const loudsTheory = theory("louds", { source: "Coq: affeldt-aist/succinct, louds.v", ...onLouds });

export const paper = theory("louds_paper", { source: `${TREE_PAPER} (ITP 2019)`, ...onLouds });

export const slides = theory("louds_slides", { source: `${TREE_PAPER} (slides, 2018)`, ...onLouds });

export const extensions = theory("trees", { source: "succinct-spec, beyond the sources", ...onLouds });

export const dfudsReport = theory("dfuds", {
  source: "Qi: Formalizing the DFUDS representation in Coq (2019)",
  ...onDfuds,
});

export const dfudsExtensions = theory("dfuds", { source: "succinct-spec, beyond the DFUDS report", ...onDfuds });

export const pitfalls = theory("pitfall", { source: "A tempting variant of a statement about trees" });
