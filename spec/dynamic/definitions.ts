import { type Definition, definedIn } from "../definition.js";
import { bits, bool, color, dtree, nat, record, tuple } from "../sorts.js";
import * as spec from "./index.js";
import { deletedDTree } from "./rebalance.js";

const counts = tuple<[number, number]>(nat, nat);
export const deleted = record<spec.DeletedDTree>("deleted_dtree", { tree: dtree, down: bool, deleted: counts });
const flipped = tuple<[spec.DTree, boolean]>(dtree, bool);
const define = definedIn("dynamic_redblack.v");

// The balancing functions stand as the bit vector's sections use them, with `addD` and `subD` supplied.
// `bins`, `binsert` and `bdel` take functions, so their rows are their instances `dins`, `dinsert` and `ddel`.
export const dynamicDefinitions: readonly Definition[] = [
  define("Bleaf s", [bits], dtree, spec.bLeaf),
  define("Bnode c l d r", [color, dtree, counts, dtree], dtree, spec.bNode),
  define("dflatten B", [dtree], bits, spec.dflatten),
  define("size_df t", [dtree], nat, spec.sizeDf),
  define("ones_df t", [dtree], nat, spec.onesDf),
  define("is_leaf t", [dtree], bool, spec.isBleaf),
  define("is_red B", [dtree], bool, spec.isRed),
  define("addD d1 d2", [counts, counts], counts, spec.addD),
  define("subD d1 d2", [counts, counts], counts, spec.subD),

  define("wf_dtree low high B", [nat, nat, dtree], bool, spec.wfDtree),
  define("wf_dtree' low high t", [nat, nat, dtree], bool, spec.wfDtreePrime),
  define("is_redblack B ctxt bh", [dtree, color, nat], bool, spec.isRedblack),
  define("nearly_redblack B bh", [dtree, nat], bool, spec.nearlyRedblack),
  define("is_deleted_redblack tr c bh", [deleted, color, nat], bool, spec.isDeletedRedblack),

  define("dsize B", [dtree], nat, spec.dsize),
  define("dones B", [dtree], nat, spec.dones),
  define("daccess B i", [dtree, nat], bool, spec.daccess),
  define("drank B i", [dtree, nat], nat, spec.drank),
  define("dselect_1 B i", [dtree, nat], nat, spec.dselect1),
  define("dselect_0 B i", [dtree, nat], nat, spec.dselect0),

  define("balance col l r dl", [color, dtree, dtree, counts], dtree, spec.balance),
  define("balanceL col l r dl", [color, dtree, dtree, counts], dtree, spec.balanceL),
  define("balanceR col l r dl", [color, dtree, dtree, counts], dtree, spec.balanceR),
  define("lt_index i d", [nat, counts], bool, spec.ltIndex),
  define("right_index i d", [nat, counts], nat, spec.rightIndex),
  define("insD d b", [counts, bool], counts, spec.insD),
  define("dins_leaf high s b i", [nat, bits, bool, nat], dtree, spec.dinsLeaf),
  define("dins high B b i", [nat, dtree, bool, nat], dtree, spec.dins),
  define("dinsert high B b i", [nat, dtree, bool, nat], dtree, spec.dinsert),

  define("bset B i", [dtree, nat], flipped, spec.bset),
  define("bclear B i", [dtree, nat], flipped, spec.bclear),
  define("dbitset B i", [dtree, nat], dtree, spec.dbitset),
  define("dbitclear B i", [dtree, nat], dtree, spec.dbitclear),

  define("MkD d_tree d_down d_del", [dtree, bool, counts], deleted, deletedDTree),
  define("d_tree tr", [deleted], dtree, spec.dTree),
  define("d_down tr", [deleted], bool, spec.dDown),
  define("d_del tr", [deleted], counts, spec.dDel),
  define("mkD l", [dtree], counts, spec.mkD),
  define("rbnode c l r", [color, dtree, dtree], dtree, spec.rbnode),
  define("balanceL' col l d r", [color, deleted, counts, dtree], deleted, spec.balanceLPrime),
  define("balanceR' col l d r", [color, dtree, counts, deleted], deleted, spec.balanceRPrime),
  define("delete_from_leaves low p l r i", [nat, color, bits, bits, nat], deleted, spec.deleteFromLeaves),
  define("ddel low B i", [nat, dtree, nat], deleted, spec.ddel),
  define("ddelete low B i", [nat, dtree, nat], dtree, spec.ddelete),
];
