// Reads a Coq file sentence by sentence. Whatever is no declaration or statement, such as a proof, is passed over.
import { among, type SourceDefinition } from "../elaboration/define.js";
import { isSortTerm } from "../elaboration/erased-arguments.js";
import { scopeKey } from "../elaboration/notation-scopes.js";
import { implicitSortKey, type Scope, standingFor } from "../elaboration/scope.js";
import { attempt, NotationError } from "../notation-error.js";
import { isProposition } from "../sorts/sort-terms.js";
import { CoqParser } from "../syntax/coq-parser.js";
import { bound } from "../syntax/term.js";
import { equationsIn } from "./coq-equations.js";
import { closeScope, delimitScope, importModule, imports, openScope } from "./coq-imports.js";
import { inductives } from "./coq-inductive.js";
import { declareNotation, reserveNotation } from "./coq-notations.js";
import { NAME, type Sentence, STATEMENTS, sentencesOf } from "./coq-sentences.js";
import { coqAlias } from "./coq-types.js";
import { readCoqInductive } from "./own-types.js";
import type { SourceFile } from "./source-file.js";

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
    for (const binding of bindings) file.declare(binding, /^(Hypothes|Axiom)/.test(sentence.keyword));
    return;
  }
  file.assume(sentence.name, sentence.text, () => {
    throw bindings;
  });
  for (const name of declaredNames(sentence.text))
    file.bind(name, { kind: "unreadable", reason: "has a declaration that cannot be read" });
};

const implicitSorts: Reader = (file, sentence) => {
  const bindings = attempt(() => parsed(sentence, (parser) => parser.openBindings()));
  if (bindings instanceof NotationError) {
    for (const name of declaredNames(sentence.text))
      file.bind(implicitSortKey(name), { kind: "unreadable", reason: "has an implicit sort that cannot be read" });
  } else for (const { name, sort } of bindings) file.bind(implicitSortKey(name), { kind: "sort", alias: sort });
};

/** The functions of one sentence: several, where `with` joins them. */
function definitionsIn(sentence: Sentence): SourceDefinition[] {
  const recursive = /Fixpoint|Function/.test(sentence.keyword);
  return parsed(sentence, (parser) =>
    parser.separated("with", () => ({ ...parser.name(), value: parser.definiens(parser.bindings()), recursive })),
  );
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
  const { name, keyword, text } = sentence;
  const all = attempt(() => definitionsIn(sentence));
  if (all instanceof NotationError) {
    if (statesProposition(sentence)) return statement(file, sentence);
    const others = text.matchAll(new RegExp(String.raw`\bwith\s+(${NAME})[^|=]*:=`, "gu"));
    for (const own of [name, ...[...others].map(([, other]) => other)])
      file.define(own, text, () => definitionsIn(sentence)[0]);
    return;
  }
  const [{ value }] = all;
  // The spec has these sorts, with their section's parameter, unless the file's trees are its own.
  const isTheSpecs = /^(forest|dtree|deleted_dtree)$/.test(name) && /\b(b|deleted_b)?tree\b/.test(text);
  if (isTheSpecs && !["tree", "btree"].some((own) => file.scope.has(own))) return;
  const alias = coqAlias(name, value, file.scope);
  if (alias) {
    file.publish(...alias[0]);
  } else if (isSortTerm({ term: value, scope: file.scope })) {
    file.publish(name, { kind: "sort", alias: value });
  } else if (keyword === "Let") {
    file.bind(name, standingFor({ term: value, scope: file.scope }));
  } else {
    for (const own of all)
      file.define(own.name, text, () =>
        among(
          own,
          all.filter((other) => other !== own),
        ),
      );
  }
};

const equations: Reader = (file, { rest, text, ...sentence }) => {
  const from = rest.from + Number(text.startsWith("?"));
  const name = new RegExp(NAME, "u").exec(text)?.[0] ?? "";
  file.define(name, text, () =>
    parsed({ ...sentence, text, rest: { ...rest, from } }, (parser) => equationsIn(parser, file.scope)),
  );
};

const inductive: Reader = (file, sentence) => readCoqInductive(file, sentence, () => parsed(sentence, inductives));

