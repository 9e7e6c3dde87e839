// The commands of either prover that declare types and inductive predicates.
import type { Meanings } from "../elaboration/declare-sorts.js";
import { type Meaning, type Scope, sortKey } from "../elaboration/scope.js";
import { NotationError } from "../notation-error.js";
import { plainName } from "../syntax/isabelle-operators.js";
import type { Syntax } from "../syntax/term.js";
import type { Inductive } from "./coq-inductive.js";
import type { Sentence } from "./coq-sentences.js";
import { coqTypeMeanings } from "./coq-types.js";
import { inductiveMeanings } from "./isabelle-inductive.js";
import { datatypeMeanings, recordMeanings, synonymMeanings } from "./isabelle-types.js";
import type { Command, Words } from "./isabelle-words.js";
import type { SourceFile } from "./source-file.js";

const NAME = String.raw`[\p{L}_][\p{L}\d_'˚]*`;

const namesAfter = (mark: string, text: string, follower = ""): string[] =>
  [...text.matchAll(new RegExp(String.raw`(?:${mark})\s*"?(${NAME})"?(?=\s*${follower})`, "gu"))].map(
    ([, name]) => name,
  );

interface Names {
  readonly sorts: readonly string[];
  readonly constructors: readonly string[];
  readonly others: readonly string[];
}

/** Where a declaration cannot be read, none of its names may pass for a variable or for the library's. */
function publish(file: SourceFile, syntax: Syntax, read: Meanings | NotationError, names: Names): void {
  const unreadable = (fault: NotationError): Meanings => {
    const meaning: Meaning = { kind: "unreadable", reason: `has a declaration that cannot be read (${fault.message})` };
    return [
      ...names.others.map((name) => [name, file.standIn(name, fault.message)] as const),
      ...names.sorts.map((name) => [sortKey(syntax, name), meaning] as const),
      ...names.constructors.map((name) => [name, { ...meaning, isConstructor: true }] as const),
    ];
  };
  for (const [name, meaning] of read instanceof NotationError ? unreadable(read) : read) file.publish(name, meaning);
}

export function readCoqInductive(
  file: SourceFile,
  { name, text, rest, keyword }: Sentence,
  parse: () => Inductive[],
): void {
  const read = file.declared(text, () => {
    if (/^(CoInductive|Class)$/.test(keyword)) throw new NotationError(`${keyword} is not supported`, rest.from);
    return coqTypeMeanings(parse(), file.scope, /\bdtree\b/.test(rest.text));
  });
  publish(file, "coq", read, {
    sorts: [name, ...namesAfter(String.raw`\bwith\b`, text, "[^|=]*:=")],
    constructors: namesAfter(String.raw`:=|(?<!\|)\|`, text),
    others: /:=[^|]*\{[^|]*\}\s*$/.test(text) ? namesAfter("[{;]", text.slice(text.indexOf(":="))) : [],
  });
}

const ISABELLE_READERS: Readonly<Record<string, (words: Words, scope: Scope) => Meanings>> = {
  datatype: datatypeMeanings,
  record: recordMeanings,
  type_synonym: synonymMeanings,
  inductive: (words, scope) => inductiveMeanings(words, scope, false),
  inductive_set: (words, scope) => inductiveMeanings(words, scope, true),
};

export const ISABELLE_DECLARATIONS: string = Object.keys(ISABELLE_READERS).join(" ");

export function readIsabelleDeclaration(file: SourceFile, { keyword, words, text }: Command): void {
  const isPredicate = keyword.startsWith("inductive");
  const read = file.declared(isPredicate ? text : "", () => {
    return ISABELLE_READERS[keyword](words, file.scope);
  });
  const bare = plainName(text).replace(/"(?![\w']+"\s*(=|::))[^"]*"/g, " ");
  const heads = isPredicate
    ? namesAfter(String.raw`^\s*(?:\([^)]*\))?|\band\b`, bare.split(/\b(?:where|for)\b/)[0])
    : [];
  publish(file, "isabelle", read, {
    sorts: isPredicate ? [] : namesAfter(String.raw`^|[\s)]`, bare, "="),
    constructors: keyword === "datatype" ? namesAfter(String.raw`[=|]\s*(?:${NAME}\s*:)?`, bare) : [],
    others: isPredicate ? heads : namesAfter(String.raw`[\s(]`, bare, ":"),
  });
}
