// What Coq and SSReflect write in braces: localised properties, morphisms, and existence with a witness.
import { level } from "./coq-operators.js";
import type { Parser } from "./parser.js";
import { applied, type Binding, bound, builtin, joined, named, type Term } from "./term.js";

export interface CoqGrammar extends Parser {
  bindings(): Binding[];
  openBindings(): Binding[];
  terms(separator: string): Term[];
}

export function braced(parser: CoqGrammar, at: number): Term {
  if (parser.accept("in")) return localized(parser, at);
  if (parser.acceptWord("subset")) {
    const smaller = parser.before("<=", parser.expression(level(69)));
    return builtin("sub_mem", at, smaller, parser.expression());
  }
  if (["homo", "mono", "morph"].includes(parser.peek().text)) return morphism(parser, at);
  if (!["|", "&", ":"].some((symbol) => parser.sees(symbol, 1))) return parser.expression();
  const bindings = parser.openBindings();
  if (!parser.accept("&")) parser.expect("|");
  return bound("exists", bindings, joined("andb", parser.terms("&")));
}

/** `{in A & B, P}` restricts the first variables of `P`. A place that is left empty repeats the one before it. */
function localized(parser: CoqGrammar, at: number): Term {
  const places = [parser.expression()];
  while (parser.accept("&") || parser.sees("&&")) {
    const last = places[places.length - 1];
    if (parser.accept("&&")) places.push(last);
    places.push(parser.sees("&") || parser.sees(",") ? last : parser.expression());
  }
  parser.expect(",");
  return builtin("within", at, parser.expression(), ...places);
}

/** `{homo f : x y / P >-> Q}`, and the same for `mono` and `morph`. The second part speaks of the images. */
function morphism(parser: CoqGrammar, at: number): Term {
  const kind = parser.next().text;
  const f = parser.before(":", parser.expression());
  const bindings = parser.bindings();
  const reverses = parser.accept("/~") || parser.before("/", false);
  const source = parser.expression();
  const target = parser.accept(">->") ? parser.expression() : source;
  const images = bindings.map((binding) => applied(f, [named(binding)]));
  const ofImages = applied(bound("lambda", bindings, target), reverses ? images.toReversed() : images);
  const sides = [kind === "morph" ? applied(f, [source]) : source, ofImages];
  return bound("forall", bindings, builtin(kind === "homo" ? "implies" : "eq", at, ...sides));
}
