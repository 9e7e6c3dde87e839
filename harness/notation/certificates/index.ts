// A counterexample as a lemma that the prover itself checks by computation.
import type { Frame } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { libraryByLook, MATHCOMP_IMPORT } from "../files/imports.js";
import { unlessTooHard } from "../values/meter.js";
import { coqCertificate } from "./coq.js";
import { instanceAt } from "./instance.js";
import { isabelleCertificate } from "./isabelle.js";
import { UNCHECKABLE } from "./literals.js";

const LONGEST_CERTIFICATE = 20_000;

/** Where this is in doubt, the lemma is written so that it is checked with either library. */
function isMathComp({ syntax, written: { scope, layers } }: Statement): boolean {
  const text = layers.map(({ term }) => term.text ?? (term.kind === "binder" ? term.binding.sort?.text : "")).join(" ");
  const hasLook = libraryByLook(`${text} length`) === "mathcomp" && /[[%\\~=.]|\b(seq|bitseq)\b/.test(text);
  return syntax === "coq" && scope.get("nth")?.kind !== "imported" && (scope.has(MATHCOMP_IMPORT) || hasLook);
}

/** There is none where a part of the statement does not compute, or cannot be given values where it stands. */
export function certificateOf(statement: Statement, frame: Frame): string | undefined {
  const original = statement.beforeTwins ?? statement;
  // The search may have freed inner variables, which the text as written gives no place to.
  if (original.conclusion !== original.written.conclusion || statement.variables !== original.variables)
    return undefined;
  try {
    const text = unlessTooHard(() => {
      const instance = instanceAt(original, frame, isMathComp(statement));
      return statement.syntax === "coq" ? coqCertificate(instance) : isabelleCertificate(instance);
    });
    return text && text.length <= LONGEST_CERTIFICATE ? text : undefined;
  } catch (thrown) {
    if (thrown === UNCHECKABLE) return undefined;
    throw thrown;
  }
}
