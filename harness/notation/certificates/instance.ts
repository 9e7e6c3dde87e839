// A statement at one case: the text of its parts, and the literal of each variable.
import type { Core, Frame, Layer, Variable } from "../core.js";
import { smallValuesOf } from "../domains/domains.js";
import { implicitSortKey } from "../elaboration/scope.js";
import type { Statement } from "../elaboration/statement.js";
import { compileTruth } from "../evaluation/compile.js";
import { isSort, partsOf, resultOf, type Sort, Unknown } from "../sorts/sort.js";
import type { Term } from "../syntax/term.js";
import { unlessTooHard } from "../values/meter.js";
import { reachedFrom } from "./computable.js";
import { type Dialect, literal, refuse, Tabulated } from "./literals.js";

export interface Instance {
  readonly statement: Statement;
  readonly dialect: Dialect;
  readonly frame: Frame;
  /** The hypotheses and the conclusion. */
  readonly terms: readonly Core[];
  readonly literalOf: (variable: Variable, sort?: Term) => string;
}

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

export const anyValueOf = (sort: Sort): unknown => smallValuesOf(sort, 1)[0] ?? refuse();

export const wordsIn = (text: string): string[] => text.match(/[\p{L}_'][\p{L}\d_']*/gu) ?? [];

/** Inside a section, a definition is fixed to the section's variables, which no lemma there can give values. */
function isTiedToSection({ written: { scope, layers, outer } }: Statement, terms: readonly Core[]): boolean {
  const hasOpenSort = scope.some((meaning) => meaning.kind === "sort" && meaning.at !== undefined);
  const hasOpenVariable = outer.some(({ name }) => scope.get(name)?.kind === "declared");
  const isGeneric = (sort: Sort): boolean => partsOf(sort).some((part) => part instanceof Unknown);
  const calls = reachedFrom(terms).own.flatMap((term) =>
    term.kind === "call" && term.operation.origin !== "library" ? term.operation : [],
  );
  return (
    layers.length > 0 &&
    calls.some(({ name, sort }) => {
      const meaning = scope.get(name);
      return (
        meaning?.kind === "defined" &&
        ((hasOpenVariable && meaning.supplied.length > 0) || (hasOpenSort && isGeneric(sort())))
      );
    })
  );
}

export function instanceAt(statement: Statement, values: Frame, isMathComp: boolean): Instance {
  const { syntax, hypotheses, conclusion, written } = statement;
  const dialect = { syntax, isMathComp, scope: written.scope };
  const terms = [...hypotheses.map(({ core }) => core), conclusion];
  if (isTiedToSection(statement, terms)) refuse();
  const frame = values.slice();
  const variables = new Set([
    ...statement.variables.values(),
    ...written.layers.flatMap((layer: Layer) => layer.variable ?? []),
  ]);
  const tables = new Map<Variable, Tabulated>();
  for (const variable of variables) {
    const { sort, slot } = variable;
    frame[slot] ??= anyValueOf(sort);
    if (isSort(sort, "->")) frame[slot] = tables.set(variable, new Tabulated(sort, frame[slot])).get(variable)?.watched;
  }
  for (const term of terms) unlessTooHard(() => compileTruth(term)(frame.slice()));
  function literalOf(variable: Variable, given?: Term): string {
    const { name, sort, slot } = variable;
    const implicit = written.scope.get(implicitSortKey(name));
    const text = (given ?? (implicit?.kind === "sort" ? implicit.alias : undefined))?.text;
    const isProposition =
      syntax === "coq" && (text ? /\bProp\W*$|^relation\b/.test(text) : looksLikeProposition(variable, dialect));
    const table = tables.get(variable);
    if (table) return table.literal(dialect, anyValueOf, isProposition);
    return isProposition ? (frame[slot] ? "True" : "False") : literal(sort, frame[slot], dialect);
  }
  return { statement, dialect, frame, terms, literalOf };
}

/** Without SSReflect a boolean is no proposition, and by custom only the name tells which a variable is. */
export const looksLikeProposition = ({ name, sort }: Variable, { isMathComp }: Dialect): boolean =>
  !isMathComp && /^[A-Z]/.test(name) && isSort(resultOf(sort), "bool");
