// Inner universal variables that nothing bounds, made variables of the statement so that the generators reach them.
import { argumentsOf, type Core, freeVariablesOf } from "../core.js";
import { type Statement, uniquelyNamed } from "../elaboration/statement.js";
import { COMPILER } from "../evaluation/compile.js";
import { isUnbounded } from "../evaluation/quantifiers.js";

/** `isAsserted` is false under a negation, where it is `exists` that speaks of every value. */
function freed(term: Core, isAsserted: boolean): Core {
  if (term.kind === "binder" && term.binder === (isAsserted ? "forall" : "exists")) {
    const body = freed(term.body, isAsserted);
    return isUnbounded(COMPILER, term) ? body : { ...term, body };
  }
  if (term.kind !== "call" || !argumentsOf(term, "andb", "orb", "negb", "implies", "implb")) return term;
  const deniesFirst = !argumentsOf(term, "andb", "orb");
  return { ...term, args: term.args.map((part, i) => freed(part, i === 0 && deniesFirst ? !isAsserted : isAsserted)) };
}

/** An equivalent statement. It has more variables only if there were such quantifiers. */
export function prenex(statement: Statement): Statement {
  const conclusion = freed(statement.conclusion, true);
  const variables = uniquelyNamed([...new Set([...statement.variables.values(), ...freeVariablesOf(conclusion)])]);
  return { ...statement, conclusion, variables };
}
