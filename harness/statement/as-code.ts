// A lemma as code, for where no statement can be derived: each name in it is a variable, a source name, or explained.
import { inspect, types } from "node:util";
import type { Identifier, Pattern } from "acorn";
import { sampleCases } from "../lemmas/engine/case-arbitrary.js";
import type { Lemma } from "../lemmas/engine/lemma.js";
import { DEFAULT_SEED } from "../lemmas/engine/profile.js";
import type { Named } from "../lemmas/engine/result.js";
import { dedented, withoutBraces } from "../lemmas/engine/summary.js";
import { abbreviated } from "../lemmas/values/show.js";
import type { Variable } from "../lemmas/walk/formula.js";
import { Unknown } from "../notation/sorts/sort.js";
import type { Syntax } from "../notation/syntax/term.js";
import { declaredNames, type Member, type Place, references } from "./code/references.js";
import { sourceOf, valueAround } from "./code/source.js";
import { isLibrary, sourceNameOf } from "./code/vocabulary.js";
import { sortOfVariable } from "./names.js";
import { deferred, NotDerived } from "./not-derived.js";
import { SortWriter } from "./print/sorts.js";
import type { CodeStatement } from "./result.js";

/** Further helpers, and longer ones, are only named. */
const MOST_HELPERS = 8;
const MOST_LINES = 10;
const LONGEST_VALUE = 160;
const SAMPLES = 5;

const OPERATION = Symbol("operation");

const onlyUnpacks = (pattern: Pattern): boolean =>
  (pattern.type === "Identifier" && pattern.name === "_") ||
  (pattern.type === "ObjectPattern" && pattern.properties.every((part) => part.type === "Property" && part.shorthand));

class Listing {
  readonly helpers = new Map<string, unknown>();

  /** `operations` is what a conclusion's second parameter unpacks. */
  code(f: object, isPartOfLemma: boolean, operations?: object): string {
    const source = deferred(() => sourceOf(f));
    if (source instanceof NotDerived) return dedented(String(f));
    const { text, node } = source;
    const own = declaredNames(node);
    const offered = operations && node.params[1] ? declaredNames(node.params[1]) : new Set<string>();
    const start = isPartOfLemma && node.params.every(onlyUnpacks) ? node.body.start : 0;
    const end = start > 0 ? node.body.end : text.length;
    let [written, from] = ["", start];
    for (const { name, member } of references(node.body)) {
      if (name.start < from || (own.has(name.name) && !offered.has(name.name))) continue;
      const value = deferred(() =>
        offered.has(name.name) ? Reflect.get(operations as object, name.name) : valueAround(f, name.name),
      );
      const [shown, place] = this.explained(value, name, member, offered.has(name.name));
      written += text.slice(from, place.start) + shown;
      from = place.end;
    }
    return dedented(written + text.slice(from, end));
  }

  private explained(
    value: unknown,
    name: Identifier,
    member: Member | undefined,
    isOperation: boolean,
  ): [string, Place] {
    const isQualified = member !== undefined && isNamespace(value);
    const [meant, written, place] = isQualified
      ? [Reflect.get(value as object, member.key), member.key, member.place]
      : [value, name.name, name];
    const sourceName = sourceNameOf(meant);
    const isKnown = sourceName || meant instanceof NotDerived || isLibrary(meant as object) || written in globalThis;
    if (!isKnown && !this.helpers.has(written)) this.helpers.set(written, isOperation && !meant ? OPERATION : meant);
    return [sourceName ?? written, place];
  }

  /** Listing one helper may bring in others. */
  listed(): Named[] {
    const listed: Named[] = [];
    for (const [name, value] of this.helpers) listed.push({ name, text: this.helperText(value, listed.length) });
    return listed;
  }

  private helperText(value: unknown, before: number): string {
    if (value === OPERATION) return "(an operation of each subject)";
    if (typeof value !== "function")
      return abbreviated(inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY }), LONGEST_VALUE);
    if (/^class\b/.test(String(value))) return "(a class)";
    const lines = String(value).split("\n").length;
    if (lines > MOST_LINES) return `(a helper of ${lines} lines)`;
    return before < MOST_HELPERS ? this.code(value, false) : "(a helper)";
  }
}

/** A loader of TypeScript makes plain objects of modules. */
const isNamespace = (value: unknown): boolean =>
  types.isModuleNamespaceObject(value) ||
  Object.prototype.toString.call(value) === "[object Module]" ||
  (typeof value === "object" && value !== null && "__esModule" in value);

/** Each `.let` that defines one of the variables. The others only steer the generators. */
function definitionsOf({ stages }: Lemma, variables: readonly Variable[]): object[] {
  const defined = variables.filter((variable) => variable.defined);
  const sample = defined.length > 0 && sampleCases(stages, DEFAULT_SEED, SAMPLES, 1).find(({ thrown }) => !thrown);
  return stages.flatMap((stage) => {
    if (!sample || stage.kind !== "derived" || stage.free) return [];
    const given = stage.valuesFor(sample.values);
    return defined.some(({ name }) => name in given) ? [stage.valuesFor] : [];
  });
}

export function codeStatement(
  lemma: Lemma,
  variables: readonly Variable[],
  syntax: Syntax,
): Omit<CodeStatement, "reason"> {
  const [listing, sorts, generic] = [new Listing(), new SortWriter(syntax), new Unknown()];
  const free = variables.filter(({ defined }) => !defined);
  const definitions = definitionsOf(lemma, variables).map((define) => withoutBraces(listing.code(define, true)));
  const hypotheses = lemma.hypotheses.map(({ name, test }) => ({ name, text: listing.code(test, true) }));
  return {
    variables: free.map(({ name, sort }) => ({ name, text: sorts.text(sortOfVariable(sort, generic)) })),
    restricted: !lemma.walk,
    definitions,
    hypotheses,
    conclusion: lemma.statement?.conclusion ?? listing.code(lemma.conclusion, true, lemma.subjects.spec ?? {}),
    helpers: listing.listed(),
  };
}
