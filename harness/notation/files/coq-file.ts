// Reads a Coq file sentence by sentence. Whatever is no declaration or statement, such as a proof, is passed over.
import { implicitSortKey, type Scope } from "../elaboration/scope.js";
import { globalNamed } from "../library/index.js";
import { attempt, NotationError } from "../notation-error.js";
import { isProposition, isSortName } from "../sorts/sort-terms.js";
import { CoqParser } from "../syntax/coq-parser.js";
import { bound, spineOf, type Term } from "../syntax/term.js";
import { inductives } from "./coq-inductive.js";
import { NAME, type Sentence, STATEMENTS, sentencesOf } from "./coq-sentences.js";
import { coqAlias } from "./coq-types.js";
import { STDLIB_SCOPE } from "./imports.js";
import { readCoqInductive } from "./own-types.js";
import { type Found, SourceFile } from "./source-file.js";

type Reader = (file: SourceFile, sentence: Sentence) => void;

function parsed<T>({ rest }: Sentence, read: (parser: CoqParser) => T): T {
  const parser = new CoqParser(rest);
  return parser.complete(read(parser));
}

const statement: Reader = (file, sentence) =>
  file.state(sentence.name, sentence.text, sentence.at, () =>
    parsed(sentence, (parser) => {
      if (/\bFail\s/.test(sentence.prefix)) throw new NotationError("it stands under Fail", sentence.at);
      parser.name();
      const term = bound("forall", parser.before(":", parser.bindings()), parser.expression());
      if (parser.accept(":=")) parser.expression();
      return term;
    }),
  );

const goal: Reader = (file, sentence) =>
  file.state("Goal", sentence.text, sentence.at, () => parsed(sentence, (parser) => parser.expression()));

