import { describe, expect, test } from "vitest";
import { withinTimeLimit } from "../../support/time-limit.js";
import { tried, verdictsOf } from "../fixtures/tried.js";
import { asOneCase, charge } from "../values/meter.js";

const coq = (text: string) => verdictsOf({ "a.v": text });
const isabelle = (text: string, imports = "Main") =>
  verdictsOf({ "A.thy": `theory A imports ${imports} begin\n${text}\nend` });

describe("what is true as written is never refuted", () => {
  test.each([
    ["Variables (p q : pred nat). Hypothesis H : weird p q. Lemma a s : count p s <= count q s.", "inconclusive"],
    ["Variable n : nat. Let m := n. Hypothesis H : weird m. Variable k : nat. Lemma a : 0 < n.", "inconclusive"],
    ["Variables n k : bool. Hypothesis H : k && ~~ k. Lemma a : n.", "inconclusive"],
    ["Variable n : nat. Axiom H : 0 < n < 3. Lemma a : 0 < n.", "holds"],
    ["Lemma a (s : seq 'I_3) : all (fun i => i < 3) s.", "inconclusive"],
    ["Definition f (i : 'I_3) := i + 0. Lemma a i : f i < 3.", "inconclusive"],
    ["Implicit Types i : 'I_3. Lemma a i : i < 3.", "inconclusive"],
    ["Implicit Types i : {odd}%x. Lemma a i : odd i.", "unread"],
    ["Variable K : fieldType. Lemma a (x y : K) : x - y + y = x.", "unread"],
    ["Open Scope positive_scope. Lemma a x : 1 <= x.", "unread"],
    ["Require Import QArith. Lemma a x : x - 1 + 1 == x.", "unread"],
    ["Require Import List. Lemma a l n : n < 0 + 1 -> nth n (5 :: l) 0 = 5.", "holds"],
    ["Require Import Mine. Lemma a : 0 < K. Lemma b s : rank true 0 s = 1.", "inconclusive inconclusive"],
    [
      "Module M. Definition double n := n. End M. Lemma a : double 1 = 2. Import M. Lemma b : double 1 = 1.",
      "holds holds",
    ],
    ["Definition select (b : bool) (i : nat) (s : bitseq) := weird. Lemma a : select true 0 [::] = 7.", "inconclusive"],
    ["Definition f c := match c with Up => 0 | Down => 1 end. Lemma a : exists c, c < 2 /\\ f c = 1.", "unread"],
    ["Lemma a s t : s =m t -> t =m s.", "unread"],
    ['Infix "+" := weird. Lemma a : 1 + 1 = 1. Lemma b : 2 * 2 = 4.', "unread holds"],
  ])("%s", (text, verdicts) => expect(coq(text)).toBe(verdicts));

  test.each([
    ['definition dec :: "real ⇒ real" where "dec x = x - 1" lemma "dec x < x" sorry', "unread"],
    ['definition d :: "\'a::group_add ⇒ \'a" where "d x = x - 1 + 1" lemma "d x = x" sorry', "holds"],
    ['lemma "i ≤ j ⟹ [i..j] = [i..j - 1] @ [j]" sorry', "holds"],
    ['consts a :: nat b :: nat lemma "b = 0" sorry', "unread"],
    ['lemma "Q" if Q sorry', "holds"],
    ['lemma assumes "x < 3" (is "?A") shows "?A" sorry', "unread"],
    ['context ring begin definition "d x = x - 1 + 1" end lemma "d x = x" sorry', "unread"],
    ['definition f (infixl "+" 65) where "f a b = weird a" lemma "1 + 1 = 1" sorry', "unread"],
    ['lemma "x ≤s y ⟹ x = y" sorry', "unread"],
  ])("%s", (text, verdicts) => expect(isabelle(text)).toBe(verdicts));

  test("an import that is not read may define a name or an order", () => {
    const text = 'lemma "0 < word_size" sorry lemma "[0] ≤ [1::nat] ⟹ False" sorry lemma "0 < n" sorry';
    expect(isabelle(text, "Elsewhere")).toBe("inconclusive inconclusive refuted");
  });

  test("a hypothesis about other variables hides no counterexample", () => {
    expect(coq("Variables n k j : nat. Hypothesis H : weird k. Hypothesis G : j < 3. Lemma a : 0 < n.")).toBe(
      "refuted",
    );
  });
});

describe("no statement vanishes", () => {
  test.each([
    "Property a : 1 = 2.",
    "Time Lemma a : 1 = 2.",
    'Timeout 5 Redirect "f" Local Fact a : 1 = 2.',
    '#[local] #[deprecated(note="a. [b]")]\nLemma a : 1 = 2.',
    'Check "stray.\nLemma a : 1 = 2.\nCheck "another.',
    "Proof. auto. Qed Lemma a : 1 = 2.",
    "Proof. auto... Lemma a : 1 = 2.",
    "Unheard Of Lemma a : 1 = 2.",
    "Let a : 1 = 2.",
    '(* the "(*" opener *) Lemma a : 1 = 2.',
    'Check "(*". Lemma a : 1 = 2. Check "*)".',
    '(* 5" *)\nLemma a : 1 = 2. (* 3" *)',
  ])("%s", (text) => expect(coq(text)).toBe("refuted"));

  test.each([
    ['lemma\\<^marker>‹tag important› a: "1 = 2" sorry', "refuted"],
    ['private theorem%important a: "1 = 2" sorry', "refuted"],
    ['schematic_goal "?x = 2" sorry', "unread"],
    [
      'lemma a: "1 = "1" sorry\nlemma b: "1 = 2" sorry\nlemma c [simp: "2 = 2" sorry\nlemma "2 = 2" by simp',
      "unread refuted unread holds",
    ],
  ])("%s", (text, verdicts) => expect(isabelle(text)).toBe(verdicts));

  test("a byte that is not UTF-8 matters only in a statement", () => {
    const text = Buffer.from("(* caf\xe9 *) Lemma a : 1 = 1. Lemma b : \xe9 = 1.", "latin1");
    expect(verdictsOf({ "a.v": text })).toBe("holds unread");
  });
});

test("a search that the time limit stopped leaves nothing behind", () => {
  const before = tried("size (rev s) = size s");
  const endless = () => {
    for (charge(1_999_999); ; );
  };
  expect(() => withinTimeLimit(20, () => asOneCase(endless))).toThrow("limit");
  expect(tried("size (rev s) = size s")).toEqual(before);
});
