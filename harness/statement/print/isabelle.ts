// Terms as Isabelle/HOL writes them, with its own priorities.
import { isSort } from "../../notation/sorts/sort.js";
import { type Term, word } from "../terms/term.js";
import type { Word } from "../terms/words.js";
import {
  APPLICATION,
  ATOM,
  type Form,
  infix,
  itemsOfList,
  type Notation,
  operands,
  prefix,
  type Writer,
  type Written,
} from "./writer.js";

const [BINDER, IMPLIES, OR, AND, NOT, RELATION, SUM, PRODUCT] = [10, 25, 30, 35, 40, 50, 65, 70];

const listed = (writer: Writer, items: readonly Term[]): string => items.map((item) => writer.at(0, item)).join(", ");

const chain =
  (head: Word, symbol: string, power: number): Form =>
  (writer, a, b) => [
    operands(head, word(head, a, b))
      .map((part) => writer.at(power + 1, part))
      .join(` ${symbol} `),
    power,
  ];

const interval = (writer: Writer, [from, to]: readonly Term[]): string => `${writer.at(1, from)}..<${writer.at(1, to)}`;

const isUnordered = (items: Term): boolean =>
  items.is("members") || ((items.is("map") || items.is("filter")) && isUnordered(items.args[1]));

/** That `x` is one of the items. */
function membership(writer: Writer, x: string, items: Term): string {
  if (!items.is("upt")) return `${x} ∈ ${writer.at(RELATION + 1, word("set", items))}`;
  const [from, to] = items.args.map((end) => writer.at(RELATION + 1, end));
  return `${from === "0" ? "" : `${from} ≤ ${x} ∧ `}${x} < ${to}`;
}

function set(writer: Writer, items: Term): Written {
  const written = itemsOfList(items);
  if (written) return [`{${listed(writer, written)}}`, ATOM];
  if (items.is("members")) return writer.written(items.args[0]);
  if (items.is("upt")) return [`{${interval(writer, items.args)}}`, ATOM];
  const [f, source] = items.args;
  if (items.is("map") && isUnordered(source)) return infix("`", 90, "right")(writer, f, word("set", source));
  if (!items.is("filter") || !(source.is("upt") || isUnordered(source))) return prefix("set")(writer, items);
  const [x, inner, test] = writer.opened(f);
  return [`{${x}. ${membership(writer, x, source)} ∧ ${inner.at(AND, test)}}`, ATOM];
}

const quantifier =
  (symbol: string, joint: string, power: number): Form =>
  (writer, test, items) => {
    const [x, inner, body] = writer.opened(test);
    const range = membership(writer, x, items);
    if (range.endsWith(" ∈ UNIV")) return [`${symbol}${x}. ${inner.at(BINDER, body)}`, BINDER];
    if (range.startsWith(`${x} ∈`) || (items.is("upt") && items.args[0].number === 0))
      return [`${symbol}${range}. ${inner.at(BINDER, body)}`, BINDER];
    return [`${symbol}${x}. ${range} ${joint} ${inner.at(power, body)}`, BINDER];
  };

const onSet =
  (name: string): Form =>
  (writer, A, relation) =>
    A.is("universe") ? prefix(name)(writer, relation) : prefix(`${name}_on`)(writer, A, relation);

const occurs = (x: Term, items: Term): Term => word("member", x, word("set", items));

