import { inventory } from "../../../oracles/inventory.js";
import type { LedgerEntry } from "./result.js";

const LEFT_OUT_BY_CLASS: Readonly<Record<string, string>> = {
  generic: "About lists, sets or numbers in general.",
  plumbing: "Proof machinery: an induction principle, unfolding rule, instance or second encoding.",
  definition: "A definition, not a lemma.",
};

const SECOND_ENCODING =
  "It serves the dependently typed trees, a second encoding of the dynamic bit vectors in dynamic_redblack.v.";

/** Where each name of the formal developments stands, given the ids stated and the reasons for omissions. */
export function ledgerOf(ids: Iterable<string>, omissions: Readonly<Record<string, string>>): LedgerEntry[] {
  const stated = new Set(ids);
  return inventory().map((entry) => {
    const id = `${entry.theory}.${entry.name}`;
    if (stated.has(id)) return { ...entry, status: "checked" };
    const reason =
      omissions[id] ??
      (entry.theory.startsWith("dynamic_dependent_") ? SECOND_ENCODING : LEFT_OUT_BY_CLASS[entry.class]);
    return reason ? { ...entry, status: "left out", reason } : { ...entry, status: "not yet stated" };
  });
}
