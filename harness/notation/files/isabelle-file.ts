// Reads an Isabelle theory. Whatever is no definition or statement, such as a proof, is passed over.
import { definitions } from "../../../spec/definitions.js";
import type { SourceDefinition } from "../elaboration/define.js";
import { attempt, NotationError } from "../notation-error.js";
import { ORDER_CLASS } from "../syntax/isabelle-parser.js";
import { bound, named, operandsOf, spineOf } from "../syntax/term.js";
import { isSource } from "./imports.js";
import { fixes, propositions, sortOf, statementTerm, termOf } from "./isabelle-statement.js";
import { type Command, commandsOf, type Word, type Words } from "./isabelle-words.js";
import { ISABELLE_DECLARATIONS, readIsabelleDeclaration } from "./own-types.js";
import { type Found, SourceFile } from "./source-file.js";

const STATEMENTS = "lemma theorem corollary proposition schematic_goal schematic_lemma";
/** Commands that end the one before them, and say nothing that a statement depends on. */
const PASSED_OVER = `by proof apply using unfolding including supply sorry oops done qed subgoal termination lemmas declare
  text txt text_raw chapter section subsection subsubsection paragraph subparagraph value term thm find_theorems ML setup
  nitpick quickcheck sledgehammer try try0 private qualified instance interpretation global_interpretation sublocale
  hide_fact export_code code_printing simproc_setup method inductive_cases inductive_simps fun_cases named_theorems`;

/** Equations as one function that matches its arguments against each in turn. */
function definitionOf(name: string, at: number, texts: readonly Word[]): SourceDefinition {
  const arms = texts.map((text) => {
    const equation = termOf(text);
    const [left, body] = operandsOf("eq", equation) ?? operandsOf("iff", equation) ?? [];
    if (!left) throw new NotationError("expected an equation", text.from);
    const { head, args: patterns } = spineOf(left);
    if (head.kind !== "name" || head.name !== name) throw new NotationError(`expected ${name}`, left.at);
    return { patterns, body };
  });
  if (arms.length === 0) throw new NotationError("expected an equation", at);
  const parameters = arms[0].patterns.map((_, i) => ({ name: `argument ${i}`, at }));
  const value = bound("lambda", parameters, { kind: "match", subjects: parameters.map(named), arms, at });
  return { name, at, value, recursive: true };
}

type Reader = (file: SourceFile, command: Command) => void;

const UNKNOWN_LOCALE = "it stands in a locale whose assumptions are not known here";

const written = ({ text, from, to }: Word): string => text.slice(from, to);

/** Passes over `(in name)` and other options. Says whether they name a locale with assumptions of its own. */
function isInLocale(words: Words): boolean {
  const isNamed = words.peek()?.word === "(" && words.peek(1)?.word === "in";
  const isForeign = isNamed && !/^-$/.test(words.peek(2)?.word ?? "") && !ORDER_CLASS.test(words.peek(2)?.word ?? "");
  while (words.peek()?.word === "(") words.skipGroup("(", ")");
  return isForeign;
}