/** An axiom about a section's variables is one of its hypotheses. */
const axiom: Reader = (file, sentence) => {
  if (file.variablesIn(sentence.text).length > 0) variables(file, sentence);
  for (const name of [sentence.name, ...declaredNames(sentence.text.split(":")[0].concat(":"))])
    file.publish(name, { kind: "unreadable", reason: "is an axiom, which has no value" });
};

const opaque: Reader = (file, { name, keyword, text }) => {
  if (name && /:=|\bwhere\b/.test(text)) file.publish(name, file.standIn(name, `${keyword} is not supported`));
};

function readers(): ReadonlyMap<string, Reader> {
  const blocks: { readonly module?: string; readonly isImported?: boolean }[] = [];
  const block: Reader = (file, { keyword, text }) => {
    const [, opening, name, alias] = /^\s*(?:(Import|Export)\s+)?([\w']*)\s*(?::=\s*([\w'.]+)\s*$)?/.exec(text) ?? [];
    const isWhole = /:=(?![^(]*\))/.test(text) && !/\bwith\b/.test(text);
    blocks.push(keyword === "Section" ? {} : { module: name, isImported: opening !== undefined });
    file.open();
    if (alias) importModule(file, alias);
    if (isWhole) end(file);
  };
  function end(file: SourceFile): void {
    const { module, isImported } = blocks.pop() ?? {};
    file.close(module && `${module}.`);
    if (module && isImported && !importModule(file, module)) file.leaveUnread(module);
  }
  const table = Object.entries<Reader>({
    [`${STATEMENTS.replace("?", "")}|Conjecture`]: statement,
    Goal: goal,
    "Variable|Variables|Context|Hypothesis|Hypotheses": variables,
    "Implicit Type|Implicit Types": implicitSorts,
    "Definition|Fixpoint|Function|Let|Let Fixpoint": definition,
    "Notation|Infix": (file, { rest, keyword }) => declareNotation(file, rest, keyword === "Infix"),
    "Reserved Notation|Reserved Infix": (file, { rest, keyword }) =>
      reserveNotation(file, rest, keyword.endsWith("Infix")),
    "Inductive|Variant|Record|Structure|CoInductive|Class": inductive,
    "Axiom|Axioms|Parameter|Parameters": axiom,
    Equations: equations,
    "CoFixpoint|Instance|Coercion|Canonical": opaque,
    "From|Require|Import|Export|Include": imports,
    "Section|Module|Module Type": block,
    End: end,
    "Declare Scope": (file, { name }) => file.publish(scopeKey(name), { kind: "setting", words: [] }),
    "Delimit Scope": delimitScope,
    "Open Scope": (file, { name }) => openScope(file, name),
    "Close Scope": (file, { name }) => closeScope(file, name),
  });
  return new Map(table.flatMap(([keywords, reader]) => keywords.split("|").map((keyword) => [keyword, reader])));
}

/** The notations of its `where` clause hold inside the sentence too. */
function readSentence(file: SourceFile, sentence: Sentence, reader: Reader): void {
  const { rest, text } = sentence;
  const marks = [...text.matchAll(/\b(?:where|and)(?=\s+"[^"]*"\s*:=)/g)];
  const clauses = marks.map(({ 0: word, index }, i) => ({
    ...rest,
    from: rest.from + index + word.length,
    to: rest.from + (marks[i + 1]?.index ?? text.length),
  }));
  for (const clause of clauses) declareNotation(file, clause, false, true);
  const own = text.slice(0, marks[0]?.index);
  reader(file, { ...sentence, text: own, rest: { ...rest, to: rest.from + own.length, notations: file.notations } });
  for (const clause of clauses) declareNotation(file, clause);
}

export function readCoq(file: SourceFile, text: string, library: Scope): SourceFile {
  const table = readers();
  file.isLocal = true;
  for (const [name, meaning] of library) file.bind(name, meaning);
  for (const sentence of sentencesOf(text)) {
    const reader = table.get(sentence.keyword);
    if (!reader || (/\b(Fail|Succeed)\s/.test(sentence.prefix) && reader !== statement)) continue;
    file.isLocal = /\bLocal\s|\blocal\b/.test(sentence.prefix);
    readSentence(file, sentence, reader);
  }
  return file;
}
