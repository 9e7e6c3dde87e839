// Ties the reference that follows long histories in `conform` to the spec.
import {
  bitsOf,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  listOf,
  nat,
  theory,
  tupleOf,
  upTo,
} from "../../harness/index.js";
import { SpecEditableBits } from "../../oracles/references/by-spec/bits.js";
import { ReferenceEditableBits } from "../../oracles/references/editable-bits.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

type Update = [op: "insert" | "delete" | "set" | "truncate", place: number, bit: number];

const updates = listOf(tupleOf<Update>(elementOf(["insert", "delete", "set", "truncate"]), nat, upTo(1)), {
  minLength: 1,
});

export const dynamicReferenceLemmas: readonly Lemma[] = [
  lemma("dynamic_updates", "After each update of a history, the reference holds the bits that the spec does.", {
    forAll: { s: bitsOf({ reach: 12 }), updates },
    shows: ({ s, updates }) => {
      const reference = new ReferenceEditableBits(Uint8Array.from(s, Number));
      const spec = new SpecEditableBits(s.map(Number));
      return forEvery(updates, ([op, place, bit]) => {
        const places = spec.length + (op === "insert" || op === "truncate" ? 1 : 0);
        for (const bits of places > 0 ? [reference, spec] : []) bits[op](place % places, bit);
        return equal(reference.bits(), spec.bits());
      });
    },
  }),
];
