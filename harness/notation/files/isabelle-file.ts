// Reads an Isabelle theory. Whatever is no definition or statement, such as a proof, is passed over.
import { definitions } from "../../../spec/definitions.js";
import type { SourceDefinition } from "../elaboration/define.js";
import { ALPHABET_MAP } from "../elaboration/names.js";
import { attempt, NotationError } from "../notation-error.js";
import { isSortName } from "../sorts/sort-terms.js";
import { IsabelleParser, ORDER_CLASS } from "../syntax/isabelle-parser.js";
import { parseTerm } from "../syntax/parse.js";
import { type Binding, bound, joined, named, operandsOf, spineOf, type Term } from "../syntax/term.js";
import { type Word, Words, wordsOf } from "./isabelle-words.js";
import { type Found, SourceFile } from "./source-file.js";

const STATEMENTS = ["lemma", "theorem", "corollary", "proposition"];
const DEFINITIONS = ["definition", "abbreviation", "fun", "primrec", "function"];
const WITHOUT_VALUE = ["inductive", "inductive_set", "consts", "axiomatization", "partial_function"];
/** The words that end a list of variables. */
const KEYWORD =
  /^(and|assumes|shows|obtains|defines|fixes|where|if|for|by|proof|apply|using|unfolding|sorry|oops|begin|end|lemma|theorem)$/;

const termOf = (word: Word): Term => parseTerm("isabelle", word);

function sortOf(word: Word): Term {
  const parser = new IsabelleParser(word);
  return parser.complete(parser.sort());
}

/** `x y :: sort and z`. */
function fixes(words: Words): Binding[] {
  const group: Binding[] = [];
  for (
    let word = words.peek();
    word && /^[\p{L}\\]/u.test(word.word) && !KEYWORD.test(word.word);
    word = words.peek()
  ) {
    group.push(new IsabelleParser(word).name());
    words.next();
  }
  const written = words.accept("::") && words.next();
  const sort = written ? sortOf(written) : undefined;
  return [...group.map((binding) => ({ ...binding, sort })), ...(words.accept("and") ? fixes(words) : [])];
}

/** `name: "A" "B" and "C"`. */
function propositions(words: Words, separator = "and"): Word[] {
  const found: Word[] = [];
  do {
    words.label();
    const bare = words.peek();
    if (bare && words.accept("False", "True")) found.push(bare);
    for (let text = words.quoted(); text; text = words.quoted()) {
      found.push(text);
      if (words.peek(1)?.word === "is") words.skipGroup("(", ")");
    }
  } while (words.accept(separator));
  return found;
}

