// Reads an Isabelle theory. Whatever is no definition or statement, such as a proof, is passed over.
import { noteOrderOn } from "../elaboration/own-orders.js";
import { EMPTY_SCOPE, settingIn } from "../elaboration/scope.js";
import { NotationError } from "../notation-error.js";
import { plainName } from "../syntax/isabelle-operators.js";
import { isSource } from "./imports.js";
import { readDefinition } from "./isabelle-definitions.js";
import { closeBlock, inTarget, openBlock } from "./isabelle-locales.js";
import { annotatedIn, declareMixfix, mixfixIn, refuseMixfixes } from "./isabelle-mixfix.js";
import { statementTerm } from "./isabelle-statement.js";
import { type Command, commandsOf } from "./isabelle-words.js";
import { ISABELLE_DECLARATIONS, readIsabelleDeclaration } from "./own-types.js";
import type { SourceFile } from "./source-file.js";

const STATEMENTS = "lemma theorem corollary proposition schematic_goal schematic_lemma";
/** Commands that end the one before them, and say nothing that a statement depends on. */
const PASSED_OVER = `by proof apply using unfolding including supply sorry oops done qed subgoal termination lemmas declare
  text txt text_raw chapter section subsection subsubsection paragraph subparagraph value term thm find_theorems ML setup
  nitpick quickcheck sledgehammer try try0 private qualified instance interpretation global_interpretation sublocale
  datatype_compat code_pred code_datatype hide_type setup_lifting hide_fact export_code code_printing simproc_setup method inductive_cases inductive_simps fun_cases named_theorems`;

type Reader = (file: SourceFile, command: Command) => void;

const statement: Reader = (file, { keyword, words, at, text }) => {
  file.state(words.label() ?? (keyword || "lemma"), text, at, () => {
    const terms = text.replace(/\(\s*is\b[\s\S]*?("|›|\\<close>)\s*\)/g, "");
    if (keyword.startsWith("schematic") || (terms !== text && /\?\p{L}/u.test(terms)))
      throw new NotationError("its schematic variables stand for terms that are not known here", at);
    return statementTerm(words, at);
  });
};

/** Names that must not pass for variables or for the library's, though they have no value here. */
const opaque: Reader = (file, { keyword, words }) => {
  while (words.peek()?.word === "(") words.skipGroup("(", ")");
  while (words.peek()?.word.startsWith("'")) words.next();
  const names = [words.next()?.word ?? ""];
  for (let word = words.next(); word && word.word !== "where"; word = words.next()) {
    const follows = ["and", "|"].includes(word.word) || (word.word === "=" && keyword.endsWith("datatype"));
    if (follows || words.peek(1)?.word === "::") names.push(words.peek()?.word ?? "");
  }
  for (const name of names.map(plainName)) file.publish(name, file.standIn(name, `${keyword} is not supported`));
  refuseMixfixes(file, words.again());
};

const theory: Reader = (file, { words, text }) => {
  const name = words.next()?.word ?? "";
  const paths = /\bimports\b([\s\S]*?)(\bkeywords\b|\babbrevs\b|$)/.exec(text)?.[1].replace(/\(\*[\s\S]*?\*\)/g, "");
  for (const path of paths?.match(/[^\s"]+/g) ?? []) {
    const members = file.follow(path);
    if (!members && !isSource(name)) file.leaveUnread(path);
    const qualifier = path.split(/[./]/).at(-1);
    for (const [member, meaning] of members ?? []) {
      file.publish(member, meaning);
      if (!/[. ]/.test(member)) file.publish(`${qualifier}.${member}`, meaning);
    }
  }
  file.isLocal = true;
  file.publish(`theory ${name}`, { kind: "setting", words: [] });
  file.publish("this theory", { kind: "setting", words: [name] });
  file.isLocal = false;
};

const notation: Reader = (file, { words }) => {
  const isForPrinting = words.peek(1)?.word === "output" || words.peek(2)?.word === "output";
  words.skipGroup("(", ")");
  for (let more = !isForPrinting; more; more = words.accept("and") !== undefined) {
    const word = words.next();
    declareMixfix(file, word ? word.text.slice(word.from, word.to) : "", mixfixIn(words));
  }
};

/** The name goes back to the library, and the file's constant keeps its long name. */
const hide: Reader = (file, { words }) => {
  words.skipGroup("(", ")");
  for (let word = words.next(); word; word = words.next()) {
    const meaning = file.scope.get(word.word);
    if (!meaning) continue;
    file.publish(`${settingIn(file.scope, "this theory")?.[0]}.${word.word}`, meaning);
    file.forget(EMPTY_SCOPE.set(word.word, meaning));
  }
};

const READERS: ReadonlyMap<string, Reader> = new Map(
  Object.entries<Reader>({
    [PASSED_OVER]: () => {},
    [STATEMENTS]: statement,
    theory,
    "definition abbreviation fun primrec function": readDefinition,
    [ISABELLE_DECLARATIONS]: (file, command) => {
      const annotated = annotatedIn(command.words.again());
      for (const [name, rule] of annotated) declareMixfix(file, name, rule, true);
      command.words.notations = file.notations;
      readIsabelleDeclaration(file, command);
      for (const [name, rule] of annotated) declareMixfix(file, name, rule);
    },
    "codatatype typedef typedecl quotient_type coinductive": opaque,
    "consts axiomatization partial_function primcorec corec lift_definition": opaque,
    notation,
    syntax: (file, { words }) => refuseMixfixes(file, words, true),
    hide_const: hide,
    "instantiation overloading derive": (file, { text }) => {
      if (/ord|compare/.test(text)) for (const name of text.split(/\W+/)) noteOrderOn(name, file.scope);
      if (/\b(list|prod|option)\s*::[\s\S]*ord/.test(text)) file.leaveUnread("an instance of an order");
    },
    "no_notation no_syntax translations bundle open_bundle unbundle notepad syntax_consts": () => {},
  }).flatMap(([keywords, reader]) => keywords.split(/\s+/).map((keyword) => [keyword, reader] as const)),
);

const BLOCKS = ["context", "locale", "class", "experiment"];

/** `headless` text starts with a statement that lacks its keyword and name. */
export function readIsabelle(file: SourceFile, text: string, headless = false): SourceFile {
  const [start, ...commands] = commandsOf(
    text,
    (word) => READERS.has(word) || [...BLOCKS, "begin", "end"].includes(word),
  );
  const blocks: (string | undefined)[] = [];
  if (headless) statement(file, start);
  for (const [i, command] of commands.entries()) {
    const { keyword, words } = command;
    const isBlock = BLOCKS.includes(keyword);
    // The theory's own block stays open, and any other is open from its head on.
    const opens = keyword === "begin" && !["theory", ...BLOCKS].includes(commands[i - 1]?.keyword);
    if (opens) file.open();
    if (isBlock || opens) blocks.push(isBlock ? openBlock(file, command) : undefined);
    const ends = keyword === "end" ? blocks.length > 0 : isBlock && commands[i + 1]?.keyword !== "begin";
    if (ends) closeBlock(file, blocks.pop());
    const reader = READERS.get(keyword);
    if (reader) inTarget(file, words, () => reader(file, command));
  }
  return file;
}
