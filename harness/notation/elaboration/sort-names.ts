// The names of sorts in a scope.
import { NotationError } from "../notation-error.js";
import { type SortFormer, substituted } from "../sorts/own-sorts.js";
import { type Sort, Unknown } from "../sorts/sort.js";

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
