// Isabelle's brackets: lists, sets, intervals, comprehensions and big operators.
import { BODY } from "./isabelle-operators.js";
import type { Parser } from "./parser.js";
import { type Binding, bound, builtin, joined, named, numeral, operandsOf, patternLambda, type Term } from "./term.js";

interface IsabelleGrammar extends Parser {
  term(barSeparates?: boolean): Term;
  bindings(): Binding[];
}

const RANGE_MARKS = ["..", "..<", "<..", "<..<"];

const BIG_OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({ "∑": "sumn", "∏": "prod_list", "⋃": "big_union", "⋂": "big_inter" }),
);

/** The list of an interval's numbers, if a mark such as `..<` comes next. */
function interval(parser: IsabelleGrammar, from: Term): Term | undefined {
  const mark = RANGE_MARKS.find((symbol) => parser.accept(symbol));
  if (!mark) return undefined;
  const to = parser.term();
  const after = (term: Term): Term => builtin("above", term.at, term);
  return builtin("interval", from.at, mark.startsWith("<") ? after(from) : from, mark.endsWith("<") ? to : after(to));
}

function items(parser: IsabelleGrammar, first: Term, at: number): Term {
  const rest = parser.accept(",") ? parser.separated(",", () => parser.term()) : [];
  return { kind: "list", items: [first, ...rest], at };
}

export function listForm(parser: IsabelleGrammar, at: number): Term {
  if (parser.sees("]")) return { kind: "list", items: [], at };
  const first = parser.term();
  if (parser.accept("←")) {
    const source = parser.before(".", parser.term());
    return builtin("filter", at, patternLambda(first, parser.term()), source);
  }
  if (parser.accept("..")) return builtin("upto", at, first, parser.term());
  if (!parser.accept(".")) return interval(parser, first) ?? items(parser, first, at);
  const qualifiers = parser.separated(",", () => [parser.term(), ...(parser.accept("←") ? [parser.term()] : [])]);
  return qualifiers.reduceRight<Term>(
    (inner, [term, source]) =>
      source
        ? builtin("flatten", at, builtin("map", at, patternLambda(term, inner), source))
        : builtin("if", at, term, inner, { kind: "list", items: [], at }),
    { kind: "list", items: [first], at },
  );
}

export function setForm(parser: IsabelleGrammar, at: number): Term {
  if (parser.sees("}")) return builtin("set", at, { kind: "list", items: [], at });
  const fromZero = interval(parser, numeral(0, at));
  if (fromZero) return builtin("set", at, fromZero);
  const first = parser.term(true);
  if (parser.accept("|")) {
    const bindings = parser.before(".", parser.bindings());
    return bound("collect", bindings, joined("pair", [parser.term(), first]));
  }
  if (parser.sees("}", 1) && (parser.sees("..") || parser.sees("<.."))) {
    const x = { name: "x°", at };
    const above = builtin(parser.next().text === ".." ? "less_eq" : "less", at, first, named(x));
    return bound("collect", [x], joined("pair", [above, named(x)]));
  }
  if (!parser.accept(".")) return builtin("set", at, interval(parser, first) ?? items(parser, first, at));
  const [inner] = operandsOf("member", first) ?? [];
  const member = inner ?? first;
  const condition = joined("andb", [...(inner ? [first] : []), parser.term()]);
  const variables = variablesIn(member).map((term) =>
    term.kind === "name" ? term : parser.fail("a variable before the dot"),
  );
  return bound("collect", variables, joined("pair", [condition, member]));
}

export function multisetForm(parser: IsabelleGrammar, at: number): Term {
  // The lexer reads `{#}` as `{#` and `}`.
  if (parser.accept("}")) return builtin("mset", at, { kind: "list", items: [], at });
  const first = parser.term();
  if (!parser.accept(".")) return parser.before("#}", builtin("mset", at, items(parser, first, at)));
  const [item, source] = operandsOf("member_mset", first) ?? [];
  if (item) return parser.before("#}", builtin("filter_mset", at, patternLambda(item, parser.term()), source));
  const [pattern, whole] = operandsOf("member_mset", parser.term()) ?? parser.fail('"∈#"');
  return parser.before("#}", builtin("image_mset", at, patternLambda(pattern, first), whole));
}

/** `f(x := y)` and `m(x ↦ y)`. */
export function updated(parser: IsabelleGrammar, f: Term): Term {
  const change = (): Term[] => {
    const place = parser.term();
    return [place, parser.accept("↦") ? builtin("Some", f.at, parser.term()) : parser.before(":=", parser).term()];
  };
  return parser.separated(",", change).reduce((sofar, own) => builtin("fun_upd", f.at, sofar, ...own), f);
}

function variablesIn(pattern: Term): Term[] {
  if (pattern.kind === "typed") return variablesIn(pattern.term);
  return operandsOf("pair", pattern)?.flatMap(variablesIn) ?? [pattern];
}

/** `∑x∈A. e`, `∑i<n. e`, `∑i=a..b. e` and `∑x←xs. e`. */
export function bigOperator(parser: IsabelleGrammar): Term | undefined {
  const { text, at } = parser.peek();
  const name = BIG_OPERATORS.get(text);
  if (!name) return undefined;
  parser.next();
  const isBound = parser.sees("(")
    ? [1, 2, 3, 4].some((i) => parser.sees(",", i))
    : ["←", "∈", "∈#", "<", "≤", "=", "|"].some((symbol) => parser.sees(symbol, 1));
  if (!isBound) return builtin(name, at, builtin("sorted_list_of_set", at, parser.expression(900)));
  const pattern = parser.sees("(") ? parser.expression(999) : named(parser.name());
  const source = parser.before(".", bigRange(parser, pattern, at));
  return builtin(name, at, builtin("map", at, patternLambda(pattern, parser.expression(BODY)), source));
}

function bigRange(parser: IsabelleGrammar, pattern: Term, at: number): Term {
  if (parser.accept("←")) return parser.term();
  if (parser.accept("∈")) return builtin("sorted_list_of_set", at, parser.term());
  if (parser.accept("∈#")) return builtin("sorted_list_of_multiset", at, parser.term());
  if (parser.accept("|") && pattern.kind === "name")
    return builtin("sorted_list_of_set", at, bound("collect", [pattern], joined("pair", [parser.term(), pattern])));
  if (parser.accept("<")) return builtin("upt", at, numeral(0, at), parser.term());
  if (parser.accept("≤")) return builtin("upt", at, numeral(0, at), builtin("succn", at, parser.term()));
  parser.expect("=");
  return interval(parser, parser.term()) ?? parser.fail('".." or "..<"');
}
