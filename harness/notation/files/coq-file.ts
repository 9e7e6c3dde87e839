// Reads a Coq file sentence by sentence. Whatever is no declaration or statement, such as a proof, is passed over.
import { isConstructor } from "../elaboration/names.js";
import { implicitSortKey } from "../elaboration/scope.js";
import { globalNamed } from "../library/index.js";
import { attempt, NotationError } from "../notation-error.js";
import { isSortName } from "../sorts/sort-terms.js";
import { CoqParser } from "../syntax/coq-parser.js";
import { type Excerpt, withoutComments } from "../syntax/lexer.js";
import { bound, spineOf, type Term } from "../syntax/term.js";
import { type Found, SourceFile } from "./source-file.js";

/** What follows a sentence's keyword. */
interface Sentence {
  readonly at: number;
  readonly rest: Excerpt;
  readonly text: string;
  /** The first name in it. */
  readonly name: string;
  readonly keyword: string;
}

type Reader = (file: SourceFile, sentence: Sentence) => void;

const OPENING =
  /[\s\-+*{}]*(?:#\[[^\]]*\]\s*)?(?:(?:Local|Global|Program|Polymorphic)\s+)*([A-Z]\w*(?:\s+(?:Types?|Scope)\b)?)/y;

const STATEMENTS = "Lemma|Theorem|Corollary|Proposition|Fact|Remark|Example|Conjecture";
/** A string, or the end of a sentence. A statement that starts a line ends one too, so that a lost dot cannot hide it. */
const SENTENCE_END = new RegExp(String.raw`"[^"]*"|(?<!\.)\.(?=\s|$)|\n(?=[ \t]*(?:${STATEMENTS})\s)|$`, "g");

function* sentencesOf(text: string): Generator<Sentence> {
  let from = 0;
  for (const { 0: mark, index: to } of text.matchAll(SENTENCE_END)) {
    if (mark.startsWith('"')) continue;
    OPENING.lastIndex = from;
    const [opening, keyword] = OPENING.exec(text) ?? [];
    if (opening && from + opening.length <= to) {
      const rest = { text, from: from + opening.length, to };
      const written = text.slice(rest.from, to);
      const name = /^\s*([\p{L}_][\p{L}\d_']*)/u.exec(written)?.[1] ?? "";
      yield { at: rest.from - keyword.length, rest, text: written, name, keyword: keyword.replace(/\s+/, " ") };
    }
    from = to + 1;
  }
}

function parsed<T>({ rest }: Sentence, read: (parser: CoqParser) => T): T {
  const parser = new CoqParser(rest);
  return parser.complete(read(parser));
}

const statement: Reader = (file, sentence) =>
  file.state(sentence.name, sentence.at, () =>
    parsed(sentence, (parser) => {
      parser.name();
      const term = bound("forall", parser.before(":", parser.bindings()), parser.expression());
      if (parser.accept(":=")) parser.expression();
      return term;
    }),
  );

const goal: Reader = (file, sentence) =>
  file.state("Goal", sentence.at, () => parsed(sentence, (parser) => parser.expression()));

const variables: Reader = (file, sentence) => {
  const bindings = attempt(() => parsed(sentence, (parser) => parser.openBindings()));
  if (!(bindings instanceof NotationError)) {
    for (const binding of bindings) file.declare(binding);
    return;
  }
  file.assume(sentence.name, sentence.text, () => {
    throw bindings;
  });
  for (const [, names] of sentence.text.matchAll(/(?:^|[({])([\w\s']+):/g)) {
    for (const name of names.trim().split(/\s+/))
      file.bind(name, { kind: "unreadable", reason: "has a declaration that cannot be read" });
  }
};

const hypothesis: Reader = (file, sentence) => {
  if (!sentence.name) return variables(file, sentence);
  file.assume(sentence.name, sentence.text, () =>
    parsed(sentence, (parser) => parser.before(":", parser.names()) && parser.expression()),
  );
};

const implicitSorts: Reader = (file, sentence) => {
  const bindings = attempt(() => parsed(sentence, (parser) => parser.openBindings()));
  for (const { name, sort } of bindings instanceof NotationError ? [] : bindings)
    file.bind(implicitSortKey(name), { kind: "sort", alias: sort });
};

function definedValue(sentence: Sentence): Term {
  return parsed(sentence, (parser) => parser.name() && parser.definiens(parser.bindings()));
}

const definition: Reader = (file, sentence) => {
  const { name, at, keyword } = sentence;
  const value = attempt(() => definedValue(sentence));
  const head = value instanceof NotationError ? undefined : spineOf(value).head;
  if (head?.kind === "name" && isSortName(head.name) && !globalNamed("coq", head.name)) {
    if (!isSortName(name)) file.publish(name, { kind: "sort", alias: value as Term });
  } else if (keyword === "Let" && !(value instanceof NotationError)) {
    file.bind(name, { kind: "abbreviation", parameters: [], term: value, scope: file.scope });
  } else {
    file.define(name, () => ({
      name,
      at,
      value: definedValue(sentence),
      recursive: ["Fixpoint", "Function"].includes(keyword),
    }));
  }
};

const notation: Reader = (file, sentence) => {
  const { name, text } = sentence;
  const redefined = /^\s*"\s*(\d+|\w+ (?:[-+*<=]|<=) \w+)\s*"/.exec(text);
  if (redefined) file.obstruct(`the notation "${redefined[1]}" has been given another meaning`);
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

/** A sort of the file's own is out of reach, unless it is one of the spec's with the same constructors. */
const inductive: Reader = (file, { name, text }) => {
  const constructors = [...text.matchAll(/(?::=|\|)\s*([A-Za-z][\w']*)/g)].map((found) => found[1]);
  const isKnown = (own: string): boolean =>
    isConstructor("coq", own) || ["Node", "Bnode", "Bleaf", "MkD"].includes(own);
  if (isSortName(name) && constructors.every(isKnown)) return;
  for (const own of [name, ...constructors])
    file.publish(own, { kind: "unreadable", reason: "belongs to an inductive type that the spec does not have" });
};

const axiom: Reader = (file, { name }) =>
  file.publish(name, { kind: "unreadable", reason: "is an axiom, which has no value" });

const OTHER_NUMBERS = /\b([RZQN]|ring|int)_scope\b/;

const READERS: ReadonlyMap<string, Reader> = new Map(
  Object.entries<Reader>({
    [STATEMENTS]: statement,
    Goal: goal,
    "Variable|Variables|Context": variables,
    "Hypothesis|Hypotheses": hypothesis,
    "Implicit Type|Implicit Types": implicitSorts,
    "Definition|Fixpoint|Function|Let": definition,
    Notation: notation,
    "Inductive|Variant|Record|Structure": inductive,
    "Axiom|Parameter": axiom,
    "Section|Module|Module Type": (file, { text }) => text.includes(":=") || file.open(),
    End: (file) => file.close(),
    "Open Scope": (file, { name }) => {
      if (name === "nat_scope") file.obstruct(undefined);
      else if (OTHER_NUMBERS.test(name)) file.obstruct(`${name} is open, and only natural numbers are supported`);
    },
    "Close Scope": (file, { name }) => OTHER_NUMBERS.test(name) && file.obstruct(undefined),
  }).flatMap(([keywords, reader]) => keywords.split("|").map((keyword) => [keyword, reader] as const)),
);

export function readCoq(text: string, allowsFree: (name: string) => boolean): readonly Found[] {
  const file = new SourceFile("coq", allowsFree);
  for (const sentence of sentencesOf(withoutComments(text))) READERS.get(sentence.keyword)?.(file, sentence);
  return file.found;
}
