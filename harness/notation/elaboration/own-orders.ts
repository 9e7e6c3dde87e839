// Isabelle's order on an own type is one that the theory declares. It is not read, and no other may stand in for it.
import { sortsWithin } from "../sorts/own-sorts.js";
import { type DataType, known, NAT, type Sort } from "../sorts/sort.js";
import { type Scope, sortKey } from "./scope.js";

const ordered = new WeakSet<DataType>();

export function noteOrderOn(name: string, scope: Scope): void {
  const meaning = scope.get(sortKey("isabelle", name));
  const data = meaning?.kind === "sort" ? known(meaning.former?.sort ?? NAT)?.data : undefined;
  if (data) ordered.add(data);
}

export const orderCaveats = (sorts: readonly Sort[]): string[] =>
  sorts
    .flatMap(sortsWithin)
    .flatMap((sort) => known(sort)?.data ?? [])
    .filter((data) => ordered.has(data))
    .map(({ name }) => `the theory's order on ${name} is not read`);
