// `Notation`, `Infix`, `Reserved Notation` and `where`. One that cannot be read stops only the texts that use it.
import { type Meaning, settingIn } from "../elaboration/scope.js";
import { attempt, NotationError } from "../notation-error.js";
import { COQ_INFIXES, COQ_SUFFIXES, level } from "../syntax/coq-operators.js";
import { CoqParser } from "../syntax/coq-parser.js";
import { type Excerpt, whole } from "../syntax/lexer.js";
import { keyOf, type Mixfix, stepKeys } from "../syntax/mixfix.js";
import { named, spineOf, type Term } from "../syntax/term.js";
import { NAME } from "./coq-sentences.js";
import type { SourceFile } from "./source-file.js";

const VARIABLE = new RegExp(`^${NAME}$`, "u");
const HEAD = /^\s*(?:"([^"]*)"|([^":]*))\s*(?::=)?/;
const MODIFIERS = new RegExp(
  String.raw`\(\s*(?:(?:${NAME}\s*,?\s*){0,9}(?:at (?:next )?level|in custom)|only (?:parsing|printing)|format\s*"|(?:left|right|no) associativity|${NAME} (?:name|ident|binder|pattern)\s*[,)])`,
  "u",
);

const PREFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({ "-": level(35), "~~": level(35), "~": level(75), "/": level(35) }),
);

interface Written {
  /** The variables, and the symbols without their quotes. */
  readonly words: readonly { readonly text: string; readonly isVariable: boolean }[];
  readonly body: Excerpt;
  readonly modifiers: string;
  readonly scope: string;
}

function takenApart(excerpt: Excerpt, isInfix: boolean): Written {
  const text = excerpt.text.slice(excerpt.from, excerpt.to);
  const [head = "", quoted, bare = ""] = HEAD.exec(text) ?? [];
  const scope = /:\s*(\w+)\s*$/.exec(text.slice(head.length));
  const rest = text.slice(head.length, head.length + (scope?.index ?? text.length));
  const length = MODIFIERS.exec(rest)?.index ?? rest.length;
  const pattern = isInfix ? `x '${quoted?.trim()}' y` : (quoted ?? bare);
  const words = pattern
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => ({ text: word.replace(/^'(.+)'$/, "$1"), isVariable: VARIABLE.test(word) }));
  const from = excerpt.from + head.length;
  return {
    words,
    body: { ...excerpt, from, to: from + length },
    modifiers: rest.slice(length).replace(/"[^"]*"/g, ""),
    scope: scope?.[1] ?? "",
  };
}

const keyFor = ({ words }: Written): string => keyOf(words.map(({ text, isVariable }) => (isVariable ? 0 : text)));
const variablesOf = ({ words }: Written): string[] =>
  words.filter(({ isVariable }) => isVariable).map(({ text }) => text);
const textOf = ({ text, from, to }: Excerpt): string => text.slice(from, to);

function termIn(excerpt: Excerpt): Term | NotationError {
  return attempt(() => {
    const parser = new CoqParser(excerpt);
    return parser.complete(parser.expression());
  });
}

