// The symbols of Coq and SSReflect. Levels are Coq's own: a lower one binds tighter.
import { type Lexer, lexerFor } from "./lexer.js";
import { type Infix, leftward, negated, rightward } from "./parser.js";
import { applied, bound, builtin, named, numeral, type Term } from "./term.js";

export const level = (coqLevel: number): number => 200 - coqLevel;

const pointwise = (arity: number) => (f: Term, g: Term, at: number) => {
  const points = ["x", "y"].slice(0, arity).map((name) => ({ name: `${name}°`, at }));
  return bound("forall", points, builtin("eq", at, applied(f, points.map(named)), applied(g, points.map(named))));
};

export const ORDERINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ "<": "ltn", "<=": "leq", ">": "gtn", ">=": "geq" }),
);

/** `=1`, `=2` and `=i`, by what follows the sign. */
export const EXTENSIONAL: ReadonlyMap<string, Infix> = new Map([
  ["1", leftward(level(70), pointwise(1))],
  ["2", leftward(level(70), pointwise(2))],
  ["i", leftward(level(70), "eq_mem")],
]);

export const COQ_INFIXES: ReadonlyMap<string, Infix> = new Map(
  Object.entries({
    "->": rightward(level(99), "implies"),
    "<->": leftward(level(95), "iff"),
    "\\/": rightward(level(85), "orb"),
    "/\\": rightward(level(80), "andb"),
    "=": leftward(level(70), "eq"),
    "==": leftward(level(70), "eq"),
    "<>": leftward(level(70), negated("eq")),
    ...Object.fromEntries([...ORDERINGS].map(([symbol, name]) => [symbol, leftward(level(70), name)])),
    "\\in": leftward(level(70), "in_mem"),
    "\\notin": leftward(level(70), negated("in_mem")),
    "?=": leftward(level(70), "compare°"),
    "%|": leftward(level(70), "dvdn"),
    "::": rightward(level(60), "cons"),
    "++": rightward(level(60), "cat"),
    "==>": rightward(level(55), "implb"),
    "||": leftward(level(50), "orb"),
    "(+)": leftward(level(50), "addb"),
    "+": leftward(level(50), "addn"),
    "-": leftward(level(50), "subn"),
    "\\o": leftward(level(50), "comp"),
    "&&": leftward(level(40), "andb"),
    "*": leftward(level(40), "muln"),
    "%/": leftward(level(40), "divn"),
    "%%": leftward(level(40), "modn"),
    "/": leftward(level(40), "quotient"),
    mod: leftward(level(40), "modulo"),
    "\\is": leftward(level(70), "in_mem"),
    "^+": leftward(level(29), "expn"),
    "^": rightward(level(30), "expn"),
    "^~": leftward(level(10), "flip"),
  }),
);

const unary =
  (name: string) =>
  (term: Term): Term =>
    builtin(name, term.at, term);

const withNumber =
  (name: string, n: number) =>
  (term: Term): Term =>
    builtin(name, term.at, term, numeral(n, term.at));

export const COQ_SUFFIXES: ReadonlyMap<string, (term: Term) => Term> = new Map(
  Object.entries({
    ".+1": unary("succn"),
    ".+2": (term: Term) => unary("succn")(unary("succn")(term)),
    ".+3": withNumber("addn", 3),
    ".+4": withNumber("addn", 4),
    ".-1": withNumber("subn", 1),
    ".-2": withNumber("subn", 2),
    ".*2": withNumber("muln", 2),
    "./2": withNumber("divn", 2),
    ".1": unary("fst"),
    ".2": unary("snd"),
    "`!": unary("factorial"),
    "%:Z": unary("int"),
  }),
);

export const BIG_OPERATORS: ReadonlyMap<string, { readonly name: string; readonly bodyLevel: number }> = new Map(
  Object.entries({
    "\\sum_": { name: "sumn", bodyLevel: 41 },
    "\\max_": { name: "big_max", bodyLevel: 41 },
    "\\prod_": { name: "prod_list", bodyLevel: 36 },
  }),
);

const PUNCTUATION =
  "( ) [ ] { } {| |} .( , ; : := :> >-> => <- | & . @ ' ~ ~~ 'I_ .-tuple ?= % %[mod /~ |-> `| [==> [<-> \\big[ ]_ / [:: [&& [|| [/\\ [\\/";
const KEYWORDS = "forall exists exists2 fun let let: in if is isn't then else match with end as fix return";

export const lexCoq: Lexer = lexerFor({
  name: /(?:(?:[A-Z]\w*|seq|ssrnat|path|div)\.(?=[A-Za-z]))*(?!λ)[\p{L}_][\p{L}\p{N}_']*/u,
  symbols: [PUNCTUATION, KEYWORDS, ...COQ_INFIXES.keys(), ...COQ_SUFFIXES.keys(), ...BIG_OPERATORS.keys()].join(" "),
  spellings: {
    ...{ "!=": "<>", "=?": "==", "<?": "<", "<=?": "<=", ">?": ">", ">=?": ">=" },
    ...{ "∀": "forall", "∃": "exists", λ: "fun", "→": "->", "↔": "<->", "∧": "/\\", "∨": "\\/", "¬": "~" },
    ...{ "≤": "<=", "≥": ">=", "≠": "<>", "⇒": "=>", "∈": "\\in", "∉": "\\notin", "←": "<-" },
  },
});
