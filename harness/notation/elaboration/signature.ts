import { functionSort, type Sort, Unknown } from "../sorts/sort.js";
import type { Term } from "../syntax/term.js";
import { type Context, erasedBy } from "./context.js";
import type { Scope } from "./scope.js";

/** What a function's text says of its sort. Its recursive calls need that before the body has been read. */
export function writtenSort(context: Context, value: Term, scope: Scope): Sort {
  if (value.kind === "typed") return context.sortOf(value.sort, scope);
  if (value.kind !== "binder" || value.binder !== "lambda") return new Unknown();
  const { binding, body } = value;
  const erased = erasedBy(binding, body, scope);
  if (erased) return writtenSort(context, body, scope.set(binding.name, erased));
  return functionSort(
    [binding.sort ? context.sortOf(binding.sort, scope) : new Unknown()],
    writtenSort(context, body, scope),
  );
}