function ruleFor(written: Written, modifiers: string): Mixfix | undefined {
  const { words } = written;
  const usual = COQ_INFIXES.get(words[1]?.text ?? "");
  const given = /(?:^\(|,)\s*at level (\d+)/.exec(modifiers)?.[1];
  const isClosed = !words[0].isVariable && !words[words.length - 1].isVariable;
  const power = given
    ? level(Number(given))
    : isClosed
      ? level(0)
      : words[0].isVariable
        ? usual?.power
        : PREFIXES.get(words[0].text);
  if (power === undefined) return undefined;
  const parts = words.map(({ text, isVariable }, i): string | number => {
    if (!isVariable) return text;
    const own = new RegExp(String.raw`[(,]\s*${text}(?:\s*,\s*${NAME})* at (?:level (\d+)|next level)`, "u").exec(
      modifiers,
    );
    if (own?.[1]) return level(Number(own[1]));
    if (i === 0) return power;
    if (i === words.length - 1) return /right assoc/.test(modifiers) ? power : power + 1;
    // An operand ends before the next symbol, also where that is an operator.
    const next = COQ_INFIXES.get(words[i + 1].text);
    return own ? power + 1 : Math.max(next ? next.power + 1 : 0, i === 2 && usual ? usual.rightPower : 0);
  });
  return { key: keyFor(written), parts, power };
}

const isInGrammar = ({ words }: Written, rule?: Mixfix): boolean =>
  words[0].isVariable &&
  (words.length === 2
    ? COQ_SUFFIXES.has(words[1].text)
    : words.length === 3 &&
      words[2].isVariable &&
      COQ_INFIXES.get(words[1].text)?.power === rule?.power &&
      rule !== undefined);

/** Whether it gives brackets or a chain of signs the meaning that they have here anyway, as the libraries' own files do. */
function restates(file: SourceFile, written: Written): boolean {
  if (keyFor(written) === "[1, _ ]") return true;
  const example = written.words
    .map(({ text }) => text)
    .join(" ")
    .replace("[ ::", "[::")
    .replace(/([;,]) \.\. [;,]/, "$1");
  const usual = [...variablesOf(written), "fun", "seq", "map", "filter", "flatten", "leqif", "B", "_"];
  const isUsual = (name: string): boolean =>
    usual.includes(name) || (["nil", "cons"].includes(name) && !file.scope.has(name));
  const names = textOf(written.body).match(new RegExp(NAME, "gu")) ?? [];
  return (
    written.words.length > 1 &&
    names.every(isUsual) &&
    !(termIn(whole(example)) instanceof NotationError) &&
    !(file.scope.has("cons") && example.startsWith("["))
  );
}

function meaningFor(file: SourceFile, parameters: readonly string[], body: Excerpt, isLate: boolean): Meaning {
  const term = termIn({ ...body, notations: file.notations });
  const binders = textOf(body).match(/\b(fun|forall|exists|let)\b[^,]*?(=>|,|:=)|\|[^|]*<-/g) ?? [];
  const binds = binders.some((binder) =>
    binder.match(new RegExp(NAME, "gu"))?.some((name) => parameters.includes(name)),
  );
  const fault = term instanceof NotationError ? term.message : "it binds a variable";
  if (term instanceof NotationError || binds)
    return { kind: "unreadable", reason: `is a notation that cannot be read (${fault})` };
  return { kind: "abbreviation", parameters, term, scope: isLate ? undefined : file.scope };
}

/** `[ x ; .. ; y ] := (C x .. (C y N) ..)`. Says whether it has that form. */
function declareRepeated(file: SourceFile, written: Written): boolean {
  const { words, body, scope } = written;
  const [open, separator, last, close] = [words[0], words[2], words.at(-2), words.at(-1)];
  const inner = termIn({ ...whole(/\.\.([\s\S]*)\.\./.exec(textOf(body))?.[1] ?? ""), notations: file.notations });
  if (inner instanceof NotationError || !last || !close || open.isVariable || close.isVariable) return false;
  const { head, args } = spineOf(inner);
  const end = args.at(-1);
  if (!end || words.some((word, i) => i > 0 && i < words.length - 1 && i % 2 === 0 && word.text !== separator.text))
    return false;
  const rest = [...args.slice(0, -1), named({ name: "the rest", at: 0 })];
  const step: Term = {
    kind: "apply",
    head,
    args: rest,
    at: 0,
    spelling: inner.spelling && { ...inner.spelling, args: rest },
  };
  const key = keyFor(written);
  const meanings = [
    { parameters: [last.text, "the rest"], term: step },
    { parameters: [], term: end },
  ].map((own): Meaning => ({ kind: "abbreviation", scope: file.scope, ...own }));
  for (const [i, own] of stepKeys(key).entries()) file.notate({ key: own, latest: meanings[i] }, scope);
  file.notate(
    {
      key,
      latest: meanings[0],
      rule: { key, parts: [open.text, 0, close.text], power: level(0), separator: separator.text },
    },
    scope,
  );
  return true;
}

const levelsKey = (written: Written): string => `levels of ${keyFor(written)}`;

export function reserveNotation(file: SourceFile, excerpt: Excerpt, isInfix: boolean): void {
  const written = takenApart(excerpt, isInfix);
  file.publish(levelsKey(written), { kind: "setting", words: [written.modifiers] });
}

/** `isLate` is for a `where` clause, whose body names what is about to be defined. */
export function declareNotation(file: SourceFile, excerpt: Excerpt, isInfix = false, isLate = false): void {
  const written = takenApart(excerpt, isInfix);
  const { words, body, scope } = written;
  if (words.length === 0 || /only printing/.test(written.modifiers)) return;
  if (!/^\s*"/.test(textOf(excerpt))) {
    file.bind(words[0].text, meaningFor(file, variablesOf(written).slice(1), body, isLate));
    return;
  }
  const key = keyFor(written);
  if (/at level/.test(written.modifiers)) reserveNotation(file, excerpt, isInfix);
  const rule = ruleFor(written, settingIn(file.scope, levelsKey(written))?.[0] ?? written.modifiers);
  const isKnown = isInGrammar(written, rule);
  const isRepeated = words.some(({ text }) => text === "..");
  if ((!isKnown && restates(file, written)) || (isRepeated && declareRepeated(file, written))) return;
  const latest = meaningFor(file, isInfix ? [] : variablesOf(written), body, isLate);
  if (isKnown || (rule && !isRepeated && !/in custom/.test(written.modifiers))) {
    file.notate({ key, latest, rule: isKnown ? undefined : rule }, scope);
    return;
  }
  file.notate({
    key,
    latest,
    refused: words.filter(({ text, isVariable }) => !isVariable && text !== "..").map(({ text }) => text),
  });
}
