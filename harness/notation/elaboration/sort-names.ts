// The names of sorts in a scope.
import { NotationError } from "../notation-error.js";
import { type SortFormer, substituted } from "../sorts/own-sorts.js";
import { type Sort, Unknown } from "../sorts/sort.js";
import { isSortName } from "../sorts/sort-terms.js";
import { HOLE, operandsOf, spineOf, type Term } from "../syntax/term.js";
import type { Scope } from "./scope.js";

/** Whether a Coq term is a sort, such as `tree (nat * A)`. */
export function isSortTerm(term: Term, scope: Scope): boolean {
  const isPart = (part: Term): boolean => isSortTerm(part, scope) || (part.kind === "name" && part.name === HOLE);
  const operands = ["muln", "addn", "implies"].flatMap((name) => operandsOf(name, term) ?? []);
  if (operands.length > 0) return operands.every(isPart) && operands.some((part) => isSortTerm(part, scope));
  const { head, args } = spineOf(term);
  if (head.kind !== "name") return false;
  const meaning = scope.get(head.name);
  if (meaning?.kind === "sort") return true;
  if (args.length > 0) return isSortName(head.name) && meaning?.kind !== "variable" && args.every(isPart);
  return !meaning && isSortName(head.name) && /^(nat|bool|bitseq$|Prop$)/.test(head.name);
}

/** Arguments that are left out are the first: the variables of a section that is still open, or sorts to be inferred. */
export function formed(
  { parameters, sectional, sort }: SortFormer,
  written: readonly Sort[],
  variableNamed: (name: string) => Sort | undefined,
  at: number,
): Sort {
  const missing = parameters.length - written.length;
  if (missing < 0)
    throw new NotationError(`this sort takes ${parameters.length} argument(s), not ${written.length}`, at);
  const supplied = Array.from(
    { length: missing },
    (_, i) => (i < sectional.length && variableNamed(sectional[i])) || new Unknown(),
  );
  return substituted(sort, parameters, [...supplied, ...written]);
}
