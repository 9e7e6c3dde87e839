// A Coq file as sentences. No fault in one, such as a lost dot or a stray quote, may hide a statement after it.
import { type Excerpt, withoutComments } from "../syntax/lexer.js";

export interface Sentence {
  readonly at: number;
  /** What follows the keyword. */
  readonly rest: Excerpt;
  readonly text: string;
  /** The first name in it. */
  readonly name: string;
  readonly keyword: string;
  /** The attributes and control words before the keyword. */
  readonly prefix: string;
}

export const STATEMENTS = "Lemma|Theorem|Corollary|Proposition|Property|Fact|Remark|Example|Conjectures?";
export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;

const ATTRIBUTE = String.raw`#\[(?:"[^"]{0,999}"|[^\]"]){0,999}\]\s*`;
const CONTROL = String.raw`Time|Instructions|Fail|Succeed|Timeout\s+\d+|(?:Redirect|Profile)\s+"[^"\n]*"|Profile`;
const MODIFIER = "Local|Global|Program|Polymorphic|Monomorphic|Cumulative|NonCumulative|Private";
export const PREFIX = String.raw`(?:${ATTRIBUTE}|(?:${CONTROL}|${MODIFIER})\s+){0,20}`;

const HEAD = String.raw`${PREFIX}(?:(?:${STATEMENTS})\s+[\p{L}_(]|Goal\s)`;
const STATEMENT_AHEAD = String.raw`(?=[ \t]{0,200}${HEAD})`;
/** A quote whose partner lies past the start of a statement is a stray one. */
const STRING = String.raw`"(?:(?!(?:\n|\.\s)${STATEMENT_AHEAD})[^"]){0,20000}"`;
const LOST_DOT = String.raw`(?:\n|(?<=\b(?:Qed|Defined|Admitted|Abort))[ .])${STATEMENT_AHEAD}`;
const SENTENCE_END = new RegExp(String.raw`${STRING}|(?<!\.)\.(?=\s|$)|(?<=\.\.)\.(?=\s|$)|${LOST_DOT}|$`, "gu");

const OPENING = new RegExp(
  String.raw`[\s\-+*{}]*(${PREFIX})(Reserved\s+\w+|Let\s+Fixpoint\b|[A-Za-z]\w*(?:\s+(?:Types?|Scope)\b)?)?`,
  "uy",
);
/** A statement after words that are not known, or with its keyword in lower case. */
const DISGUISED = new RegExp(
  String.raw`^[^:.]{0,80}?\b(Lemma|Theorem|Corollary|Proposition)(?=\s+${NAME}[^.]*:)|^\s*(lemma|theorem)(?=\s)`,
  "u",
);

export const withoutCoqComments = (text: string): string => withoutComments(text, STRING);

export function* sentencesOf(written: string): Generator<Sentence> {
  const text = withoutCoqComments(written);
  let from = 0;
  for (const { 0: mark, index: to } of text.matchAll(SENTENCE_END)) {
    if (mark.startsWith('"')) continue;
    const source = text.slice(from, to);
    OPENING.lastIndex = 0;
    const [opening = "", prefix = "", word = ""] = OPENING.exec(source) ?? [];
    // Prefixes on lines of their own belong to what follows.
    if (!word && opening === source && mark === "\n") continue;
    const disguised = new RegExp(`^(${STATEMENTS}|Section|Module|End)$`).test(word) ? null : DISGUISED.exec(source);
    const rest = { text, from: from + (disguised?.[0] ?? opening).length, to };
    const after = text.slice(rest.from, to);
    const name = new RegExp(String.raw`^\s*(${NAME})`, "u").exec(after)?.[1] ?? "";
    const keyword = disguised ? "Lemma" : word.replace(/\s+/, " ");
    if (keyword) yield { at: rest.from - word.length, rest, text: after, name, keyword, prefix };
    from = to + 1;
  }
}
