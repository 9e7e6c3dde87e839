// Fields that are proofs, as in `Record bv := { bits : seq bool; ok : size bits < 8 }`.
import { namesHypothesis } from "../elaboration/context.js";
import type { SourceType } from "../elaboration/declare-sorts.js";
import { define } from "../elaboration/define.js";
import { restrict } from "../elaboration/record-invariants.js";
import type { Scope } from "../elaboration/scope.js";
import { NotationError } from "../notation-error.js";
import { PROOF } from "../sorts/own-sorts.js";
import type { DataType } from "../sorts/sort.js";
import { applied, builtin, HOLE, joined, named, patternLambda, type Term } from "../syntax/term.js";

type Field = SourceType["variants"][number]["fields"][number];

/** `scope` has the type's name and parameters. */
export const isProofIn =
  (scope: Scope) =>
  (field: Field): boolean =>
    namesHypothesis(field, scope);

/** A proof keeps its place, so that patterns fit, and has one value. */
export const withProofsErased = (type: SourceType, scope: Scope): SourceType => ({
  ...type,
  variants: type.variants.map((variant) => ({
    ...variant,
    fields: variant.fields.map((field) =>
      isProofIn(scope)(field) ? { name: PROOF, at: field.at, sort: named({ name: "unit", at: field.at }) } : field,
    ),
  })),
});

/** Restricts the type to the values of which its proofs speak the truth. `scope` has its constructors too. */
export function restrictByProofs(data: DataType, { variants, at }: SourceType, scope: Scope): void {
  const isProof = isProofIn(scope);
  if (!variants.some(({ fields }) => fields.some(isProof))) return;
  const arms = variants.map((variant) => {
    const variables = variant.fields.map((field): Term => named({ name: field.binder ?? HOLE, at: field.at }));
    const claims = variant.fields.filter(isProof).map(({ sort }) => sort);
    return { patterns: [applied(named(variant), variables)], body: joined("andb", [builtin("true", at), ...claims]) };
  });
  const whole = named({ name: "the value", at });
  const value = patternLambda(whole, { kind: "match", subjects: [whole], arms, at });
  const meaning = define("coq", { name: data.name, at, value, recursive: false }, scope);
  if (meaning.kind !== "defined" || meaning.supplied.length + meaning.caveats.length > 0)
    throw new NotationError("its proofs speak of a section's variables, or of something that was not read", at);
  restrict(data, meaning.operation);
}
