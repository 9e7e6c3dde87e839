// What each name of a lemma stands for: a free variable, or what a `.let` defines.
import { deleted } from "../../spec/dynamic/definitions.js";
import type { SortShape } from "../../spec/sorts.js";
import type { Lemma } from "../lemmas/engine/lemma.js";
import type { Variable } from "../lemmas/walk/formula.js";
import { isGeneric } from "../lemmas/walk/sorts.js";
import { sortOfShape } from "../notation/sorts/shapes.js";
import { functionSort, known, partsOf, type Sort, Unknown } from "../notation/sorts/sort.js";
import { Arbitrary, type Evaluation } from "./code/evaluation.js";
import { isRecord } from "./code/values.js";
import { deferred, NotDerived, refuse } from "./not-derived.js";
import { rewritten, Term, variable } from "./terms/term.js";

const fieldsOf = (shape: SortShape): string => ("fields" in shape ? Object.keys(shape.fields).sort().join() : "");

/** Generic items share one sort. Whatever else is unknown, such as a function's signature, is found from its uses. */
export function sortOfVariable(shape: SortShape, generic: Sort): Sort {
  if (shape.kind === "record" && fieldsOf(shape) === fieldsOf(deleted)) return sortOfShape(deleted);
  if (shape.kind !== "function") return sortOfShape(shape, new Map([["a", generic]]));
  const part = (of: SortShape): Sort =>
    of.kind === "variable" && !isGeneric(of) ? new Unknown() : sortOfVariable(of, generic);
  return functionSort(shape.from.map(part), part(shape.to));
}

export class Names {
  readonly values: Record<string, unknown> = {};
  readonly defined = new Map<Term, Term>();
  /** Each free variable, with the table that the generators make it from, or else itself. */
  private readonly origins = new Map<Term, unknown>();
  /** The parts of a variable's sort that its values left open: they may be integers, say, or text. */
  private readonly open = new Map<Term, Sort[]>();

  constructor(evaluation: Evaluation, lemma: Lemma, declared: readonly Variable[]) {
    const generic = new Unknown();
    for (const { name, sort } of declared.filter(({ defined }) => !defined)) {
      const free = variable(name, sortOfVariable(sort, generic));
      this.values[name] = free;
      this.origins.set(free, free);
      if (sort.kind !== "function")
        this.open.set(
          free,
          partsOf(free.sort).filter((part) => !known(part)),
        );
    }
    const awaited = new Set(declared.filter(({ defined }) => defined).map(({ name }) => name));
    for (const stage of lemma.stages) {
      if (stage.kind !== "derived" || stage.free) continue;
      const given = deferred(() => evaluation.callable(stage.valuesFor).call([{ ...this.values }]));
      if (given instanceof NotDerived) for (const name of awaited) this.values[name] = given;
      for (const [name, value] of Object.entries(isRecord(given) ? given : {})) {
        const isRedefined = name in this.values && !(this.values[name] instanceof NotDerived);
        this.values[name] = isRedefined ? new NotDerived(`${name} is defined twice`) : this.define(name, value);
        awaited.delete(name);
      }
    }
    // The values of one `.let` are built from each other, and each should be written once.
    const nameOf = new Map([...this.defined].map(([name, term]) => [term, name]));
    for (const [name, whole] of this.defined)
      this.defined.set(
        name,
        rewritten(whole, (part) => (part === whole ? undefined : nameOf.get(part))),
      );
  }

  /** Functions, relations, plain data and other names for a variable are written out where they are used. */
  private define(name: string, value: unknown): unknown {
    if (value instanceof Arbitrary) {
      const free = variable(name, value.sort);
      this.origins.set(free, value.table);
      return free;
    }
    if (!(value instanceof Term) || value.args.length === 0 || value.is("members") || value.is("graph")) return value;
    const defined = variable(name, value.sort);
    this.defined.set(defined, value);
    return defined;
  }

  /** The free variables of a finished statement that has these parts. */
  freeAmong(parts: ReadonlySet<Term>): Term[] {
    const free = [...this.origins.keys()].filter((each) => parts.has(each));
    if (new Set(free.map((each) => this.origins.get(each))).size < free.length)
      refuse("it speaks of one function or relation in two forms");
    const isOdd = (part: Sort): boolean => known(part)?.name === "record";
    const stray = free.find((each) => this.open.get(each)?.some(known) || partsOf(each.sort).some(isOdd));
    return stray ? refuse(`the notation has no sort for the values of ${stray.head}`) : free;
  }
}
