import { upt } from "../prelude/index.js";
import { BOT, last, type Text } from "./library.js";

/** `valid_list` (Valid_List; the paper's Definition 2): the sentinel stands at the end, and nowhere else. */
export const validList = (s: Text): boolean =>
  s.length > 0 && upt(0, s.length - 1).every((i) => s[i] !== BOT) && last(s) === BOT;
