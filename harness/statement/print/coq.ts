// Terms as Coq with MathComp writes them. A power is 200 less Coq's own level.
import { isSort } from "../../notation/sorts/sort.js";
import { refuse } from "../not-derived.js";
import { type Term, word } from "../terms/term.js";
import { APPLICATION, ATOM, type Form, infix, itemsOfList, type Notation, operands, prefix } from "./writer.js";

const [IMPLIES, OR, AND, RELATION, CONS, SUM, PRODUCT] = [101, 115, 120, 130, 140, 150, 160];

/** It binds like an atom, but reads better with brackets around an application. */
const postfix =
  (symbol: string): Form =>
  (writer, operand) => [writer.at(ATOM, operand) + symbol, ATOM];

const withOne =
  (symbol: string, general: Form): Form =>
  (writer, a, b) =>
    b.number === 1 ? postfix(symbol)(writer, a) : general(writer, a, b);

const connective =
  (head: "and" | "or", [symbol, power]: [string, number], boolean: Form): Form =>
  (writer, a, b) => {
    if (!writer.isProposition) return boolean(writer, a, b);
    const parts = operands(head, word(head, a, b)).map((part) => writer.proposition(power + 1, part));
    return [parts.join(` ${symbol} `), power];
  };

const conjunction = connective("and", ["/\\", AND], infix("&&", PRODUCT, "left"));

const isOrdering = (term: Term): boolean => term.is("less") || term.is("atMost");

const ordering =
  (symbol: string): Form =>
  (writer, a, b) =>
    isSort(a.sort, "nat") ? infix(symbol, RELATION)(writer, a, b) : refuse("it orders something other than numbers");

const quantifier =
  (name: string, binder: string, joint: string, power: number): Form =>
  (writer, test, items) => {
    if (!writer.isProposition || test.kind !== "lambda") return prefix(name)(writer, test, items);
    const [x, inner, body] = writer.opened(test);
    const [from, length] = items.args;
    const to = items.is("iota") && from.number !== 0 ? word("plus", from, length) : length;
    const range =
      items.is("upt") || items.is("iota")
        ? `${from.number === 0 ? "" : `${writer.at(RELATION + 1, from)} <= `}${x} < ${writer.at(RELATION + 1, to)}`
        : `${x} \\in ${writer.at(RELATION + 1, items)}`;
    return [`${binder} ${x}, ${range} ${joint} ${inner.proposition(power, body)}`, 0];
  };

const isSingleton = (term: Term): boolean => itemsOfList(term)?.length === 1;

const forms: Notation["forms"] = {
  true: prefix("true"),
  false: prefix("false"),
  not: (writer, a) =>
    a.is("equal") ? infix("!=", RELATION)(writer, ...a.args) : [`~~ ${writer.at(APPLICATION, a)}`, 165],
  and(writer, a, b) {
    const isChain = isOrdering(a) && isOrdering(b) && writer.at(0, a.args[1]) === writer.at(0, b.args[0]);
    if (!isChain) return conjunction(writer, a, b);
    return [`${writer.at(0, a)} ${b.is("less") ? "<" : "<="} ${writer.at(RELATION + 1, b.args[1])}`, RELATION];
  },
  or: connective("or", ["\\/", OR], infix("||", SUM, "left")),
  equal: (writer, a, b) => infix(writer.isProposition ? "=" : "==", RELATION)(writer, a, b),
  if(writer, test, a, b) {
    const branch = (term: Term): string => (writer.isProposition ? writer.proposition(1, term) : writer.at(1, term));
    return [`if ${writer.at(1, test)} then ${branch(a)} else ${branch(b)}`, 0];
  },
  // Coq's longer tuples nest to the left, and the spec's to the right.
  pair: (writer, a, b) => [`(${writer.at(0, a)}, ${writer.at(0, b)})`, ATOM],
  fst: postfix(".1"),
  snd: postfix(".2"),
  iterate: (writer, f, n, x) => prefix("iter")(writer, n, f, x),

  bot: prefix("0"),
  less: ordering("<"),
  atMost: ordering("<="),
  greater: ordering(">"),
  atLeast: ordering(">="),
  plus: withOne(".+1", infix("+", SUM, "left")),
  minus: withOne(".-1", infix("-", SUM, "left")),
  times: infix("*", PRODUCT, "left"),
  div: infix("%/", PRODUCT, "left"),
  mod: infix("%%", PRODUCT, "left"),
  power: infix("^", 170, "right"),
  min: prefix("minn"),
  max: prefix("maxn"),
  log2: prefix("trunc_log 2"),
  ofBool: prefix("nat_of_bool"),

  nil: prefix("[::]"),
  cons(writer, x, rest) {
    const items = itemsOfList(rest);
    if (!items) return infix("::", CONS, "right")(writer, x, rest);
    return [`[:: ${[x, ...items].map((item) => writer.at(1, item)).join("; ")}]`, ATOM];
  },
  append: (writer, a, b) =>
    isSingleton(b) ? prefix("rcons")(writer, a, b.args[0]) : infix("++", CONS, "right")(writer, a, b),
  length: prefix("size"),
  tl: prefix("behead"),
  replicate: prefix("nseq"),
  upt: (writer, from, to) => prefix("iota")(writer, from, from.number === 0 ? to : word("minus", to, from)),
  count: prefix("count_mem"),
  occurs: infix("\\in", RELATION),
  sum: prefix("sumn"),
  all: quantifier("all", "forall", "->", IMPLIES),
  some: quantifier("has", "exists", "/\\", AND),
  distinct: prefix("uniq"),
  permutes: prefix("perm_eq"),
  ...Object.fromEntries(
    "id rcons nth head take drop rev iota index flatten map filter foldl foldr"
      .split(" ")
      .map((name) => [name, prefix(name)]),
  ),
};

const KEYWORDS = "forall exists exists2 fun let in if is then else match with end as at fix return mod Type Set Prop";
const LIBRARY = `true false id iter minn maxn trunc_log nat_of_bool rcons size behead nseq iota count_mem sumn all has uniq
  perm_eq nth head take drop rev index flatten map filter foldl foldr nat bool seq tree dtree`;

export const COQ: Notation = {
  forms,
  lambda: (names, body) => `fun ${names} => ${body}`,
  reserved: new Set(`${KEYWORDS} ${LIBRARY}`.split(/\s+/)),
};
