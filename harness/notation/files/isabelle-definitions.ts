// `definition`, `abbreviation`, `fun`, `primrec` and `function`.
import { definitions } from "../../../spec/definitions.js";
import type { Operation } from "../core.js";
import { among, type SourceDefinition } from "../elaboration/define.js";
import { ownConstructor, patternKey } from "../elaboration/own-names.js";
import { sortKey } from "../elaboration/scope.js";
import { isBorrowed, specNamed } from "../library/index.js";
import { attempt, NotationError } from "../notation-error.js";
import { unify } from "../sorts/sort.js";
import { plainName } from "../syntax/isabelle-operators.js";
import type { Mixfix } from "../syntax/mixfix.js";
import { type Arm, bound, named, operandsOf, spineOf, type Term } from "../syntax/term.js";
import { declareMixfix, mixfixIn } from "./isabelle-mixfix.js";
import { propositions, sortOf, termOf } from "./isabelle-statement.js";
import type { Command, Word, Words } from "./isabelle-words.js";
import type { SourceFile } from "./source-file.js";

interface Head {
  readonly name: string;
  readonly signature?: Word;
  readonly mixfix?: Mixfix;
}

const written = ({ text, from, to }: Word): string => text.slice(from, to);
const firstName = (word: Word): string => /[\p{L}\d_'˚]+/u.exec(plainName(written(word)))?.[0] ?? "";

/** `f :: sort (mixfix) and g where`. Without it, the equation alone tells the name. */
function headsIn(words: Words): Head[] {
  const [first, second] = [words.peek(), words.peek(1)?.word ?? "-"];
  if (!first || !["::", "where", "(", "and"].includes(second)) return [];
  const heads: Head[] = [];
  do {
    const name = firstName(words.next() ?? first);
    const signature = words.accept("::") ? words.next() : undefined;
    heads.push({ name, signature, mixfix: mixfixIn(words) });
  } while (words.accept("and"));
  words.accept("where");
  return heads;
}

function equationIn(term: Term, heads: readonly Head[]): Arm & { readonly name?: string } {
  if (term.kind === "binder" && term.binder === "forall") return equationIn(term.body, heads);
  const [left, body] = operandsOf("eq", term) ?? operandsOf("iff", term) ?? [];
  if (!left) throw new NotationError("expected an equation", term.at);
  const patterns: Term[] = [];
  let head = left;
  for (; head.kind === "apply" && !head.spelling; head = head.head) patterns.unshift(...head.args);
  const { spelling } = head;
  const own = heads.find(({ name, mixfix }) =>
    spelling ? mixfix?.key === spelling.key : head.kind === "name" && head.name === name,
  );
  if (!own) throw new NotationError(`expected ${heads[0].name}`, left.at);
  return { name: own.name, patterns: [...(spelling?.args ?? []), ...patterns], body };
}

/** Equations as functions that match their arguments against each in turn. */
function definitionsOf(heads: readonly Head[], at: number, texts: readonly Word[]): SourceDefinition[] {
  const equations = texts.map((text) => equationIn(termOf(text), heads));
  return heads.map(({ name, signature }) => {
    const arms = equations.filter((equation) => equation.name === name);
    if (arms.length === 0) throw new NotationError("expected an equation", at);
    const parameters = arms[0].patterns.map((_, i) => ({ name: `argument ${i}`, at }));
    const value = bound("lambda", parameters, { kind: "match", subjects: parameters.map(named), arms, at });
    return { name, at, value, recursive: true, sort: signature && sortOf(signature) };
  });
}

/** The equations of `height_tree`, in an instance of a class, define its `height`. */
function asInstance({ scope }: SourceFile, head: Head, equations: readonly Word[]): Head {
  const name = equations.length > 0 ? firstName(equations[0]) : "";
  const type = head.name.startsWith(`${name}_`) ? head.name.slice(name.length + 1) : undefined;
  const isInstance = type && scope.has(sortKey("isabelle", type)) && isBorrowed("isabelle", name);
  return isInstance ? { ...head, name } : head;
}

/** An abbreviation of constructors, as `R l a r` for a red node, may stand in a pattern. */
function declarePattern(file: SourceFile, name: string, read: () => Arm): void {
  const arm = attempt(read);
  if (arm instanceof NotationError) return;
  const { head } = spineOf(arm.body);
  const parameters = arm.patterns.flatMap((pattern) => (pattern.kind === "name" ? pattern.name : []));
  const isBuilt = arm.body.spelling || (head.kind === "name" && ownConstructor(head.name, file.scope));
  if (isBuilt && parameters.length === arm.patterns.length)
    file.publish(patternKey(name), { kind: "abbreviation", parameters, term: arm.body, scope: file.scope });
}

/** The spec mirrors the theories of the source, and its definitions are decided where theirs range over all lists. */
function preferSpec(file: SourceFile, name: string): void {
  const [meaning, spec] = [file.scope.get(name), specNamed(name)];
  if (meaning?.kind !== "defined" || !spec || meaning.operation === spec || meaning.supplied.length > 0) return;
  const written = meaning.operation;
  const fits = (operation: Operation): boolean => unify(operation.sort(), written.sort());
  if (fits(spec)) file.publish(name, { ...meaning, operation: { ...spec, written } });
  else if (spec.mapped && fits(spec.mapped))
    file.publish(name, { ...meaning, operation: { ...spec, mapped: { ...spec.mapped, written } } });
}

export function readDefinition(file: SourceFile, { keyword, words, at }: Command): void {
  while (words.peek()?.word === "(") words.skipGroup("(", ")");
  const declared = headsIn(words);
  for (const { name, mixfix } of declared) declareMixfix(file, name, mixfix, true);
  words.notations = file.notations;
  const equations = propositions(words, "|");
  if (words.accept("for")) while (words.peek()) words.next();
  const heads: Head[] =
    declared.length > 0
      ? declared.map((head) => asInstance(file, head, equations))
      : equations.slice(0, 1).map((word) => ({ name: firstName(word) }));
  for (const [i, { name }] of heads.entries()) {
    file.define(name, equations.map(written).join(" "), () => {
      if (words.peek()) throw new NotationError("expected an equation", at);
      const all = definitionsOf(heads, at, equations);
      return among(all[i], all.toSpliced(i, 1));
    });
    if (definitions.some((row) => row.name === name && file.scope.has(`theory ${row.place}`))) preferSpec(file, name);
    if (keyword === "abbreviation") declarePattern(file, name, () => equationIn(termOf(equations[0]), heads));
  }
  for (const { name, mixfix } of heads) declareMixfix(file, name, mixfix);
}
