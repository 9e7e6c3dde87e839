// A node's relatives, on the paths that name them. Not in the formal sources.
import { take } from "../prelude/index.js";
import { type Path, type Tree, validPosition } from "./tree.js";

/** The path to the lowest common ancestor: the steps that both paths start with. */
export function commonAncestor(p: Path, q: Path): Path {
  return p.length > 0 && p[0] === q[0] ? [p[0], ...commonAncestor(p.slice(1), q.slice(1))] : [];
}

/** The paths to the children of the parent of `p`, from left to right. The root is its own only sibling. */
export function siblings<A>(t: Tree<A>, p: Path): readonly Path[] {
  if (p.length === 0) return [p];
  const from = (i: number): readonly Path[] => {
    const sibling = [...take(p.length - 1, p), i];
    return validPosition(t, sibling) ? [sibling, ...from(i + 1)] : [];
  };
  return from(0);
}
