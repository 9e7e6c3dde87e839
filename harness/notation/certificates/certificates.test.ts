import { expect, test } from "vitest";
import { tried, triedFiles } from "../fixtures/tried.js";

const certificates = (files: Record<string, string>) =>
  triedFiles(files).map((result) => (typeof result === "string" ? result : [result.verdict, result.certificate]));

test("a Coq certificate denies the statement at the sorts that were tried", () => {
  expect(tried("0 < size s -> rev s = [::]").certificate).toBe(
    `Lemma statement_refuted : (forall (s : seq bool), 0 < size s -> rev s = [::]) -> False.
Proof. intro claim; specialize (claim [:: false]); vm_compute in claim; intuition congruence. Qed.`,
  );
});

test.each([
  ['lemma a: assumes "i < length xs" shows "xs ! i ≤ hd xs"', "let i = (1 :: nat); xs = ([0, 1] :: nat list) in"],
  ['datatype \'a t = L | N "\'a t" \'a lemma "size (t :: bool t) < 1"', "t = ((N L False) :: bool t)"],
  ['record p = x :: nat lemma "x r = 0"', "⦇x = 1⦈"],
  ['lemma "f (a :: nat) = (f b :: nat)"', "λx1. if"],
  ['lemma "∀x ∈ set xs. x < 2" "xs ≠ [7]"', "¬ ((∀x ∈ set xs. x < 2) ∧ (xs ≠ [7]))"],
])("the Isabelle certificate of %s is itself a true statement", (text, part) => {
  const theory = (rest: string) => ({ "A.thy": `theory A imports Main begin ${text} oops\n${rest}\nend` });
  const [[, certificate]] = certificates(theory(""));
  expect(certificate).toContain(part);
  expect(certificates(theory(certificate ?? ""))[1][0]).toBe("holds");
});

test.each([
  "Lemma a n : (exists k, n = k + k) -> n = 0.",
  "Lemma a n : n < 2 ^ 20.",
  "Lemma a (b : bool) : b || ~~ b /\\ (forall k, k * k < 1000000).",
  "Variable w : nat. Definition f n := n + w. Lemma a n : f n = n.",
  "Variable A : Type. Inductive t := C of A | D. Lemma a x : x = D.",
])("there is none that Coq could not check: %s", (text) => {
  expect(certificates({ "a.v": text })).toEqual([["refuted", undefined]]);
});
