import type { List } from "immutable";
import { type Definition, definedIn } from "../definition.js";
import { bits, bool, func, list, nat, type SortShape, set, tree, variable, visitor } from "../sorts.js";
import * as trees from "./index.js";
import { backwardSearch, forwardSearch, parenthesesOf } from "./parentheses.js";
import * as order from "./position-order.js";
import * as relatives from "./relatives.js";

const A = variable("A");
const B = variable("B");
const t = tree(A);
const forest = list(t);
const path = list(nat);
const paths = set<List<number>>(path as SortShape);
const f = visitor(A, B);
const levels = list(list(B));

const traversal = definedIn("tree_traversal.v");
const louds = definedIn("louds.v");
const sibling = definedIn("sibling.v");
const slides = definedIn("LOUDS slides");
const report = definedIn("DFUDS report");
const extension = definedIn("succinct-spec");

export const treesDefinitions: readonly Definition[] = [
  traversal("Node a l", [A, forest], t, trees.treeNode),
  traversal("children_of_node t", [t], forest, trees.childrenOfNode),
  traversal("label_of_node t", [t], A, trees.labelOfNode),
  traversal("nodes t", [t], list(A), trees.nodes),
  traversal("number_of_nodes t", [t], nat, trees.numberOfNodes),
  traversal("height t", [t], nat, trees.height),
  traversal("subtree t p", [t, path], t, trees.subtree),
  traversal("children t p", [t, path], nat, trees.children),
  traversal("valid_position t p", [t, path], bool, trees.validPosition),
  traversal("labels_of_forest s", [forest], list(A), trees.labelsOfForest),
  traversal("children_of_forest' s", [forest], list(forest), trees.childrenOfForestPrime),
  traversal("children_of_forest s", [forest], forest, trees.childrenOfForest),
  traversal("lo_traversal' f n s", [f, nat, forest], list(B), trees.loTraversalPrime),
  traversal("lo_traversal f t", [f, t], list(B), trees.loTraversal),
  traversal("mzip M l r", [func([A, A], A), list(A), list(A)], list(A), trees.mzip),
  traversal("mzip_cat l r", [levels, levels], levels, trees.mzipCat),
  traversal("level_traversal f t", [f, t], levels, trees.levelTraversal),
  traversal("forest_traversal f s", [f, forest], levels, trees.forestTraversal),
  traversal("lo_traversal_st f t", [f, t], list(B), trees.loTraversalSt),
  traversal("level_traversal_cat f t ss", [f, t, levels], levels, trees.levelTraversalCat),
  traversal("lo_traversal_cat f t", [f, t], list(B), trees.loTraversalCat),
  traversal("qsize q", [forest], nat, trees.qsize),
  traversal("bfs f a q", [func([B, A], B), B, forest], B, trees.bfs),

  louds("node_description s", [forest], bits, trees.nodeDescription),
  louds("children_description t", [t], bits, trees.childrenDescription),
  louds("LOUDS t", [t], bits, trees.louds),
  louds("lo_traversal_lt f s p", [f, forest, path], list(B), trees.loTraversalLt),
  louds("lo_fringe s p", [forest, path], forest, trees.loFringe),
  louds("lo_index s p", [forest, path], nat, trees.loIndex),
  louds("LOUDS_lt s p", [forest, path], bits, trees.loudsLt),
  louds("LOUDS_position s p", [forest, path], nat, trees.loudsPosition),
  louds("LOUDS_child B v t", [bits, nat, nat], nat, trees.loudsChild),
  louds("LOUDS_parent B v", [bits, nat], nat, trees.loudsParent),
  louds("LOUDS_children B v", [bits, nat], nat, trees.loudsChildren),
  louds("LOUDS_childrank B v", [bits, nat], nat, trees.loudsChildrank),

  sibling("max_deg t", [t], nat, relatives.maxDeg),
  sibling("take_tree n t", [nat, t], t, relatives.takeTree),
  sibling("lex s s'", [path, path], bool, order.lex),
  sibling("pad_bseqR def l s", [nat, nat, path], path, order.padBseqR),
  sibling("lex_bseq def l s s'", [nat, nat, path, path], bool, order.lexBseq),
  sibling("blex def l s s'", [nat, nat, path, path], bool, order.blex),
  sibling("sibling t l p", [t, nat, path], paths, relatives.sibling),
  sibling("lsibling t l p", [t, nat, path], paths, relatives.lsibling),
  sibling("rsibling t l p", [t, nat, path], paths, relatives.rsibling),
  sibling("ancestors t l p", [t, nat, path], paths, relatives.ancestors),
  sibling("generation t l p", [t, nat, path], paths, relatives.generation),
  sibling("lgeneration t l p", [t, nat, path], paths, relatives.lgeneration),
  sibling("rgeneration t l p", [t, nat, path], paths, relatives.rgeneration),
  sibling("LOUDSpos_of_pos t l p", [t, nat, path], nat, relatives.loudsposOfPos),

  slides("LOUDS_prefixed t", [t], bits, trees.loudsPrefixed),
  slides("count_smaller t p", [t, path], nat, trees.countSmaller),
  slides("LOUDS_prefixed_position t p", [t, path], nat, trees.loudsPrefixedPosition),
  slides("LOUDS_subtree B p", [bits, path], nat, trees.loudsSubtree),

  report("po_traversal_st f t", [f, t], list(B), trees.poTraversalSt),
  report("po_node_list t", [t], forest, trees.poNodeList),
  report("po_traversal_lt f t p", [f, t, path], list(B), trees.poTraversalLt),
  report("po_position t p", [t, path], nat, trees.poPosition),
  report("describe_node t", [t], bits, trees.describeNode),
  report("description_length t", [t], nat, trees.descriptionLength),
  report("DFUDS' t", [t], bits, trees.dfudsPrime),
  report("DFUDS_direct t", [t], bits, trees.dfudsDirect),
  report("DFUDS_bits t", [t], nat, trees.dfudsBits),
  report("DFUDS_direct_position t p", [t, path], nat, trees.dfudsDirectPosition),
  report("DFUDS_st t", [t], list(bits), trees.dfudsSt),
  report("DFUDS t", [t], bits, trees.dfuds),
  report("DFUDS_lt t p", [t, path], list(bits), trees.dfudsLt),
  report("DFUDS_position t p", [t, path], nat, trees.dfudsPosition),
  report("DFUDS_children B v", [bits, nat], nat, trees.dfudsChildren),

  extension("valid_positions t", [t], list(path), trees.validPositions),
  extension("LOUDS_sibling_index B v", [bits, nat], nat, trees.loudsSiblingIndex),
  extension("common_ancestor p q", [path, path], path, relatives.commonAncestor),
  extension("parentheses_of t", [t], bits, parenthesesOf),
  extension("forward_search B i e", [bits, nat, nat], nat, forwardSearch),
  extension("backward_search B i e", [bits, nat, nat], nat, backwardSearch),
  extension("balanced B", [bits], bool, trees.balanced),
  extension("find_close B i", [bits, nat], nat, trees.findClose),
  extension("find_open B j", [bits, nat], nat, trees.findOpen),
  extension("enclose B i", [bits, nat], nat, trees.enclose),
  extension("DFUDS_child B v i", [bits, nat, nat], nat, trees.dfudsChild),
  extension("DFUDS_parent B v", [bits, nat], nat, trees.dfudsParent),
  extension("DFUDS_childrank B v", [bits, nat], nat, trees.dfudsChildrank),
  extension("DFUDS_subtree_size B v", [bits, nat], nat, trees.dfudsSubtreeSize),
  extension("DFUDS_next_sibling B v", [bits, nat], nat, trees.dfudsNextSibling),
  extension("DFUDS_previous_sibling B v", [bits, nat], nat, trees.dfudsPreviousSibling),
];