const forms: Notation["forms"] = {
  true: prefix("True"),
  false: prefix("False"),
  not(writer, a) {
    const denied = a.is("occurs") ? occurs(a.args[0], a.args[1]) : a;
    if (denied.is("equal") || denied.is("member"))
      return infix(denied.is("equal") ? "≠" : "∉", RELATION)(writer, ...denied.args);
    return [`¬ ${writer.at(APPLICATION, a)}`, NOT];
  },
  and: chain("and", "∧", AND),
  or: (writer, a, b) =>
    a.is("not") && !a.args[0].is("equal")
      ? infix("⟶", IMPLIES, "right")(writer, a.args[0], b)
      : chain("or", "∨", OR)(writer, a, b),
  equal: (writer, a, b) => (isSort(a.sort, "bool") ? infix("⟷", IMPLIES) : infix("=", RELATION))(writer, a, b),
  if: (writer, test, a, b) => [`if ${writer.at(0, test)} then ${writer.at(11, a)} else ${writer.at(10, b)}`, BINDER],
  pair(writer, a, b) {
    const parts = (rest: Term): Term[] => (rest.is("pair") ? [rest.args[0], ...parts(rest.args[1])] : [rest]);
    return [`(${listed(writer, [a, ...parts(b)])})`, ATOM];
  },
  iterate: (writer, f, n, x) => [`(${infix("^^", 80)(writer, f, n)[0]}) ${writer.at(ATOM, x)}`, APPLICATION],

  less: infix("<", RELATION),
  atMost: infix("≤", RELATION),
  greater: infix(">", RELATION),
  atLeast: infix("≥", RELATION),
  plus: (writer, a, b) => (b.number === 1 ? prefix("Suc")(writer, a) : infix("+", SUM, "left")(writer, a, b)),
  minus: infix("-", SUM, "left"),
  times: infix("*", PRODUCT, "left"),
  div: infix("div", PRODUCT, "left"),
  mod: infix("mod", PRODUCT, "left"),
  power: infix("^", 80, "right"),
  ofBool: prefix("of_bool"),

  nil: prefix("[]"),
  cons(writer, x, rest) {
    const items = itemsOfList(rest);
    return items ? [`[${listed(writer, [x, ...items])}]`, ATOM] : infix("#", SUM, "right")(writer, x, rest);
  },
  append: infix("@", SUM, "right"),
  at: infix("!", 100, "left"),
  update: (writer, xs, i, x) => [`${writer.at(ATOM, xs)}[${writer.at(0, i)} := ${writer.at(0, x)}]`, 900],
  upt: (writer, ...ends) => [`[${interval(writer, ends)}]`, ATOM],
  iota: (writer, from, n) => writer.written(word("upt", from, from.number === 0 ? n : word("plus", from, n))),
  count: (writer, x, xs) => prefix("count_list")(writer, xs, x),
  occurs: (writer, x, items) => writer.written(occurs(x, items)),
  sum: prefix("sum_list"),
  flatten: prefix("concat"),
  all: quantifier("∀", "⟶", IMPLIES),
  some: quantifier("∃", "∧", AND),
  foldr: (writer, f, z, xs) => prefix("foldr")(writer, f, xs, z),
  distinct: (writer, xs) =>
    xs.is("map") && xs.args[1].is("members")
      ? prefix("inj_on")(writer, xs.args[0], xs.args[1].args[0])
      : prefix("distinct")(writer, xs),
  permutes: infix("<~~>", RELATION),
  sortedWrt: prefix("sorted_wrt"),

  set,
  universe: prefix("UNIV"),
  collect(writer, test) {
    const [x, inner, body] = writer.opened(test);
    return [`{${x}. ${inner.at(0, body)}}`, ATOM];
  },
  graph(writer, relation) {
    const [x, outer, rest] = writer.opened(relation);
    const [y, inner, body] = outer.opened(rest);
    return [`{(${x}, ${y}). ${inner.at(0, body)}}`, ATOM];
  },
  member: infix("∈", RELATION),
  subset: infix("⊆", RELATION),
  union: infix("∪", SUM, "left"),
  intersection: infix("∩", PRODUCT, "left"),
  difference: infix("-", SUM, "left"),
  least: prefix("Min"),
  greatest: prefix("Max"),
  strictMono: prefix("strict_mono"),
  strictMonoOn: prefix("strict_mono_on"),
  monotoneOn: prefix("monotone_on"),
  totalOn: onSet("totalp"),
  irreflexiveOn: onSet("irreflp"),
  asymmetricOn: onSet("asymp"),
  transitiveOn: onSet("transp"),
  ...Object.fromEntries(
    "id fst snd bot min max length hd tl last butlast take drop rev replicate map filter foldl sort sorted insert card"
      .split(" ")
      .map((name) => [name, prefix(name)]),
  ),
};

const KEYWORDS =
  "if then else let in case of div mod dvd o O ALL EX Un Int SUM UN and is for end from with next fun where begin";
const LIBRARY = `True False Suc of_bool count_list sum_list concat foldr inj_on distinct sorted_wrt set UNIV Min Max id fst snd
  bot min max length hd tl last butlast take drop rev replicate map filter foldl sort sorted insert card`;

export const ISABELLE: Notation = {
  forms,
  lambda: (names, body) => `λ${names}. ${body}`,
  reserved: new Set(`${KEYWORDS} ${LIBRARY}`.split(/\s+/)),
};