/** The symbols of each `(infixl "+" 65)` and `("_ ⊕ _")` in a command. */
function reserveSyntax(file: SourceFile, text: string): void {
  const annotation =
    /\(\s*(?:infix[lr]?\s*|binder\s*)?(?:"([^"]*)"|‹([^‹›]*)›|\\<open>((?:(?!\\<open>).)*?)\\<close>)\s*[\d[)]/g;
  for (const found of text.matchAll(annotation)) {
    const template = (found[1] ?? found[2] ?? found[3]).replace(/'(.)|\(\d*|[)/_]/g, (_, quoted) => quoted ?? " ");
    file.reserve(template.split(/\s+/).filter(Boolean));
  }
}

const definition: Reader = (file, { words, at, text }) => {
  const isForeign = isInLocale(words);
  const head = words.peek();
  if (!head) return;
  const name = /[\p{L}\d_']+/u.exec(written(head).replace(/⇩|\\<\^sub>/g, ""))?.[0] ?? "";
  let signature: Word | undefined;
  const others: string[] = [];
  if (
    head.word
      ? ![":", "["].includes(words.peek(1)?.word ?? head.word) && head.word !== "["
      : ["::", "where"].includes(words.peek(1)?.word ?? "")
  ) {
    words.next();
    if (words.accept("::")) signature = words.next();
    while (words.peek() && !words.accept("where"))
      if (words.next()?.word === "and") others.push(words.peek()?.word ?? "");
  }
  const equations = propositions(words, "|");
  // The spec mirrors the theories of the source, and its definitions are decided where theirs range over all lists.
  if (definitions.some((row) => row.name === name && file.scope.has(`theory ${row.place}`))) return;
  file.define(name, equations.map(written).join(" "), () => {
    if (isForeign) throw new NotationError(UNKNOWN_LOCALE, at);
    if (words.peek()) throw new NotationError("expected an equation", at);
    return { ...definitionOf(name, at, equations), sort: signature && sortOf(signature) };
  });
  for (const other of others) file.publish(other, file.standIn(other, "mutual recursion is not supported"));
  reserveSyntax(file, text);
};

function declareElements(file: SourceFile, words: Words): void {
  for (let keyword = words.accept("fixes", "assumes"); keyword; keyword = words.accept("fixes", "assumes")) {
    if (keyword === "fixes") for (const binding of fixes(words)) file.declare(binding);
    else for (const text of propositions(words)) file.assume("assumes", written(text), () => termOf(text));
  }
}

/** `context fixes … assumes …`, and the same for a locale. One that builds on another cannot be read. */
const block: Reader = (file, { keyword, words }) => {
  file.open();
  if (words.peek(1)?.word === "=") words.skip(2);
  else if (ORDER_CLASS.test(words.peek()?.word ?? "")) words.skip(1);
  const fault = attempt(() => declareElements(file, words));
  if (fault || keyword === "class" || words.peek()) file.obstruct(UNKNOWN_LOCALE);
};

const statement: Reader = (file, { keyword, words, at, text }) => {
  const isForeign = isInLocale(words);
  file.state(words.label() ?? (keyword || "lemma"), text, at, () => {
    if (isForeign) throw new NotationError(UNKNOWN_LOCALE, at);
    const terms = text.replace(/\(\s*is\b[\s\S]*?("|›|\\<close>)\s*\)/g, "");
    if (keyword.startsWith("schematic") || (terms !== text && /\?\p{L}/u.test(terms)))
      throw new NotationError("its schematic variables stand for terms that are not known here", at);
    return statementTerm(words, at);
  });
};

/** Names that must not pass for variables or for the library's, though they have no value here. */
const opaque: Reader = (file, { keyword, words, text }) => {
  isInLocale(words);
  while (words.peek()?.word.startsWith("'")) words.next();
  const names = [words.next()?.word ?? ""];
  for (let word = words.next(); word && word.word !== "where"; word = words.next()) {
    const follows = ["and", "|"].includes(word.word) || (word.word === "=" && keyword.endsWith("datatype"));
    if (follows || words.peek(1)?.word === "::") names.push(words.peek()?.word ?? "");
  }
  for (const name of names) file.publish(name, file.standIn(name, `${keyword} is not supported`));
  reserveSyntax(file, text);
};

const theory: Reader = (file, { words, text }) => {
  const name = words.next()?.word ?? "";
  file.publish(`theory ${name}`, { kind: "sort" });
  const paths = /\bimports\b([\s\S]*?)(\bkeywords\b|\babbrevs\b|$)/.exec(text)?.[1].replace(/\(\*[\s\S]*?\*\)/g, "");
  if (!isSource(name)) for (const path of paths?.match(/[^\s"]+/g) ?? []) file.import(path);
};

const BLOCKS = "context locale class experiment";

const READERS: ReadonlyMap<string, Reader> = new Map(
  Object.entries<Reader>({
    [PASSED_OVER]: () => {},
    [STATEMENTS]: statement,
    [BLOCKS]: block,
    theory,
    "definition abbreviation fun primrec function": definition,
    [ISABELLE_DECLARATIONS]: (file, command) => {
      const isNamed = command.words.peek(1)?.word === "in";
      readIsabelleDeclaration(file, command, isNamed && isInLocale(command.words) ? UNKNOWN_LOCALE : undefined);
      reserveSyntax(file, command.text);
    },
    "codatatype typedef typedecl quotient_type coinductive": opaque,
    "consts axiomatization partial_function primcorec corec lift_definition": opaque,
    "notation syntax": (file, { text }) => reserveSyntax(file, text),
    "instantiation overloading": (file, { text }) => {
      if (/\b(list|prod|option)\s*::[\s\S]*ord/.test(text)) file.import("an instance of an order");
    },
    "no_notation no_syntax translations hide_const bundle open_bundle unbundle notepad": () => {},
    begin: (file) => file.open(),
    end: (file) => file.close(),
  }).flatMap(([keywords, reader]) => keywords.split(/\s+/).map((keyword) => [keyword, reader] as const)),
);

/** `headless` text starts with a statement that lacks its keyword and name. */
export function readIsabelle(text: string, headless = false): readonly Found[] {
  const file = new SourceFile("isabelle", () => true);
  const [start, ...commands] = commandsOf(text, (word) => READERS.has(word));
  if (headless) statement(file, start);
  for (const [i, command] of commands.entries()) {
    const isBlock = (other?: Command): boolean => READERS.get(other?.keyword ?? "") === block;
    // A block is open from its head on, and ends there unless `begin` follows.
    if (command.keyword !== "begin" || !isBlock(commands[i - 1])) READERS.get(command.keyword)?.(file, command);
    if (isBlock(command) && commands[i + 1]?.keyword !== "begin") file.close();
  }
  return file.found;
}