const declaredNames = (text: string): string[] =>
  [...text.matchAll(/(?:^|[({;])([\p{L}\d_\s']+):/gu)].flatMap(([, names]) => names.trim().split(/\s+/));

const variables: Reader = (file, sentence) => {
  const bindings = attempt(() => parsed(sentence, (parser) => parser.openBindings()));
  if (!(bindings instanceof NotationError)) {
    for (const binding of bindings) file.declare(binding);
    return;
  }
  file.assume(sentence.name, sentence.text, () => {
    throw bindings;
  });
  for (const name of declaredNames(sentence.text))
    file.bind(name, { kind: "unreadable", reason: "has a declaration that cannot be read" });
};

const hypothesis: Reader = (file, sentence) => {
  if (!sentence.name) return variables(file, sentence);
  file.assume(sentence.name, sentence.text, () =>
    parsed(sentence, (parser) => parser.before(":", parser.names()) && parser.expression()),
  );
};

const implicitSorts: Reader = (file, sentence) => {
  const bindings = attempt(() => parsed(sentence, (parser) => parser.openBindings()));
  if (bindings instanceof NotationError) {
    for (const name of declaredNames(sentence.text))
      file.bind(implicitSortKey(name), { kind: "unreadable", reason: "has an implicit sort that cannot be read" });
  } else for (const { name, sort } of bindings) file.bind(implicitSortKey(name), { kind: "sort", alias: sort });
};

function definedValue(sentence: Sentence): Term {
  return parsed(sentence, (parser) => parser.name() && parser.definiens(parser.bindings()));
}

/** `Let name : P.` and `Definition name : P.` open a proof, as a lemma does. */
function statesProposition(sentence: Sentence): boolean {
  const sort = attempt(() =>
    parsed(sentence, (parser) => parser.name() && parser.before(":", parser.bindings()) && parser.expression()),
  );
  if (sort instanceof NotationError) return sentence.keyword === "Let" && !sentence.text.includes(":=");
  return isProposition(sort, () => "sort");
}

const definition: Reader = (file, sentence) => {
  const { name, at, keyword } = sentence;
  const value = attempt(() => definedValue(sentence));
  if (value instanceof NotationError && statesProposition(sentence)) return statement(file, sentence);
  const head = value instanceof NotationError ? undefined : spineOf(value).head;
  const alias = value instanceof NotationError ? undefined : coqAlias(name, value, file.scope);
  if (alias) {
    file.publish(...alias[0]);
  } else if (head?.kind === "name" && isSortName(head.name) && !globalNamed("coq", head.name)) {
    if (!/^(forest|dtree|deleted_dtree|bitseq)$/.test(name)) file.publish(name, { kind: "sort", alias: value as Term });
  } else if (keyword === "Let" && !(value instanceof NotationError)) {
    file.bind(name, { kind: "abbreviation", parameters: [], term: value, scope: file.scope });
  } else {
    file.define(name, sentence.text, () => ({
      name,
      at,
      value: definedValue(sentence),
      recursive: ["Fixpoint", "Function"].includes(keyword),
    }));
  }
  for (const [, other] of sentence.text.matchAll(new RegExp(String.raw`\bwith\s+(${NAME})[^|=]*:=`, "gu")))
    file.publish(other, file.standIn(other, "mutual recursion is not supported"));
};

/** The symbols of `"x <+> y"`: all but its variables, and without the quotes of those that look like names. */
function reserve(file: SourceFile, pattern: string): void {
  const symbols = pattern
    .split(/\s+/)
    .filter((part) => part && part !== ".." && !new RegExp(`^${NAME}$`, "u").test(part));
  file.reserve(symbols.map((symbol) => symbol.replace(/^'(.+)'$/, "$1")));
}

const notation: Reader = (file, sentence) => {
  const { name, text, keyword } = sentence;
  const pattern = /^\s*"([^"]*)"/.exec(text)?.[1];
  if (pattern) reserve(file, keyword === "Infix" ? `'${pattern.trim()}'` : pattern);
  if (!name) return;
  const read = attempt(() =>
    parsed(sentence, (parser) => ({ names: parser.before(":=", parser.names()), term: parser.expression() })),
  );
  if (read instanceof NotationError)
    file.bind(name, { kind: "unreadable", reason: `is a notation that cannot be read (${read.message})` });
  else
    file.bind(name, {
      kind: "abbreviation",
      parameters: read.names.slice(1).map((parameter) => parameter.name),
      term: read.term,
      scope: file.scope,
    });
};

const inductive: Reader = (file, sentence) => readCoqInductive(file, sentence, () => parsed(sentence, inductives));

/** An axiom about a section's variables is one of its hypotheses. */
const axiom: Reader = (file, sentence) => {
  if (file.variablesIn(sentence.text).length > 0) hypothesis(file, sentence);
  for (const name of [sentence.name, ...declaredNames(sentence.text.split(":")[0].concat(":"))])
    file.publish(name, { kind: "unreadable", reason: "is an axiom, which has no value" });
};

const opaque: Reader = (file, { name, keyword, text }) => {
  if (name && /:=|\bwhere\b/.test(text)) file.publish(name, file.standIn(name, `${keyword} is not supported`));
};

/** Scopes in which numerals and the signs of arithmetic keep their meaning. */
const HARMLESS_SCOPE = /^(list|seq|bool|type|core|fun|function|pair|form|big|program|signature|string|char|set)_scope$/;

function openScope(file: SourceFile, name: string): void {
  if (name === "nat_scope") file.obstruct(undefined);
  else if (!HARMLESS_SCOPE.test(name) && !file.scope.has(`scope ${name}`))
    file.obstruct(`${name} is open, and only natural numbers are supported`);
}

const imports: Reader = (file, { keyword, text }) => {
  const words = text.trim().split(/\s+/);
  const root = keyword === "From" ? `${words[0]}.` : "";
  const first = words.findIndex((word) => word === "Import" || word === "Export") + 1;
  if (first === 0 && ["From", "Require"].includes(keyword)) return;
  for (const name of words.slice(first)) {
    if (!root && file.unqualify(`${name}.`)) continue;
    if (/(^|\.)QArith(_base)?$/.test(name)) openScope(file, "Q_scope");
    if (/(^|\.)List$/.test(name)) for (const [own, meaning] of STDLIB_SCOPE) file.bind(own, meaning);
    if (/(^|\.)(seq|all_ssreflect)$/.test(name)) file.forget(STDLIB_SCOPE);
    file.import(root + name);
  }
};

function readers(): ReadonlyMap<string, Reader> {
  const qualifiers: string[] = [];
  const block: Reader = (file, { keyword, name, text }) => {
    if (/:=(?![^(]*\))/.test(text) && !/\bwith\b/.test(text)) return;
    qualifiers.push(keyword === "Section" || /^(Import|Export)$/.test(name) ? "" : `${name}.`);
    file.open();
  };
  const table = Object.entries<Reader>({
    [`${STATEMENTS.replace("?", "")}|Conjecture`]: statement,
    Goal: goal,
    "Variable|Variables|Context": variables,
    "Hypothesis|Hypotheses": hypothesis,
    "Implicit Type|Implicit Types": implicitSorts,
    "Definition|Fixpoint|Function|Let": definition,
    "Notation|Infix": notation,
    "Inductive|Variant|Record|Structure|CoInductive|Class": inductive,
    "Axiom|Axioms|Parameter|Parameters": axiom,
    "CoFixpoint|Equations|Instance|Coercion|Canonical": opaque,
    "From|Require|Import|Export|Include": imports,
    "Section|Module|Module Type": block,
    End: (file) => file.close(qualifiers.pop()),
    "Declare Scope": (file, { name }) => file.publish(`scope ${name}`, { kind: "sort" }),
    "Open Scope": (file, { name }) => openScope(file, name),
    "Close Scope": (file, { name }) => name === "nat_scope" || HARMLESS_SCOPE.test(name) || file.obstruct(undefined),
  });
  return new Map(table.flatMap(([keywords, reader]) => keywords.split("|").map((keyword) => [keyword, reader])));
}

export function readCoq(text: string, allowsFree: (name: string) => boolean, library: Scope): readonly Found[] {
  const file = new SourceFile("coq", allowsFree);
  const table = readers();
  for (const [name, meaning] of library) file.bind(name, meaning);
  for (const sentence of sentencesOf(text)) {
    const reader = table.get(sentence.keyword);
    if (/\b(Fail|Succeed)\s/.test(sentence.prefix) && reader !== statement) continue;
    for (const [, pattern] of sentence.text.matchAll(/\b(?:where|and)\s+"([^"]*)"\s*:=/g)) reserve(file, pattern);
    reader?.(file, sentence);
  }
  return file.found;
}
