// Isabelle's `datatype`, `record` and `type_synonym`.
import { declareRecord } from "../elaboration/declare-records.js";
import {
  declareAlias,
  declareTypes,
  isKnownAlready,
  type Meanings,
  meaningsOf,
  meaningsOfType,
  type SourceType,
  type SourceVariant,
} from "../elaboration/declare-sorts.js";
import type { Scope } from "../elaboration/scope.js";
import { discriminatorOf } from "../library/own-operations.js";
import { traversalsOf } from "../library/own-traversals.js";
import { NotationError } from "../notation-error.js";
import { IsabelleParser } from "../syntax/isabelle-parser.js";
import { applied, type Binding, type Term } from "../syntax/term.js";
import { sortOf } from "./isabelle-statement.js";
import type { Word, Words } from "./isabelle-words.js";

function fail(words: Words, expected: string): never {
  throw new NotationError(`expected ${expected}`, (words.peek() ?? words.peek(-1))?.from ?? 0);
}

const take = (words: Words, expected: string): Word => words.next() ?? fail(words, expected);

export const nameIn = (words: Words): Binding => new IsabelleParser(take(words, "a name")).name();

const expect = (words: Words, word: string): string => words.accept(word) ?? fail(words, `"${word}"`);

export function completed<T>(words: Words, read: T): T {
  return words.peek() ? fail(words, "the end of the declaration") : read;
}

/** The name in `name:`, if that comes next. */
function labelIn(words: Words): string | undefined {
  const label = words.peek(1)?.word === ":" ? nameIn(words).name : undefined;
  if (label) words.next();
  return label;
}

interface Head extends Binding {
  /** Each with the name of its set function, if one is given. */
  readonly parameters: readonly (Binding & { readonly label?: string })[];
}

/** `'a tree`, `('a, 'b) map` or `(items: 'a) tree`, after any options. */
function headIn(words: Words): Head {
  while (words.peek()?.word === "(" && /^(plugins|discs_sels|overloaded)$/.test(words.peek(1)?.word ?? ""))
    words.skipGroup("(", ")");
  const parameters: Head["parameters"][number][] = [];
  const isListed = words.accept("(");
  while (isListed ? !words.accept(")") : words.peek()?.word.startsWith("'")) {
    words.accept("dead");
    const label = labelIn(words);
    parameters.push({ ...nameIn(words), label });
    // The class only restricts the uses that the prover accepts.
    if (words.accept("::")) words.next();
    words.accept(",");
  }
  const head = { ...nameIn(words), parameters };
  words.skipGroup("(", ")");
  return head;
}

const seesField = (words: Words): boolean => words.peek()?.word === "(" && words.peek(2)?.word === ":";

function variantIn(words: Words): SourceVariant & { readonly test?: string } {
  const test = labelIn(words);
  const head = nameIn(words);
  const fields: SourceVariant["fields"][number][] = [];
  for (let word = words.peek(); word && !/^(\||and|for|where)$/.test(word.word); word = words.peek()) {
    if (seesField(words)) {
      const name = (words.next() && labelIn(words)) ?? "";
      fields.push({ name, at: word.from, sort: sortOf(take(words, "a sort")) });
      expect(words, ")");
    } else if (word.word === "(") words.skipGroup("(", ")");
    else fields.push({ name: "", at: word.from, sort: sortOf(take(words, "a sort")) });
  }
  return { ...head, fields, test };
}

interface Datatype extends Head, SourceType {
  readonly variants: readonly ReturnType<typeof variantIn>[];
  readonly mapName: string;
}

function datatypeIn(words: Words): Datatype {
  const head = headIn(words);
  expect(words, "=");
  const variants = [variantIn(words)];
  while (words.accept("|")) variants.push(variantIn(words));
  let mapName = `map_${head.name}`;
  for (let isListed = words.accept("for"); isListed && words.peek(1)?.word === ":"; ) {
    const [role, { name }] = [labelIn(words), nameIn(words)];
    if (role === "map") mapName = name;
  }
  // A selector's default is not read, so the selector stays unspecified there.
  if (words.accept("where")) while (words.peek() && words.peek()?.word !== "and") words.next();
  return { ...head, variants, mapName };
}

export function datatypeMeanings(words: Words, scope: Scope): Meanings {
  const types = [datatypeIn(words)];
  while (words.accept("and")) types.push(datatypeIn(words));
  const { family, caveats } = declareTypes("isabelle", types[0].parameters, completed(words, types), scope);
  if (/^(list|option|nat|SL_types)$/.test(types[0].name) && isKnownAlready("isabelle", family[0])) return [];
  return family.flatMap((data, i) => {
    const { name, variants, parameters, mapName } = types[i];
    const hasSelectors = variants.some(({ test, fields }) => test || fields.some((field) => field.name));
    const tests = variants.flatMap(({ test, name: own }, j) =>
      test || hasSelectors ? [discriminatorOf(data, data.variants[j], test ?? `is_${own}`)] : [],
    );
    const setNames = parameters.map(({ label }, j) => label ?? `set${parameters.length > 1 ? j + 1 : ""}_${name}`);
    const traversals = data.sectional.length > 0 ? [] : traversalsOf(data, mapName, setNames);
    const meanings = [...meaningsOfType("isabelle", data, caveats), ...meaningsOf([...tests, ...traversals], caveats)];
    return [...meanings, ...meanings.slice(1).map(([own, meaning]) => [`${name}.${own}`, meaning] as const)];
  });
}

export function synonymMeanings(words: Words, scope: Scope): Meanings {
  const { name, parameters } = headIn(words);
  expect(words, "=");
  const body = sortOf(take(words, "a sort"));
  words.skipGroup("(", ")");
  return declareAlias("isabelle", name, parameters, completed(words, body), scope);
}

/** `point +` or `"'a box" +`, and also `'a box +` without its quotes. */
function parentIn(words: Words): Term | undefined {
  const length = [1, 2].find((ahead) => words.peek(ahead)?.word === "+");
  if (!length) return undefined;
  const parts = Array.from({ length }, () => sortOf(take(words, "a sort")));
  words.next();
  return parts.reduce((argument, head) => applied(head, [argument]));
}

export function recordMeanings(words: Words, scope: Scope): Meanings {
  const head = headIn(words);
  expect(words, "=");
  const parent = parentIn(words);
  const fields: SourceVariant["fields"][number][] = [];
  while (words.peek()) {
    const field = nameIn(words);
    expect(words, "::");
    fields.push({ ...field, sort: sortOf(take(words, "a sort")) });
    words.skipGroup("(", ")");
  }
  return declareRecord({ ...head, parent, fields }, scope);
}
