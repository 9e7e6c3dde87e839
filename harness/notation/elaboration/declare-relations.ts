// A file's inductive predicates, as operations that are defined by rules.
import { type Call, type Core, conjunctsOf, freeVariablesOf, type Layer, type Operation, type Rule } from "../core.js";
import { NotationError } from "../notation-error.js";
import { BOOL, freshCopy, functionSort, isSort, known, resultOf, type Sort, Unknown, unify } from "../sorts/sort.js";
import { isUniverse } from "../sorts/sort-terms.js";
import type { Binding, Syntax, Term } from "../syntax/term.js";
import { Context } from "./context.js";
import type { Meanings } from "./declare-sorts.js";
import { Elaborator } from "./elaborator.js";
import type { Meaning, Scope } from "./scope.js";
import { type Hypothesis, opened } from "./statement.js";

/** Coq gives a predicate's arguments as `parameters`, and Isabelle may give its `sort`. */
export interface SourceRelation extends Binding {
  readonly parameters: readonly Binding[];
  /** The rules of predicates that are declared together may stand under any of them. */
  readonly rules: readonly { readonly name: string; readonly term: Term }[];
}

function signatureOf(context: Context, { parameters, sort }: SourceRelation, outer: Scope): Sort {
  if (sort) return context.sortOf(sort, outer);
  if (context.syntax === "isabelle") return new Unknown();
  let scope = outer;
  const from = parameters.flatMap((binding) => {
    if (!isUniverse(binding)) return [context.bind(binding, scope).sort];
    scope = scope.set(binding.name, { kind: "sort" });
    return [];
  });
  return functionSort(from, BOOL);
}

const arityOf = (sort: Sort): number => (isSort(sort, "->") ? 1 + arityOf(known(sort)?.args[1] ?? sort) : 0);

export function declareRelations(syntax: Syntax, group: readonly SourceRelation[], outer: Scope): Meanings {
  const sources = group.flatMap(({ rules }) => rules);
  const contextOfRule = (): Context => new Context(syntax, () => syntax === "isabelle");
  // A first reading finds the predicates' sorts, and the section variables that become their first arguments.
  const first = contextOfRule();
  const selves = group.map((source) => first.fresh(source.name, source.at, signatureOf(first, source, outer)));
  const provisional = outer.merge(selves.map((variable) => [variable.name, { kind: "variable", variable }] as const));
  for (const { term } of sources) {
    opened(new Elaborator(first), { term, scope: provisional }, []);
    first.free.clear();
  }
  first.finish();
  const used = [...first.declared].sort(([a], [b]) => a.binding.at - b.binding.at);
  const isSectional = used.length > 0 || [...first.sortVariables.keys()].some((name) => outer.has(name));
  const rules = group.map((): Rule[] => []);
  const operations = selves.map(({ name, at, sort: own }, i): Operation => {
    if (!unify(resultOf(own), BOOL)) throw new NotationError(`${name} is not a predicate`, at);
    const sort = functionSort(
      used.map(([, variable]) => variable.sort),
      own,
    );
    return {
      name,
      origin: "file",
      arity: arityOf(sort),
      sort: () => freshCopy(sort),
      run: { name, rules: rules[i], isSectional },
    };
  });
  const shared = { supplied: used.map(([declared]) => declared), notes: [...first.notes], caveats: [...first.caveats] };
  const meanings = operations.map((operation): [string, Meaning] => [
    operation.name,
    { kind: "defined", operation, ...shared },
  ]);
  for (const { name, term } of sources) {
    const [context, hypotheses, layers] = [contextOfRule(), [] as Hypothesis[], [] as Layer[]];
    const conclusion = opened(new Elaborator(context), { term, scope: outer.merge(meanings) }, hypotheses, layers);
    context.finish();
    const place = operations.findIndex((operation) => conclusion.kind === "call" && conclusion.operation === operation);
    if (place < 0) throw new NotationError(`a rule must conclude ${group[0].name}`, term.at);
    const premises: Core[] = hypotheses.flatMap(({ core }) => conjunctsOf(core));
    const variables = [...new Set([conclusion, ...premises].flatMap(freeVariablesOf))];
    rules[place].push({
      name,
      variables,
      premises,
      conclusion: conclusion as Call,
      layers,
      slots: context.variables.length,
    });
  }
  return meanings;
}
