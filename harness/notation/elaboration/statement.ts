// A statement taken apart as a lemma is: variables, hypotheses and a conclusion.
import { argumentsOf, type Core, freeVariablesOf, type Layer, type Variable } from "../core.js";
import { applying } from "../library/index.js";
import { MOST_VARIABLES } from "../limits.js";
import { attempt, NotationError, withinLimits } from "../notation-error.js";
import { closeRecord } from "../sorts/small-types.js";
import { BOOL, FEW, isSort, known, NAT, partsOf, type Sort, Unknown } from "../sorts/sort.js";
import { guardOf } from "../sorts/sort-terms.js";
import { bound, operandsOf, type Syntax, type Term } from "../syntax/term.js";
import { Context, erasedBy, namesHypothesis } from "./context.js";
import { Elaborator } from "./elaborator.js";
import { ownNotation, withOpen } from "./notation-scopes.js";
import { orderCaveats } from "./own-orders.js";
import { invariantsOf } from "./record-invariants.js";
import { type Closure, type Declared, type Scope, standingFor } from "./scope.js";

/** A hypothesis of the section around a statement. */
export interface Assumption {
  readonly name: string;
  /** The section variables that it speaks of. */
  readonly about: readonly Declared[];
  readonly content: Closure | NotationError;
}

export interface SourceStatement extends Closure {
  readonly name?: string;
  readonly syntax: Syntax;
  readonly assumptions: readonly Assumption[];
  readonly allowsFree: (name: string) => boolean;
}

export interface Hypothesis {
  readonly text: string;
  readonly core: Core;
}

/** What it takes to write a statement down again. */
export interface Written {
  readonly name: string;
  readonly scope: Scope;
  readonly layers: readonly Layer[];
  readonly conclusion: Core;
  /** The variables that it does not bind itself, and the section's hypotheses. */
  readonly outer: readonly Variable[];
  readonly assumed: readonly Hypothesis[];
  readonly sortVariables: readonly string[];
}

