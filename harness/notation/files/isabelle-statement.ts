// The elements of an Isabelle statement: its variables, assumptions and goals.
import { NotationError } from "../notation-error.js";
import { IsabelleParser } from "../syntax/isabelle-parser.js";
import type { Mixfix } from "../syntax/mixfix.js";
import { parseTerm } from "../syntax/parse.js";
import { type Binding, bound, joined, type Term } from "../syntax/term.js";
import { mixfixIn } from "./isabelle-mixfix.js";
import type { Word, Words } from "./isabelle-words.js";

/** The words that end a list of variables or propositions. */
const KEYWORD = /^(and|assumes|shows|obtains|defines|fixes|notes|includes|constrains|where|if|when|for|is)$/;

const isBare = (word?: Word): boolean =>
  word !== undefined && /^[\p{L}\\]/u.test(word.word) && !KEYWORD.test(word.word);

export const termOf = (word: Word): Term => parseTerm("isabelle", word);

export function sortOf(word: Word): Term {
  const parser = new IsabelleParser(word);
  return parser.complete(parser.sort());
}

/** `x y :: sort and z`. */
export function fixes(words: Words, onMixfix?: (name: string, rule?: Mixfix) => void): Binding[] {
  const group: Binding[] = [];
  for (let word = words.peek(); word && isBare(word); word = words.peek()) {
    group.push(new IsabelleParser(word).name());
    words.next();
  }
  const written = words.accept("::") && words.next();
  const sort = written ? sortOf(written) : undefined;
  onMixfix?.(group[0]?.name ?? "", mixfixIn(words));
  return [...group.map((binding) => ({ ...binding, sort })), ...(words.accept("and") ? fixes(words, onMixfix) : [])];
}

/** `name: "A" "B" and "C"`. */
export function propositions(words: Words, separator = "and"): Word[] {
  const found: Word[] = [];
  do {
    words.label();
    const next = (): Word | undefined => (isBare(words.peek()) ? words.next() : words.quoted());
    for (let text = next(); text; text = next()) {
      found.push(text);
      if (words.peek(1)?.word === "is") words.skipGroup("(", ")");
    }
  } while (words.accept(separator));
  return found;
}

/** The elements of a statement, long or short, as one term. */
export function statementTerm(words: Words, at: number): Term {
  const bindings: Binding[] = [];
  const premises: Term[] = [];
  const goals = words.peek()?.word === "" || isBare(words.peek()) ? propositions(words).map(termOf) : [];
  const element = (): string | undefined =>
    words.accept("fixes", "for", "assumes", "defines", "if", "when", "includes", "shows", "obtains");
  for (let keyword = element(); keyword; keyword = element()) {
    if (keyword === "fixes" || keyword === "for") bindings.push(...fixes(words));
    else if (keyword === "includes") while (isBare(words.peek())) words.next();
    else if (keyword !== "obtains") (keyword === "shows" ? goals : premises).push(...propositions(words).map(termOf));
    else goals.push(obtained(words, at));
  }
  if (goals.length === 0) throw new NotationError('expected a statement in quotes, or "shows"', at);
  const left = words.peek();
  if (left && left.word !== ".") throw new NotationError("expected a proof after the statement", left.from);
  return bound("forall", bindings, joined("implies", [...premises, joined("andb", goals)]));
}

function obtained(words: Words, at: number): Term {
  words.skipGroup("(", ")");
  const bindings = fixes(words);
  words.accept("where");
  const facts = propositions(words).map(termOf);
  if (facts.length === 0) throw new NotationError("expected what is obtained", at);
  const alternative = bound("exists", bindings, joined("andb", facts));
  return words.accept("|") ? joined("orb", [alternative, obtained(words, at)]) : alternative;
}
