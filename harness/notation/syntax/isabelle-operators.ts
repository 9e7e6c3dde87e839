// The symbols of Isabelle/HOL. Priorities are Isabelle's own: a higher one binds tighter.
import { type Lexer, lexerFor } from "./lexer.js";
import { type Infix, leftward, negated, rightward } from "./parser.js";
import { builtin, type Term } from "./term.js";

/** The priority of the body of a binder, `if`, `let` or `case`: all but the meta-connectives. */
export const BODY = 10;

const swapped =
  (name: string) =>
  (left: Term, right: Term, at: number): Term =>
    builtin(name, at, right, left);

export const ISABELLE_INFIXES: ReadonlyMap<string, Infix> = new Map(
  Object.entries({
    "⟹": rightward(1, "implies"),
    "≡": leftward(2, "eq"),
    "⟷": rightward(25, "iff"),
    "⟶": rightward(25, "implies"),
    "∨": rightward(30, "orb"),
    "|": rightward(30, "orb"),
    "∧": rightward(35, "andb"),
    "=": leftward(50, "eq"),
    "≠": leftward(50, negated("eq")),
    "<": leftward(50, "less"),
    "≤": leftward(50, "less_eq"),
    ">": leftward(50, "greater"),
    "≥": leftward(50, "greater_eq"),
    "∈": leftward(50, "member"),
    "∉": leftward(50, negated("member")),
    "⊆": leftward(50, "subset_eq"),
    "⊂": leftward(50, "psubset"),
    "⊇": leftward(50, swapped("subset_eq")),
    "⊃": leftward(50, swapped("psubset")),
    "∈#": leftward(50, "member_mset"),
    "∉#": leftward(50, negated("member_mset")),
    "⊆#": leftward(50, "subseteq_mset"),
    choose: leftward(64, "binomial"),
    "×": rightward(80, "times_set"),
    "``": rightward(90, "Image"),
    "<~~>": leftward(50, "perm_eq"),
    dvd: leftward(50, "dvdn"),
    "∘": leftward(55, "comp"),
    "#": rightward(65, "cons"),
    "@": rightward(65, "cat"),
    "+": leftward(65, "addn"),
    "-": leftward(65, "minus"),
    "∪": leftward(65, "union"),
    "∩": leftward(70, "inter"),
    "*": leftward(70, "muln"),
    div: leftward(70, "quotient"),
    mod: leftward(70, "modulo"),
    "^": rightward(80, "expn"),
    "^^": rightward(80, swapped("iter")),
    "`": rightward(90, "image"),
    "!": leftward(100, "nth_of"),
  }),
);

/** Each symbol with its name in `\<name>` and its other spellings. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "⟹": "Longrightarrow ==>",
  "⟶": "longrightarrow --> →",
  "⟷": "longleftrightarrow <-> <--> ↔ ⟺",
  "⇒": "Rightarrow =>",
  "←": "leftarrow <-",
  "≡": "equiv ==",
  "⟦": "lbrakk [| 〚",
  "⦇": "lparr (|",
  "⦈": "rparr |)",
  "⟧": "rbrakk |] 〛",
  "⋀": "And !!",
  "∀": "forall ALL",
  "∃": "exists EX",
  "∄": "nexists",
  λ: "lambda %",
  "∧": "and & /\\",
  "∨": "or \\/",
  "¬": "not ~",
  "≠": "noteq ~=",
  "≤": "le <=",
  "≥": "ge >=",
  "∈": "in :",
  "∉": "notin ~:",
  "⊆": "subseteq",
  "⊂": "subset",
  "⊇": "supseteq",
  "⊃": "supset",
  "∪": "union Un",
  "∩": "inter Int",
  "∘": "circ o",
  "×": "times",
  "¦": "bar",
  "⟨": "langle",
  "⟩": "rangle",
  "↦": "mapsto |->",
  "⇀": "rightharpoonup ~=>",
  "⋂": "Inter INT",
  "∈#": "in># :#",
  "∉#": "notin>#",
  "⊆#": "subseteq># <=#",
  "∑": "Sum SUM",
  "∏": "Prod PROD",
  "⋃": "Union UN",
};

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa - mu nu xi - pi rho - sigma tau upsilon phi chi psi omega";
const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  GREEK_NAMES.split(" ").flatMap((name, i) => {
    const letter = String.fromCharCode("α".charCodeAt(0) + i);
    return name === "-"
      ? []
      : [
          [name, letter],
          [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()],
        ];
  }),
);
const LETTER = String.raw`(?!λ)[\p{L}_]|\\<(?:${Object.keys(GREEK).join("|")}|[A-Za-z])>`;
const QUALIFIER = String.raw`(?:[A-Za-z]\w{3,}|[A-Z]\w\w)\.(?=[A-Za-z]\w)`;

/** A name as terms hold it, however its letters and subscripts were spelt. */
export const plainName = (written: string): string =>
  written.replace(/^\?|⇩|\\<\^sub>/g, "").replace(/\\<(\w+)>/g, (_, name) => GREEK[name] ?? `${name}˚`);

export const lexIsabelle: Lexer = lexerFor({
  skipped: /(?:\s|(?:\\<comment>|―)\s*(?:\\<open>|‹)[\s\S]*?(?:\\<close>|›))*/,
  name: new RegExp(String.raw`''[^']*''|(?:['?]|${QUALIFIER})?(?:${LETTER})(?:${LETTER}|[\p{N}'⇩]|\\<\^sub>)*`, "u"),
  symbols: [
    "( ) [ ] { } , ; . :: := .. ..< <.. <..< if then else let in case of LEAST GREATEST THE SOME {# #}",
    ...ISABELLE_INFIXES.keys(),
    ...Object.keys(SPELLINGS),
  ].join(" "),
  spellings: Object.fromEntries(
    Object.entries(SPELLINGS).flatMap(([symbol, others]) =>
      others.split(" ").map((other, i) => [i > 0 ? other : `\\<${other}${other.includes(">") ? "" : ">"}`, symbol]),
    ),
  ),
  plainName,
});
