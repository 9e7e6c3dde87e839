import type { Lemma } from "../../harness/index.js";
import { recordedLemma } from "../recorded.js";
import { descriptionLemmas } from "./coq/descriptions.js";
import { intervalSearchLemmas } from "./coq/interval-search.js";
import { levelOrderLemmas } from "./coq/level-order.js";
import { navigationLemmas } from "./coq/navigation.js";
import { traversalToPathLemmas } from "./coq/traversal-to-path.js";
import { treeAndForestLemmas } from "./coq/trees-and-forests.js";
import { dfudsNavigationLemmas } from "./dfuds/navigation.js";
import { parenthesisLemmas } from "./dfuds/parentheses.js";
import { reportLemmas } from "./dfuds/report.js";
import { extensionLemmas } from "./extensions.js";
import { buildRefinements } from "./fast/building.js";
import { costRefinements } from "./fast/costs.js";
import { queryRefinements } from "./fast/queries.js";
import { shapeRefinements } from "./fast/shaped-trees.js";
import { updateRefinements } from "./fast/updates.js";
import { figureLemmas } from "./figures.js";
import { treesReferenceLemmas } from "./references.js";
import { loudsPositionLemmas } from "./siblings/louds-positions.js";
import { positionOrderLemmas } from "./siblings/order.js";
import { relativeLemmas } from "./siblings/relatives.js";
import { slideLemmas } from "./slides.js";

export const treesLemmas: readonly Lemma[] = [
  recordedLemma("trees", "Coq"),
  ...treeAndForestLemmas,
  ...levelOrderLemmas,
  ...intervalSearchLemmas,
  ...descriptionLemmas,
  ...traversalToPathLemmas,
  ...navigationLemmas,
  ...positionOrderLemmas,
  ...relativeLemmas,
  ...loudsPositionLemmas,
  ...figureLemmas,
  ...slideLemmas,
  ...extensionLemmas,
  ...reportLemmas,
  ...parenthesisLemmas,
  ...dfudsNavigationLemmas,
  ...buildRefinements,
  ...queryRefinements,
  ...costRefinements,
  ...shapeRefinements,
  ...updateRefinements,
  ...treesReferenceLemmas,
];
