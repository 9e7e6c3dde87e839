// A counterexample as an Isabelle lemma: at these values the hypotheses hold, and the conclusion does not.
import { argumentsOf, type Core, type Layer, refersTo } from "../core.js";
import { relationOf } from "../evaluation/rule-plans.js";
import { isSort } from "../sorts/sort.js";
import { operandsOf, type Term } from "../syntax/term.js";
import { bracketed } from "../values/value-text.js";
import { isQuantified, reachedFrom } from "./computable.js";
import { type Instance, oneLine } from "./instance.js";
import { refuse, sortLiteral } from "./literals.js";

/** The code generator runs a quantifier over a set, or up to a natural. */
function isExecutable(term: Core): boolean {
  if (relationOf(term) || (term.kind === "call" && (term.operation.mapped || term.operation.name === "Least")))
    return false;
  if (term.kind !== "binder" || !isQuantified(term)) return true;
  const [guard] =
    (term.binder !== "collect" && argumentsOf(term.body, term.binder === "forall" ? "implies" : "andb")) || [];
  const bounds = isSort(term.variable.sort, "nat") ? ["member", "less", "less_eq"] : ["member"];
  return (
    guard !== undefined &&
    (argumentsOf(guard, ...bounds)
      ?.slice(0, 1)
      .some(refersTo(term.variable)) ??
      false)
  );
}

/** The framework's connectives, schematic variables and sort variables cannot stand in the lemma. */
const OUTER = /[⟹⋀≡⟦"]|==|!!|\[\||\\<(Longrightarrow|And|equiv|lbrakk)>|(?<![\p{L}\d_'>])['?]\p{L}/u;

function textOf(term: Term): string {
  if (term.text !== undefined) return oneLine(term.text);
  return (operandsOf("andb", term) ?? refuse()).map((part) => `(${textOf(part)})`).join(" ∧ ");
}

const premiseAt = ({ term }: Layer): Term[] => operandsOf("implies", term)?.slice(0, 1) ?? [];

export function isabelleCertificate({ statement, dialect, terms, literalOf }: Instance): string {
  const { name, layers, outer, assumed } = statement.written;
  const { own, defined } = reachedFrom(terms);
  const variables = [...outer, ...layers.flatMap(({ variable }) => variable ?? [])];
  const isSimple = new Set(variables.map((variable) => variable.name)).size === variables.length;
  const isWritten = [...statement.variables.values()].every((variable) => variables.includes(variable));
  if (![...own, ...defined].every(isExecutable) || !isSimple || !isWritten) refuse();
  const premises = [...assumed.map(({ text }) => text), ...layers.slice(0, -1).flatMap(premiseAt).map(textOf)];
  const facts = [...premises.map((text) => `(${text})`), `¬ (${textOf(layers[layers.length - 1].term)})`].join(" ∧ ");
  if (OUTER.test(facts) || layers.some(({ term }) => term.kind === "let")) refuse();
  const values = variables
    .toSorted((a, b) => a.at - b.at)
    .map(
      (variable) => `${variable.name} = (${bracketed(literalOf(variable))} :: ${sortLiteral(variable.sort, dialect)})`,
    );
  return `lemma ${name}_refuted: "${values.length > 0 ? `let ${values.join("; ")} in ` : ""}${facts}"\n  by eval`;
}
