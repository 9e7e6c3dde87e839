// SSReflect's brackets: sequences, comprehensions, n-ary connectives and big operators.
import { BIG_OPERATORS, level } from "./coq-operators.js";
import type { Parser } from "./parser.js";
import type { Term } from "./term.js";
import { applied, type Binding, bound, builtin, guarded, HOLE, joined, named, numeral, operandsOf } from "./term.js";

interface CoqGrammar extends Parser {
  bindings(): Binding[];
  openBindings(): Binding[];
  terms(separator: string): Term[];
}

/** The opening bracket, the symbol before the last operand, and what joins the operands. */
const CHAINS = [
  ["[&&", "&", "andb"],
  ["[/\\", "&", "andb"],
  ["[||", "|", "orb"],
  ["[\\/", "|", "orb"],
] as const;

const over = (name: string, binding: Binding, body: Term, items: Term): Term =>
  builtin(name, binding.at, bound("lambda", [binding], body), items);

function acceptWord(parser: CoqGrammar, word: string): boolean {
  const found = parser.peek().text === word;
  if (found) parser.next();
  return found;
}

export function coqBrackets(parser: CoqGrammar): Term | undefined {
  const { at } = parser.peek();
  if (parser.accept("[::")) return parser.before("]", sequence(parser, at));
  if (parser.accept("[")) return parser.before("]", squareForm(parser, at));
  if (parser.sees("{") && (parser.sees("in", 1) || parser.peek(1).text === "subset")) return localized(parser);
  if (parser.sees("{") && ["homo", "mono"].includes(parser.peek(1).text)) return morphism(parser);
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
  if (acceptWord(parser, "seq")) return comprehension(parser);
  if (parser.sees("forall") || parser.sees("exists")) return parser.expression();
  if (!acceptWord(parser, "pred")) return sequence(parser, at);
  return bound("lambda", parser.before("|", parser.openBindings()), parser.expression());
}

function comprehension(parser: CoqGrammar): Term {
  const generator = (): [Binding, Term] => [parser.before("<-", parser.openBindings()[0]), parser.expression()];
  if (parser.sees("<-", 1)) {
    const [binding, items] = parser.before("|", generator());
    return over("filter", binding, parser.expression(), items);
  }
  const body = parser.before("|", parser.expression());
  const [binding, all] = generator();
  const items = parser.accept("&") ? over("filter", binding, parser.expression(), all) : all;
  if (!parser.accept(",")) return over("map", binding, body, items);
  const [inner, innerItems] = generator();
  return builtin("flatten", body.at, over("map", binding, over("map", inner, body, innerItems), items));
}

/** `{in s, forall x, P}` and `{subset s <= t}`. */
function localized(parser: CoqGrammar): Term {
  const { at } = parser.next();
  if (acceptWord(parser, "subset")) {
    const smaller = parser.before("<=", parser.expression(level(69)));
    return builtin("sub_mem", at, smaller, parser.before("}", parser.expression()));
  }
  parser.expect("in");
  const items = parser.before(",", parser.expression());
  const property = parser.expression();
  if (property.kind !== "binder" || property.binder !== "forall")
    return parser.fail("a property that starts with forall");
  const member = {
    ...builtin("in_mem", at, named(property.binding), items),
    text: `${property.binding.name} \\in ${items.text}`,
  };
  return parser.before("}", guarded("forall", [property.binding], member, property.body));
}

/** `{homo f : x y / P >-> Q}` and `{mono f : x y / e >-> e'}`. The second part speaks of the images. */
function morphism(parser: CoqGrammar): Term {
  const { at } = parser.next();
  const relation = parser.next().text === "homo" ? "implies" : "eq";
  const f = parser.before(":", parser.expression());
  const bindings = parser.before("/", parser.bindings());
  const source = parser.expression();
  const target = parser.accept(">->") ? parser.expression() : source;
  const images = bindings.map((binding) => applied(f, [named(binding)]));
  const ofImages = applied(bound("lambda", bindings, target), images);
  return parser.before("}", bound("forall", bindings, builtin(relation, at, source, ofImages)));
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
