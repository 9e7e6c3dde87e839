import { describe, expect, test } from "vitest";
import { triedFiles, verdictsOf } from "../fixtures/tried.js";

const coq = (text: string) => verdictsOf({ "a.v": text });
const theory = (name: string, imports: string, text: string) => `theory ${name} imports ${imports} begin\n${text}\nend`;
const isabelle = (text: string, imports = "Main") => verdictsOf({ "Mine.thy": theory("Mine", imports, text) });

describe("a Coq file's context", () => {
  test.each([
    ['Notation "m + n" := (muln m n). Lemma a : 2 + 3 = 6. Lemma b : 2 + 3 = 5.', "holds refuted"],
    ['Notation "a <+> b" := (a - b) (at level 50, left associativity). Lemma a : 9 <+> 2 <+> 3 * 2 = 1.', "holds"],
    ['Infix "<+>" := subn (at level 60, right associativity). Lemma a : 9 <+> 5 <+> 3 = 7.', "holds"],
    [
      'Notation "| s |" := (size s) (at level 0, s at level 9). Notation "s .[ i ]" := (nth 0 s i) (at level 2). Lemma a : | [:: 4; 5] | + [:: 4; 5].[1] = 7.',
      "holds",
    ],
    [
      'Notation "m + n" := (muln m n) : mine. Delimit Scope mine with M. Lemma a : 2 + 3 = 5 /\\ (2 + 3)%M = 6.',
      "holds",
    ],
    [
      'Reserved Notation "n !!" (at level 3). Fixpoint f n := if n is m.+1 then 2 * m !! else 1 where "n !!" := (f n). Lemma a : 3 !! = 8.',
      "holds",
    ],
    ['Notation "a ** b" := (weird a b) (at level 40). Lemma a : 1 ** 1 = 1. Lemma b : 1 * 1 = 1.', "unread holds"],
    ['Section s. Notation "m + n" := (muln m n). End s. Lemma a : 2 + 3 = 5.', "holds"],
    [
      'Inductive l := E | C (n : nat) (r : l). Notation "<< x ; .. ; y >>" := (C x .. (C y E) ..). Lemma a : << 1 ; 2 >> = C 1 (C 2 E).',
      "holds",
    ],
    [
      "Fixpoint ev n := if n is m.+1 then od m else true with od n := if n is m.+1 then ev m else false. Lemma a : ev 4 && od 3.",
      "holds",
    ],
    [
      "Variable A : Type. Hypothesis eq_dec : forall x y : A, {x = y} + {x <> y}. Definition same x y := if eq_dec x y then 1 else 0. Lemma a (x y : A) : same x y = 1.",
      "refuted",
    ],
    [
      "Section s. Variable A : Type. Inductive tree := Node : A -> seq tree -> tree. Definition forest := seq tree. End s. Lemma a (f : forest nat) : size f = 0.",
      "refuted",
    ],
    ["Variables (d : unit) (T : orderType d). Lemma a (x y : T) : (x <= y)%O.", "refuted"],
    [
      "Open Scope Z_scope. Lemma a : 1 - 2 < 0 /\\ (1 - 2 = 0)%nat /\\ List.nth (1 - 2) [5] 0 = 5. Close Scope Z_scope. Lemma b : 1 - 2 = 0.",
      "holds holds",
    ],
    ["Definition gcdn m n := weird m n. Lemma a : gcdn 4 6 = 2. Lemma b : gcdn 4 6 = 3.", "holds inconclusive"],
  ])("%s", (text, verdicts) => expect(coq(text)).toBe(verdicts));

  test("its own copy of a library function is not taken for the library's where it differs", () => {
    const wrongEarly = "Fixpoint rev s := if s is x :: t then x :: rev t else [::]. Lemma a (s : seq nat) : rev s = s.";
    const wrongLate =
      "Definition minn m n := if m == 900 then n else m - (m - n). Lemma b m n : m = 900 -> minn m n <= m.";
    expect(coq(`${wrongEarly} ${wrongLate}`)).toBe("holds refuted");
  });

  test("quantifiers over a sort variable are decided on a finite sort", () => {
    const [result] = triedFiles({
      "a.v": "Lemma a T (r : rel T) x y z t : transitive r -> r x y -> r y z -> r z t -> r x t.",
    });
    expect(result).toMatchObject({ verdict: "holds" });
  });
});

