import { CoqParser } from "./coq-parser.js";
import { IsabelleParser } from "./isabelle-parser.js";
import { type Excerpt, whole } from "./lexer.js";
import type { Syntax, Term } from "./term.js";

export function parseTerm(syntax: Syntax, source: string | Excerpt): Term {
  const excerpt = typeof source === "string" ? whole(source) : source;
  if (syntax === "isabelle") {
    const parser = new IsabelleParser(excerpt);
    return parser.complete(parser.term());
  }
  const parser = new CoqParser(excerpt);
  const term = parser.expression();
  parser.accept(".");
  return parser.complete(term);
}

const MARKS: Readonly<Record<Syntax, RegExp>> = {
  coq: /(?<!-)->|\[::|\.[+\-*/]\d|%[/%]|\\(in|notin|sum|max)|&&|\|\||~~|!=|\+\+|\b(forall|exists|fun|size|count_mem|true|false|Lemma|Theorem|Proof|Qed)\b/g,
  isabelle:
    /[⟹⟶⟷⟦⋀∈⊆#‹"]|\\<|-->|!(?!=)|\.\.<|:=.*\]|\s@\s|[∀∃λ][^,]*?\.\s|\b(ALL|EX|Suc|length|set|card|distinct|hd|div|lemma|theorem|assumes|shows|valid_list|suffix\w*|\w*sais\w*|\w*(lms|bucket|list_less|saca)\w*|True|False)\b/g,
};

const LOOKED_AT = 4000;
/** SSReflect has `==>` too, but binding tighter than `<`: read so, `i < j ==> i <= j` would be false. */
const ARROW_WEIGHT = 3;

/** Both syntaxes, the one that the text looks more like first. */
export function syntaxesByLook(text: string): Syntax[] {
  const marks = (syntax: Syntax): number => text.slice(0, LOOKED_AT).match(MARKS[syntax])?.length ?? 0;
  const arrow = text.includes("==>") ? ARROW_WEIGHT : 0;
  return marks("isabelle") + arrow > marks("coq") ? ["isabelle", "coq"] : ["coq", "isabelle"];
}