/** The elements of a statement, long or short, as one term. */
function statementTerm(words: Words, at: number): Term {
  const bindings: Binding[] = [];
  const premises: Term[] = [];
  const goals = words.peek()?.word === "" ? propositions(words).map(termOf) : [];
  const element = (): string | undefined =>
    words.accept("fixes", "for", "assumes", "defines", "if", "shows", "obtains");
  for (let keyword = element(); keyword; keyword = element()) {
    if (keyword === "fixes" || keyword === "for") bindings.push(...fixes(words));
    else if (keyword !== "obtains") (keyword === "shows" ? goals : premises).push(...propositions(words).map(termOf));
    else goals.push(obtained(words, at));
  }
  if (goals.length === 0) throw new NotationError('expected a statement in quotes, or "shows"', at);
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

/** Equations as one function that matches its arguments against each in turn. */
function definitionOf(name: string, at: number, texts: readonly Word[]): SourceDefinition {
  const arms = texts.map((text) => {
    const equation = termOf(text);
    const [left, body] = operandsOf("eq", equation) ?? operandsOf("iff", equation) ?? [];
    if (!left) throw new NotationError("expected an equation", text.from);
    return {
      patterns: spineOf(left).args.filter((pattern) => pattern.kind !== "name" || pattern.name !== ALPHABET_MAP),
      body,
    };
  });
  if (arms.length === 0) throw new NotationError("expected an equation", at);
  const parameters = arms[0].patterns.map((_, i) => ({ name: `argument ${i}`, at }));
  const value = bound("lambda", parameters, { kind: "match", subjects: parameters.map(named), arms, at });
  return { name, at, value, recursive: true };
}

function readDefinition(file: SourceFile, words: Words, at: number, theory: string): void {
  words.skipGroup("(", ")");
  const head = words.peek();
  if (!head) return;
  const name = /[\p{L}\d_']+/u.exec(head.text.slice(head.from, head.to))?.[0] ?? "";
  if (head.word || ["::", "where"].includes(words.peek(1)?.word ?? "")) {
    words.next();
    if (words.accept("::")) words.next();
    words.skipGroup("(", ")");
    words.accept("where");
  }
  const equations = propositions(words, "|");
  // The spec mirrors the theories of the source, and its definitions are decided where theirs range over all lists.
  if (definitions.some((row) => row.name === name && row.place === theory)) return;
  file.define(name, () => definitionOf(name, at, equations));
}

const UNKNOWN_LOCALE = "it stands in a locale whose assumptions are not known here";
const BLOCKS = ["context", "locale", "class"];
const COMMANDS = [...STATEMENTS, ...DEFINITIONS, ...BLOCKS, "begin", "end"];

function declareElements(file: SourceFile, words: Words): void {
  for (let keyword = words.accept("fixes", "assumes"); keyword; keyword = words.accept("fixes", "assumes")) {
    if (keyword === "assumes") for (const text of propositions(words)) file.assume("assumes", "", () => termOf(text));
    else for (const binding of fixes(words)) if (binding.name !== ALPHABET_MAP) file.declare(binding);
  }
}

/** `context fixes … assumes … begin`, and the same for a locale. One that builds on another cannot be read. */
function openContext(file: SourceFile, words: Words, keyword: string): void {
  const comesNext = (choices: readonly string[]): boolean => choices.includes(words.peek()?.word ?? "end");
  file.open();
  if (words.peek(1)?.word === "=") words.skip(2);
  else if (ORDER_CLASS.test(words.peek()?.word ?? "")) words.skip(1);
  const fault = attempt(() => declareElements(file, words));
  if (fault || keyword === "class" || !comesNext(COMMANDS)) file.obstruct(UNKNOWN_LOCALE);
  while (!comesNext(COMMANDS)) words.skip(1);
  if (!words.accept("begin")) file.close();
}

/** `headless` text starts with a statement that lacks its keyword and name. */
export function readIsabelle(text: string, headless = false): readonly Found[] {
  const file = new SourceFile("isabelle", () => true);
  const words = new Words(wordsOf(text));
  let theory = "";
  if (headless) readStatement(file, words, "lemma", 0);
  for (let command = words.next(); command; command = words.next()) {
    const { word, from: at } = command;
    if (word === "theory") theory = words.next()?.word ?? "";
    else if (STATEMENTS.includes(word)) readStatement(file, words, word, at);
    else if (DEFINITIONS.includes(word)) readDefinition(file, words, at, theory);
    else if (BLOCKS.includes(word)) openContext(file, words, word);
    else if (word === "begin") file.open();
    else if (word === "end") file.close();
    else if (word === "datatype" || WITHOUT_VALUE.includes(word)) readOpaque(file, words, word);
  }
  return file.found;
}

function readStatement(file: SourceFile, words: Words, keyword: string, at: number): void {
  const isInLocale =
    words.peek()?.word === "(" && words.peek(1)?.word === "in" && !ORDER_CLASS.test(words.peek(2)?.word ?? "");
  words.skipGroup("(", ")");
  file.state(words.label() ?? keyword, at, () => {
    if (isInLocale) throw new NotationError(UNKNOWN_LOCALE, at);
    return statementTerm(words, at);
  });
}

/** Names that must not pass for variables, though they have no value here. */
function readOpaque(file: SourceFile, words: Words, keyword: string): void {
  words.skipGroup("(", ")");
  while (words.peek()?.word.startsWith("'")) words.next();
  const name = words.next()?.word ?? "";
  if (isSortName(name)) return;
  file.publish(name, file.standIn(name, `${keyword} is not supported`));
  for (let more = keyword === "datatype" && words.accept("="); more; more = words.accept("|")) {
    file.publish(words.next()?.word ?? "", {
      kind: "unreadable",
      reason: "belongs to a datatype that the spec does not have",
    });
    while (words.peek()?.word === "" || /^('\w+|nat|bool)$/.test(words.peek()?.word ?? "-")) words.next();
  }
}
