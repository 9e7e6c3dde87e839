import { type Definition, definedIn } from "../definition.js";
import { bits, bool, func, list, nat, record, tuple, variable } from "../sorts.js";
import * as spec from "./index.js";

const item = variable("T");
const items = list(item);
const directory = list(nat);
const searched = func<[number], number>([nat], nat);
const interval = tuple<[number, number]>(nat, nat);
const param = record<spec.RankParam>("Param", { kp: nat, sz2p: nat, nn: nat, w1: nat, w2: nat });
const aux = record<spec.RankAux>("Aux", {
  queryBit: bool,
  inputBits: bits,
  parameter: param,
  directories: tuple(bits, bits),
});

const traversal = definedIn("tree_traversal.v");
const rankSelect = definedIn("rank_select.v");
const predSucc = definedIn("pred_succ.v");
const insertDelete = definedIn("insert_delete.v");
const setClear = definedIn("set_clear.v");
const complexity = definedIn("jacobson_rank_complexity.v");
const paper = definedIn("the rank paper");

export const bitsDefinitions: readonly Definition[] = [
  traversal("tacc B i", [items, nat], item, spec.tacc),
  traversal("shape_dir n s", [nat, items], list(items), spec.shapeDir),
  traversal("binarysearch i g def ab", [nat, searched, nat, interval], nat, spec.binarysearch),
  traversal("Intervalsearch i g def x", [nat, searched, nat, interval], nat, spec.intervalsearch),

  rankSelect("Rank b i B", [item, nat, items], nat, spec.rankAsCardinal),
  rankSelect("rank b i s", [item, nat, items], nat, spec.rank),
  rankSelect("Select b i B", [item, nat, items], nat, spec.selectAsMinimum),
  rankSelect("select b i s", [item, nat, items], nat, spec.select),
  rankSelect("selecti b i s", [item, nat, items], nat, spec.selecti),
  rankSelect("select_binarysearch b i s", [item, nat, items], nat, spec.selectBinarysearch),
  rankSelect("first_level_dir b sz s", [item, nat, items], directory, spec.firstLevelDir),
  rankSelect("second_level_dir b sz2 k s", [item, nat, nat, items], list(directory), spec.secondLevelDir),
  rankSelect("second_level_dir_head b sz2 k s", [item, nat, nat, items], list(directory), spec.secondLevelDirHead),
  rankSelect("second_level_dir_tail b sz2 k s", [item, nat, nat, items], directory, spec.secondLevelDirTail),
  rankSelect("jacobson_rank b sz2 k i s", [item, nat, nat, nat, items], nat, spec.jacobsonRank),

  predSucc("pred b s y", [item, items, nat], nat, spec.pred),
  predSucc("succ b s y", [item, items, nat], nat, spec.succ),

  insertDelete("insert s t i", [items, items, nat], items, spec.insert),
  insertDelete("insert1 s x i", [items, item, nat], items, spec.insert1),
  insertDelete("delete s i", [items, nat], items, spec.deleteAt),
  insertDelete("delete_ret x0 s i", [item, items, nat], tuple(items, item), spec.deleteRet),
  insertDelete("count_one s", [bits], nat, spec.countOne),
  insertDelete("access s i", [bits, nat], bool, spec.access),

  setClear("update s x i", [items, item, nat], items, spec.update),
  setClear("bit_set s i", [bits, nat], bits, spec.bitSet),
  setClear("bit_clear s i", [bits, nat], bits, spec.bitClear),
  setClear("bit_toggle s i", [bits, nat], bits, spec.bitToggle),

  complexity("bits_of_nats w s", [nat, list(nat)], bits, spec.bitsOfNats),

  paper("bsize s", [bits], nat, spec.bsize),
  paper("bnth i s", [nat, bits], bool, spec.bnth),
  paper("breverse s", [bits], bits, spec.breverse),
  paper("bappend s1 s2", [bits, bits], bits, spec.bappend),
  paper("bcount b i l s", [bool, nat, nat, bits], nat, spec.bcount),
  paper("bitlen n", [nat], nat, spec.bitlen),
  paper("bword u n", [nat, nat], bits, spec.bword),
  paper("getword i w s", [nat, nat, bits], nat, spec.getword),
  paper("wbitrev w n", [nat, nat], nat, spec.wbitrev),
  paper("wcons w m s", [nat, nat, bits], bits, spec.wcons),
  paper("wnth w i s", [nat, nat, bits], nat, spec.wnth),
  paper("rank_default_param n", [nat], param, spec.rankDefaultParam),
  paper("rank_param_nonzero_word_size param", [param], param, spec.rankParamNonzeroWordSize),
  paper("rank_init_param n", [nat], param, spec.rankInitParam),
  paper("rank_init b s", [bool, bits], aux, spec.rankInit),
  paper("rank_lookup aux i", [aux, nat], nat, spec.rankLookup),
];
