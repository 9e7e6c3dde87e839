// Contexts, locales and type classes: the blocks of a theory.
import type { Meaning } from "../elaboration/scope.js";
import { globalNamed } from "../library/index.js";
import { attempt } from "../notation-error.js";
import { CLASS_OF_NATURALS } from "../syntax/isabelle-parser.js";
import { declareMixfix } from "./isabelle-mixfix.js";
import { fixes, propositions, termOf } from "./isabelle-statement.js";
import type { Command, Words } from "./isabelle-words.js";
import type { Block, SourceFile } from "./source-file.js";

const UNKNOWN_LOCALE = "it stands in a locale whose assumptions are not known here";

/** By a meaning in scope, so that an import brings its locales along. */
const LOCALES = new WeakMap<Meaning, Block>();
const localeKey = (name: string): string => `locale ${name}`;

function enter(file: SourceFile, name: string): void {
  const meaning = file.scope.get(localeKey(name));
  const locale = meaning && LOCALES.get(meaning);
  if (!CLASS_OF_NATURALS.test(name) && name !== "-") {
    if (locale) file.enter(locale);
    else file.obstruct(UNKNOWN_LOCALE);
  }
}

/** Ends a block. What a named one has added is kept for its next use. */
export function closeBlock(file: SourceFile, name?: string): void {
  const isLocale = name !== undefined && name !== "-" && !CLASS_OF_NATURALS.test(name);
  const block = file.close(isLocale ? `${name}.` : "");
  if (!isLocale) return;
  // A class, or an interpretation, may let its constants out under their short names.
  for (const [member, { kind }] of block.scope) {
    const isFree = block.obstacle || !(file.scope.has(member) || globalNamed("isabelle", member));
    if (isFree && ["defined", "unreadable"].includes(kind) && !/[. ]/.test(member))
      file.publish(member, { kind: "unreadable", reason: `belongs to ${name}, outside which it is not read` });
  }
  const meaning: Meaning = { kind: "setting", words: [] };
  LOCALES.set(meaning, block);
  file.publish(localeKey(name), meaning);
}

/** Runs the reader of a command inside the locale that its `(in name)` names. */
export function inTarget(file: SourceFile, words: Words, read: () => void): void {
  const name = words.peek()?.word === "(" && words.peek(1)?.word === "in" ? words.peek(2)?.word : undefined;
  if (name !== undefined) {
    words.skipGroup("(", ")");
    file.open();
    enter(file, name);
  }
  words.notations = file.notations;
  read();
  if (name !== undefined) closeBlock(file, name);
}

const ELEMENTS = ["fixes", "for", "assumes", "notes", "includes"];

function declareElements(file: SourceFile, words: Words, isLocale: boolean): void {
  for (let keyword = words.accept(...ELEMENTS); keyword; keyword = words.accept(...ELEMENTS)) {
    words.notations = file.notations;
    if (keyword === "fixes" || keyword === "for") {
      for (const binding of fixes(words, (name, rule) => declareMixfix(file, name, rule, true))) file.declare(binding);
    } else if (keyword === "assumes") {
      for (const word of propositions(words))
        file.assume("assumes", word.text.slice(word.from, word.to), () => termOf(word), isLocale);
    } else while (words.peek() && !ELEMENTS.includes(words.peek()?.word ?? "")) words.next();
  }
}

/** Opens `context`, `locale` or `class`, and gives the name under which it is to be closed. */
export function openBlock(file: SourceFile, { keyword, words }: Command): string | undefined {
  const nextName = (): string | undefined =>
    ELEMENTS.includes(words.peek()?.word ?? "for") ? undefined : words.next()?.word;
  const name = nextName();
  file.open();
  if (keyword === "context" && name) enter(file, name);
  for (let more = words.accept("="); more; more = words.accept("+")) enter(file, nextName() ?? "-");
  const fault = attempt(() => declareElements(file, words, keyword === "locale"));
  if (fault || keyword === "class" || words.peek()) file.obstruct(UNKNOWN_LOCALE);
  return name;
}
