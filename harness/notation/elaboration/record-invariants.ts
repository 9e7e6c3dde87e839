// Coq's types whose constructors carry proofs. Not every value of the shape is one of the type, so a variable of the
// statement gets what the proofs say as a hypothesis, and no other variable may range over such a type.
import { type Core, call, type Operation, reference, type Variable } from "../core.js";
import { NotationError } from "../notation-error.js";
import { sortsWithin } from "../sorts/own-sorts.js";
import { type DataType, known, type Sort } from "../sorts/sort.js";

const invariants = new WeakMap<DataType, Operation>();

export const restrict = (data: DataType, invariant: Operation): unknown => invariants.set(data, invariant);

export function checkUnrestricted(sort: Sort, at: number): void {
  const data = sortsWithin(sort)
    .map((part) => known(part)?.data)
    .find((own) => own && invariants.has(own));
  if (data)
    throw new NotationError(
      `${data.name} holds proofs, so only a variable of the whole statement may range over it`,
      at,
    );
}

export function invariantsOf(variable: Variable): { readonly text: string; readonly core: Core }[] {
  const { name, sort, at } = variable;
  const { data, args = [] } = known(sort) ?? {};
  const invariant = data && invariants.get(data);
  for (const part of invariant ? [...args, ...data.variants.flatMap(({ fields }) => fields)] : [sort])
    checkUnrestricted(part, at);
  return invariant ? [{ text: `${name} : ${data.name}`, core: call(invariant, reference(variable)) }] : [];
}
