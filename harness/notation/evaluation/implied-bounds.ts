// Predicates that bound their own argument: `{i. abs_is_lms T i}` is finite, though it states no bound.
import { argumentsOf, type Core } from "../core.js";
import { applying } from "../library/index.js";

const isIndexOf = (list: Core, i: Core): Core => applying("ltn", i, applying("size", list));

/** What the fact implies of the range of an argument. A file's own function of the same name implies nothing. */
export function boundsImpliedBy(fact: Core): Core[] {
  const lms = argumentsOf(fact, "abs_is_lms");
  if (lms) return [isIndexOf(lms[0], lms[1])];
  const [tree, path] = argumentsOf(fact, "valid_position") ?? [];
  if (tree) return [applying("in_mem", path, applying("valid_positions", tree))];
  const [fallback, bits, position] = argumentsOf(fact, "nth") ?? [];
  if (fallback && argumentsOf(fallback, "false")) return [isIndexOf(bits, position)];
  // Past the end, every suffix is empty and of type S.
  const sides = argumentsOf(fact, "eq") ?? [];
  const [text, i] = sides.flatMap((side) => argumentsOf(side, "suffix_type") ?? []);
  return text && sides.some((side) => argumentsOf(side, "L_type")) ? [isIndexOf(text, i)] : [];
}
