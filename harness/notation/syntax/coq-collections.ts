// SSReflect's brackets: sequences, comprehensions, n-ary connectives and big operators.
import { braced, type CoqGrammar } from "./coq-braces.js";
import { BIG_OPERATORS, level } from "./coq-operators.js";
import type { Term } from "./term.js";
import { applied, type Binding, bound, builtin, HOLE, joined, named, numeral, operandsOf } from "./term.js";

/** The opening bracket, the symbol before the last operand, and what joins the operands. */
const CHAINS = [
  ["[&&", "&", "andb"],
  ["[/\\", "&", "andb"],
  ["[||", "|", "orb"],
  ["[\\/", "|", "orb"],
] as const;

const over = (name: string, binding: Binding, body: Term, items: Term): Term =>
  builtin(name, binding.at, bound("lambda", [binding], body), items);

export function coqBrackets(parser: CoqGrammar): Term | undefined {
  const { at } = parser.peek();
  if (parser.accept("[::")) return parser.before("]", sequence(parser, at));
  if (parser.accept("[")) return parser.before("]", squareForm(parser, at));
  if (parser.accept("{")) return parser.before("}", braced(parser, at));
  if (parser.accept("[<->")) {
    const [first, ...others] = parser.before("]", parser.terms(";"));
    return joined(
      "andb",
      [first, ...others].map((other) => builtin("iff", at, first, other)),
    );
  }
  if (parser.accept("[==>")) {
    const premises = parser.before("=>", parser.terms(","));
    return parser.before("]", joined("implb", [...premises, parser.expression()]));
  }
  const chain = CHAINS.find(([opening]) => parser.accept(opening));
  if (!chain) return undefined;
  const operands = [...parser.before(chain[1], parser.terms(",")), parser.expression()];
  return parser.before("]", joined(chain[2], operands));
}

function sequence(parser: CoqGrammar, at: number): Term {
  if (parser.sees("]")) return { kind: "list", items: [], at };
  const items = parser.terms(";");
  if (parser.sees("]")) return { kind: "list", items, at };
  if (parser.accept(",")) items.push(...parser.terms(","));
  // `[1, n]` is the sort of the positions 1..n.
  if (parser.sees("]") && items.length === 2 && items[0].text === "1") return builtin("positions", at, items[1]);
  if (!parser.accept("&")) parser.fail('";" between the items, or "]"');
  return builtin("cat", at, { kind: "list", items, at }, parser.expression());
}

function squareForm(parser: CoqGrammar, at: number): Term {
  if (parser.acceptWord("seq")) return comprehension(parser);
  if (parser.sees("forall") || parser.sees("exists")) return parser.expression();
  return functionForm(parser, at) ?? sequence(parser, at);
}

const COMBINATIONS = /^pred([UIDC]|[UD]1)$/;

/** `[pred x | P]`, `[rel x y | P]`, `[predU A & B]` and `[eta f with a |-> b]`. */
function functionForm(parser: CoqGrammar, at: number): Term | undefined {
  const { text } = parser.peek();
  if (!(COMBINATIONS.test(text) || /^(pred|rel|eta|mem|qualify)$/.test(text))) return undefined;
  const ends = (ahead: number): boolean => parser.sees(";", ahead) || parser.sees("]", ahead);
  // In the standard library's `[pred n]` it is a function of a list's item.
  if (ends(1) || (text === "pred" && ![2, 3].some((i) => ["|", ":", "in"].includes(parser.peek(i).text))))
    return undefined;
  parser.next();
  const x = { name: "x°", at };
  if (text === "mem") return builtin("mem", at, parser.expression());
  if (COMBINATIONS.test(text)) {
    const isItem = (i: number): boolean => text === (i === 0 ? "predU1" : "predD1");
    const parts = parser.terms("&").map((part, i) => (isItem(i) ? part : builtin("mem", at, part)));
    return applied(named({ name: text, at }), parts);
  }
  if (text === "eta") {
    const value = applied(parser.expression(), [named(x)]);
    const change = (): Term[] => [
      builtin("eq", at, named(x), parser.before("|->", parser.expression())),
      parser.expression(),
    ];
    const changes = parser.accept("with") ? parser.separated(",", change) : [];
    return bound(
      "lambda",
      [x],
      changes.reduceRight((rest, own) => builtin("if", at, ...own, rest), value),
    );
  }
  if (text === "qualify" && /^an?$/.test(parser.peek().text) && parser.peek(1).kind === "name") parser.next();
  const bindings = parser.openBindings();
  const among = parser.accept("in") ? parser.expression() : undefined;
  const members = among ? bindings.map((binding) => builtin("in_mem", at, named(binding), among)) : [];
  const conditions = parser.accept("|") ? parser.terms("&") : among ? [] : parser.fail('"|"');
  const sort = named({ name: "bool", at });
  return bound("lambda", bindings, { kind: "typed", term: joined("andb", [...members, ...conditions]), sort, at });
}

