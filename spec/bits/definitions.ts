import { type Definition, definedIn } from "../definition.js";
import { list, nat, variable } from "../sorts.js";
import { rank, select } from "./rank-select.js";

const item = variable("T");
const rankSelect = definedIn("rank_select.v");

export const bitsDefinitions: readonly Definition[] = [
  rankSelect("rank b i s", [item, nat, list(item)], nat, rank),
  rankSelect("select b i s", [item, nat, list(item)], nat, select),
];
