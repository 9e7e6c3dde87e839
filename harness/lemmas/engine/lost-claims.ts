// A claim is an object, so `&&`, `!`, `if` and `every` take a false one for true. This notices when one goes unread.
import { abbreviated, show } from "../values/show.js";
import type { Comparison } from "./comparison.js";

/** The false claims of the present case whose `holds` nothing has read; absent outside a case. */
let unread: Set<Comparison> | undefined;

/** The same claim, watched if it is false. */
export function watched(claim: Comparison): Comparison {
  const pending = unread;
  if (claim.holds || !pending) return claim;
  const watching: Comparison = {
    ...claim,
    get holds(): boolean {
      pending.delete(watching);
      return false;
    },
  };
  pending.add(watching);
  return watching;
}

/** Runs `build`, and gives the false claims that it made and did not read. One that is read later leaves the set then. */
export function withUnreadClaims<T>(build: () => T): [T, ReadonlySet<Comparison>] {
  const outer = unread;
  const own = new Set<Comparison>();
  unread = own;
  try {
    return [build(), own];
  } finally {
    unread = outer;
  }
}

/** Gives a function that excuses the claims built so far, for a conjunction that stops before it reaches them. */
export function excuseForEarlierClaims(): (() => void) | undefined {
  const pending = unread;
  if (!pending?.size) return undefined;
  const earlier = [...pending];
  return () => {
    for (const claim of earlier) pending.delete(claim);
  };
}

const ADVICE =
  "A claim is an object, which &&, ||, !, if, every and some take for true. " +
  "Write allOf(a, b) for a && b, forEvery(xs, f) for xs.every(f), and claim.holds wherever a boolean is meant";

const LONGEST_SIDE = 80;

export function describeLoss({ left, relation, right, part }: Comparison): string {
  const [l, r] = [left, right].map((side) => abbreviated(show(side), LONGEST_SIDE));
  const claim = [relation && `${l} ${relation} ${r}`, part && `(${part})`].filter(Boolean).join(" ");
  return `the false claim ${claim} was built and then lost. ${ADVICE}`;
}

/** A call of a claim's builder, as written or as a compiler rewrites it: `equal(` or `(0, harness.equal)(`. */
const BUILDER_CALL = /\b(equal|differ|atMost|less|iff|forEvery|allOf)\)?\(/g;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[\s\S]*?\*\//g;

/** `claim || other` gives the claim even when it is false, and leaves no trace but in the function's own text. */
export function lostAlternative(code: object): string | undefined {
  const text = String(code).replace(STRING_OR_COMMENT, "");
  for (const call of text.matchAll(BUILDER_CALL)) {
    let end = call.index + call[0].length;
    for (let depth = 1; depth > 0 && end < text.length; end++) {
      depth += Number(text[end] === "(") - Number(text[end] === ")");
    }
    if (/^\s*\|\|/.test(text.slice(end))) return `what follows ${call[1]}(…) || is never tried. ${ADVICE}`;
  }
  return undefined;
}