export interface Statement {
  readonly written: Written;
  readonly syntax: Syntax;
  /** By the names that reports give them, in the order in which they were written. */
  readonly variables: ReadonlyMap<string, Variable>;
  readonly hypotheses: readonly Hypothesis[];
  readonly conclusion: Core;
  readonly notes: readonly string[];
  /** Why a case that fails it may be no counterexample to what was written. */
  readonly caveats: readonly string[];
  /** The same under all the section's hypotheses, where some speak only of other variables. */
  readonly inWholeContext?: readonly Statement[];
  /** The same with items of a finite sort, over which every quantifier can be decided. */
  readonly onFewItems?: () => Statement;
  /** The statement before the library's functions took the place of the file's own. */
  readonly asWritten?: Statement;
  /** The statement whose hypotheses are those of its `written` layers, where this one has twins in them. */
  readonly beforeTwins?: Statement;
  /** What the text may mean instead, where its look does not tell. */
  readonly otherReading?: readonly Statement[];
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

export function opened(elaborator: Elaborator, source: Closure, hypotheses: Hypothesis[], layers: Layer[] = []): Core {
  const { term, scope } = source;
  const layer: Layer = { term };
  layers.push(layer);
  function assume(premise: Term | undefined, where: Scope): void {
    if (premise)
      hypotheses.push({
        text: oneLine(premise.text ?? "a premise"),
        core: elaborator.check({ term: premise, scope: where }, BOOL),
      });
    if (premise) layer.premise = hypotheses.at(-1);
  }
  const under = (inner: Term, where: Scope): Core =>
    opened(elaborator, { term: inner, scope: where }, hypotheses, layers);
  if (ownNotation(term, scope)) return elaborator.check(source, BOOL);
  const [premise, rest] = operandsOf("implies", term) ?? operandsOf("implb", term) ?? [];
  assume(premise, scope);
  if (premise) return under(rest, scope);
  if (term.kind === "let") return under(term.body, scope.set(term.name, standingFor({ term: term.value, scope })));
  if (term.kind !== "binder" || term.binder !== "forall") return elaborator.check(source, BOOL);
  const { binding, body } = term;
  const erased = erasedBy(binding, body, scope);
  if (erased) return under(body, scope.set(binding.name, erased));
  if (namesHypothesis(binding, scope)) {
    assume(binding.sort, scope);
    return under(body, scope.set(binding.name, { kind: "unreadable", reason: "is a proof, which has no value" }));
  }
  layer.variable = elaborator.context.bind(binding, scope, true);
  const inner = scope.set(binding.name, { kind: "variable", variable: layer.variable });
  assume(guardOf(binding), inner);
  return under(body, inner);
}

/** The variables and premises that a name such as `injective` hides become the statement's own. */
function unfolded(conclusion: Core, hypotheses: Hypothesis[], count = 1): Core {
  if (conclusion.kind === "binder" && conclusion.binder === "forall")
    return unfolded(conclusion.body, hypotheses, count);
  const [premise, rest] = argumentsOf(conclusion, "implies") ?? [];
  if (!premise || argumentsOf(rest, "false")) return conclusion;
  hypotheses.push({ text: `premise ${count} inside the conclusion`, core: premise });
  return unfolded(rest, hypotheses, count + 1);
}

/** The section's hypotheses that speak of the statement's variables, or of variables that those bring in. */
function sectionHypotheses(elaborator: Elaborator, assumptions: readonly Assumption[]): Hypothesis[] {
  const { declared, notes, caveats } = elaborator.context;
  const read = new Map<Assumption, Hypothesis[]>();
  const bears = (assumption: Assumption): boolean =>
    !read.has(assumption) &&
    (assumption.about.length === 0 || assumption.about.some((variable) => declared.has(variable)));
  for (let next = assumptions.find(bears); next; next = assumptions.find(bears)) {
    const { name, content } = next;
    if (content instanceof NotationError) {
      notes.add(`the section hypothesis ${name} could not be read and is left out: ${content.message}`);
      caveats.add(`it may not meet the section hypothesis ${name}`);
    }
    read.set(
      next,
      content instanceof NotationError
        ? []
        : [{ text: oneLine(content.term.text ?? name), core: elaborator.check(content, BOOL) }],
    );
  }
  return assumptions.flatMap((assumption) => read.get(assumption) ?? []);
}

/** Reads a section's hypothesis once, to learn whether it can be read and what it speaks of. A locale's `isClosed` over its free variables. */
export function assumption(
  syntax: Syntax,
  name: string,
  content: Closure,
  mentioned: readonly Declared[],
  isClosed = false,
): Assumption {
  const context = new Context(syntax, () => syntax === "isabelle");
  function check(): void {
    new Elaborator(context).check(content, BOOL);
    context.finish();
  }
  const fault = attempt(() => withinLimits(content.term.at, check));
  if (fault) return { name, about: mentioned, content: fault };
  const own = isClosed ? [...context.free.values()].map((free) => ({ name: free.name, at: free.at })) : [];
  const term = { ...bound("forall", own, content.term), text: content.term.text };
  return { name, about: [...context.declared.keys()], content: { ...content, term } };
}

export function uniquelyNamed(variables: readonly Variable[]): Map<string, Variable> {
  const named = new Map<string, Variable>();
  for (const variable of variables.toSorted((a, b) => a.at - b.at)) {
    let name = variable.name.replace("°", "");
    while (named.has(name) || name === "__proto__") name += "'";
    named.set(name, variable);
  }
  return named;
}

function read(source: SourceStatement): { readonly statement: Statement; readonly sorts: readonly Sort[] } {
  const context = new Context(source.syntax, source.allowsFree);
  const elaborator = new Elaborator(context);
  const own: Hypothesis[] = [];
  const layers: Layer[] = [];
  let conclusion = opened(elaborator, source, own, layers);
  // No case meets every hypothesis of a true `A -> B -> False`, so it is tested as `A -> ~ B`.
  const denied = argumentsOf(conclusion, "false") && own.pop();
  if (denied) conclusion = applying("negb", denied.core);
  const assumed = sectionHypotheses(elaborator, source.assumptions);
  const hypotheses = [...assumed, ...own];
  context.finish();
  conclusion = unfolded(conclusion, hypotheses);
  const variables = uniquelyNamed([
    ...new Set([...hypotheses.map(({ core }) => core), conclusion].flatMap(freeVariablesOf)),
  ]);
  hypotheses.unshift(...[...variables.values()].flatMap(invariantsOf));
  if (variables.size > MOST_VARIABLES) {
    throw new NotationError(`the statement has more than the limit of ${MOST_VARIABLES} variables`, source.term.at);
  }
  const [notes, caveats] = [
    [...context.notes],
    [...context.caveats, ...orderCaveats(context.variables.map(({ sort }) => sort))],
  ];
  const outer = [...uniquelyNamed([...context.declared.values(), ...context.free.values()]).values()];
  const { name = "statement", scope } = source;
  const written = { name, scope, layers, conclusion, outer, assumed, sortVariables: [...context.sortVariables.keys()] };
  const statement = { syntax: source.syntax, variables, hypotheses, conclusion, notes, caveats, written };
  return { statement, sorts: context.variables.flatMap(({ sort }) => partsOf(sort)) };
}

/**
 * The statement with a sort for each of its sort variables. In Coq notation items are first bits, and then naturals,
 * since some faults need three different items. Labels of trees, and all items in Isabelle notation, are naturals.
 */
function sortedInstances(source: SourceStatement): Statement[] {
  function instance(item: Sort): { readonly statement: Statement; readonly generic: boolean } {
    const { statement, sorts } = withinLimits(source.term.at, () => read(source));
    const labels = sorts
      .filter((sort) => isSort(sort, "tree"))
      .flatMap((tree) => known(tree)?.args.flatMap(partsOf) ?? []);
    const unknowns = sorts.filter((sort) => sort instanceof Unknown);
    const tested = [...statement.variables.values()].flatMap(({ sort }) => partsOf(sort));
    const generic = unknowns.filter((unknown) => !labels.includes(unknown) && tested.includes(unknown));
    for (const sort of sorts) closeRecord(sort);
    for (const unknown of unknowns) unknown.solution ??= generic.includes(unknown) ? item : NAT;
    return { statement, generic: generic.length > 0 };
  }
  const { statement, generic } = instance(source.syntax === "coq" ? BOOL : NAT);
  if (!generic) return [statement];
  const first = { ...statement, onFewItems: () => instance(FEW).statement };
  return source.syntax === "coq" ? [first, instance(NAT).statement] : [first];
}

/** Coq asks for `Z_scope` before it reads signs as those of the integers. Someone who jots a statement down does not. */
export function instancesOf(source: SourceStatement): Statement[] {
  const instances = attempt(() => inContext(source));
  if (!(instances instanceof NotationError)) return instances;
  if (source.syntax !== "coq" || !/found int\b|expected int\b/.test(instances.message)) throw instances;
  return inContext({ ...source, scope: withOpen(source.scope, "Z_scope") });
}

function inContext(source: SourceStatement): Statement[] {
  const instances = sortedInstances(source);
  const readable = source.assumptions.filter(({ content }) => !(content instanceof NotationError));
  if (readable.length === 0) return instances;
  const assumptions = readable.map((assumption) => ({ ...assumption, about: [] }));
  const whole = attempt(() => sortedInstances({ ...source, assumptions }));
  if (whole instanceof NotationError || whole[0].hypotheses.length === instances[0].hypotheses.length) return instances;
  return instances.map((instance) => ({ ...instance, inWholeContext: whole }));
}
