// The source has the invariant at index 0. With it at any index these are false, though no generated case shows it.
import { describe, expect, test } from "vitest";
import { checkLemma } from "../../../../harness/index.js";
import { sResults } from "./results.js";
import { invariant } from "./states.js";

describe.each(["s_perm_inv_0_B_val", "s_perm_inv_0_list_slice_bucket", "s_perm_inv_0_distinct_list_slice"])(
  "%s",
  (name) => {
    const lemma = sResults.find(({ id }) => id.endsWith(`.${name}`));
    const slipped = { ...lemma, hypotheses: lemma.hypotheses.with(-1, { name: "invariant", test: invariant }) };

    test("with the invariant at any index passes the generators, and is refuted by the walker", () => {
      expect(checkLemma({ ...slipped, walk: false }).verdict).toBe("holds");
      expect(checkLemma(slipped).counterexample).toMatchObject({ kind: "false", tester: "walk" });
    });

    test("as stated holds at a state before the scan, where the slip fails", () => {
      const SA = [3, 4, 4, 2];
      const saved = [{ alpha: (x) => x, T: [1, 1, 2, 0], B: [0, 3, 4], SA0: SA, SA, i: 4, b: 1 }];
      expect(checkLemma(slipped, { saved }).counterexample.tester).toBe("saved");
      expect(checkLemma(lemma, { saved }).verdict).toBe("holds");
    });
  },
);