describe("an Isabelle theory's context", () => {
  test.each([
    ['fun f (infixl "⊖" 65) where "a ⊖ 0 = a" | "a ⊖ Suc b = (a ⊖ b) - 1" lemma "9 ⊖ 2 ⊖ 3 * 2 = 1" sorry', "holds"],
    [
      'definition b :: "nat ⇒ nat ⇒ nat" ("⟪_,/ _⟫") where "⟪x, y⟫ = 10 * x + y" lemma "⟪1, ⟪0, 2⟫⟫ = 12" sorry',
      "holds",
    ],
    [
      'definition dec :: "int ⇒ int" where "dec x = x - 1" lemma "dec x < x" sorry lemma "0 ≤ dec ¦x¦" sorry',
      "holds refuted",
    ],
    [
      'locale l = fixes k :: nat assumes "k < 3" begin definition "m = k + 1" end lemma (in l) "m < 4" sorry context l begin lemma "m < 3" sorry end',
      "holds refuted",
    ],
    ['locale l = fixes k :: bool assumes "x ∨ k" begin lemma "k" sorry end', "holds"],
    ['context begin private definition "two = 2" qualified lemma "two = 1 + 1" sorry end', "holds"],
    [
      'definition insert where "insert x xs = x # xs" hide_const (open) insert lemma "insert 1 {} = set (Mine.insert 1 [])" sorry',
      "holds",
    ],
    [
      'fun ev and od where "ev 0 = True" | "od 0 = False" | "ev (Suc n) = od n" | "od (Suc n) = ev n" lemma "ev 4 ∧ od 3" sorry',
      "holds",
    ],
  ])("%s", (text, verdicts) => expect(isabelle(text)).toBe(verdicts));

  test("a source theory's definition counts where it has been changed", () => {
    const suffix = (body: string) =>
      verdictsOf({
        "Suffix.thy": theory("Suffix", "Main", `definition "suffix xs i = ${body}" lemma "suffix [1] 0 = [1]" sorry`),
      });
    expect([suffix("drop i xs"), suffix("drop (Suc i) xs")]).toEqual(["holds", "refuted"]);
  });

  test("has the trees and prefixes of HOL-Library", () => {
    const text = String.raw`lemma "inorder \<langle>Leaf, 1, Node Leaf 2 Leaf\<rangle> = [1, 2] ∧ prefix [1] [1, 2]" sorry lemma "complete t" sorry`;
    expect(isabelle(text, '"HOL-Library.Tree" "HOL-Library.Sublist"')).toBe("holds refuted");
  });
});

describe("an import is followed", () => {
  const own =
    'Definition rank (n : nat) := n.*2. Notation "# n" := (rank n) (at level 5). Local Notation "1" := 2. Lemma hidden : False.';
  const uses = "Lemma a : rank 1 = # 1. Lemma b : Own.rank 1 = 3.";

  test("to a file beside this one", () => {
    expect(verdictsOf({ "a.v": `Require Import Own. ${uses}`, "Own.v": own })).toBe("holds refuted");
  });

  test("under _CoqProject, and through an Export", () => {
    const files = {
      "t/x/a.v": "From P Require Import y.All. Lemma a : # 1 = 2.",
      "t/y/All.v": "Require Export P.Own.",
      "t/Own.v": own,
    };
    expect(verdictsOf({ ...files, _CoqProject: "-R t P\n" })).toBe("holds");
  });

  test("under ROOT, and not round a circle", () => {
    const files = {
      "a/A.thy": theory("A", "Base", 'lemma "rank [1, 1] 1 = 2" sorry lemma "Base.rank [] 1 = 1" sorry'),
      "b/Base.thy": theory("Base", '"../a/A"', 'definition "rank xs x = count_list xs x"'),
      ROOT: "session S = HOL + directories a b theories A",
    };
    expect(verdictsOf(files)).toBe("holds refuted");
  });

  test("or counts as unread, where its file is broken", () => {
    expect(verdictsOf({ "a.v": "Require Import Own. Lemma a : rank true 0 [::] = 1.", "Own.v": "(* open" })).toBe(
      "inconclusive",
    );
  });
});