function comprehension(parser: CoqGrammar): Term {
  const generator = (): [Binding, Term] => [parser.before("<-", parser.openBindings()[0]), parser.expression()];
  const filtered = (binding: Binding, items: Term): Term =>
    over("filter", binding, joined("andb", parser.terms("&")), items);
  const term = parser.expression();
  const sort = parser.accept(":") ? parser.expression() : undefined;
  if (term.kind === "name" && parser.accept("<-"))
    return filtered({ ...term, sort }, parser.before("|", parser.expression()));
  const body = parser.before<Term>("|", sort ? { kind: "typed", term, sort, at: term.at } : term);
  const [binding, all] = generator();
  const items = parser.accept("&") ? filtered(binding, all) : all;
  if (!parser.accept(",")) return over("map", binding, body, items);
  const [inner, innerItems] = generator();
  return builtin("flatten", body.at, over("map", binding, over("map", inner, body, innerItems), items));
}

export function bigOperator(parser: CoqGrammar): Term | undefined {
  const { text, at } = parser.peek();
  if (parser.accept("\\big[")) {
    const operator = parser.before("/", parser.expression(level(39)));
    const unit = parser.before("]_", parser.expression());
    return builtin("foldr", at, operator, unit, bigTerms(parser, 36));
  }
  const known = BIG_OPERATORS.get(text);
  if (!known) return undefined;
  parser.next();
  return builtin(known.name, at, bigTerms(parser, known.bodyLevel, "nat"));
}

/** The list of a big operator's terms. Naming their sort lets booleans count as numbers. */
function bigTerms(parser: CoqGrammar, bodyLevel: number, termSort = HOLE): Term {
  parser.expect("(");
  const [binding, all] = bigRange(parser);
  const items = parser.accept("|") ? over("filter", binding, parser.expression(), all) : all;
  parser.expect(")");
  const term = parser.expression(level(bodyLevel));
  const sort = named({ name: termSort, at: term.at });
  return over("map", binding, { kind: "typed", term, sort, at: term.at }, items);
}

function bigRange(parser: CoqGrammar): [Binding, Term] {
  const { at } = parser.peek();
  if (parser.sees("<-", 1)) return [parser.before("<-", parser.name()), parser.expression()];
  if (parser.sees(":", 1)) {
    const binding = parser.before(":", parser.name());
    const sort = parser.expression();
    const [below] = operandsOf("ordinal", sort) ?? [];
    const [last] = operandsOf("positions", sort) ?? [];
    if (!below && !last) parser.fail("a range such as 'I_n");
    return [binding, builtin("iota", at, numeral(below ? 0 : 1, at), below ?? last)];
  }
  const from = parser.sees("<", 1) ? numeral(0, at) : parser.before("<=", parser.expression(level(69)));
  return [parser.before("<", parser.name()), builtin("upt", at, from, parser.expression())];
}
