import { describe, expect, test } from "vitest";
import { triedFiles, verdictsOf } from "../fixtures/tried.js";

const coq = (text: string) => verdictsOf({ "a.v": text });
const theory = (text: string) => ({ "A.thy": `theory A imports Main begin\n${text}\nend` });
const isabelle = (text: string) => verdictsOf(theory(text));
const witnesses = (files: Record<string, string>) =>
  triedFiles(files).map((result) => (typeof result === "string" ? result : result.witness));

const TREE = `Inductive tree (A : Type) := Leaf | Node (l : tree A) (x : A) (r : tree A).
  Fixpoint height {A} (t : tree A) := match t with Leaf _ => 0 | Node _ l _ r => 1 + max (height l) (height r) end.
  Fixpoint flat {A} (t : tree A) := match t with Leaf => [::] | Node l x r => flat l ++ x :: flat r end.`;

describe("Coq", () => {
  test("a tree that hides the spec's names is enumerated, drawn, shrunk and printed", () => {
    const [small, large] = witnesses({
      "a.v": `${TREE} Lemma a (t : tree nat) : height t = size (flat t). Lemma b (t : tree bool) : height t < 12.`,
    });
    expect(small).toMatchObject({
      shown: [{ text: "Node (Node Leaf 0 Leaf) 0 (Node Leaf 0 Leaf)" }],
      values: { t: { Node: [{ Node: ["Leaf", 0, "Leaf"] }, 0, { Node: ["Leaf", 0, "Leaf"] }] } },
    });
    expect(JSON.stringify(large).match(/"Node"/g)).toHaveLength(12);
  });

  test.each([
    [`${TREE} Lemma a A (t : tree A) : height t <= size (flat t).`, "holds"],
    [
      `Section S. Variable A : Type. Inductive rose := Rose of A & seq rose. Definition woods := seq rose.
       Fixpoint nodes t := let: Rose _ ts := t in (sumn (map nodes ts)).+1.
       Lemma a (w : woods) : size w <= sumn (map nodes w). End S. Lemma b (t : rose nat) : nodes t < 5.`,
      "holds refuted",
    ],
    [
      `Inductive t := T : nat -> f -> t with f := E | C : t -> f -> f.
       Definition first x := match x with T _ (C y _) => y | _ => x end. Lemma a x : first (first x) = first x.`,
      "refuted",
    ],
    [
      `Record point := mk { x : nat; y : nat }. Lemma a p : {| y := y p; x := p.(x) |} = p. Lemma b p : mk (y p) (x p) = p.`,
      "holds refuted",
    ],
    ["Variant day := Mo | Tu | We. Lemma a (d : day) : exists e, e <> d /\\ e <> Mo.", "holds"],
    ["Inductive vec : nat -> Type := V : bool -> vec 0. Lemma a (v : vec 0) : v = v.", "unread"],
    [
      "Inductive c := Up of weird | Down. Definition f x := match x with Some Down => 0 | _ => 1 end. Goal f None = 1.",
      "unread",
    ],
    [
      `Record r := R { bits :> seq bool; n : nat; _ : size bits = n }. Definition len v := let: R _ k _ := v in k.
       Lemma a (v : r) : size v = len v. Lemma b v : n v < 9. Lemma c : exists v, size (bits v) < n v. Lemma d s : all (fun v => n v == size v) s.`,
      "holds refuted unread unread",
    ],
    [
      "Variant side := L | R of nat. Definition f (s : side) := if s then 1 else 2. Goal f L = 1 /\\ f (R 0) = 2.",
      "holds",
    ],
    [
      `Inductive trie A := E | T of option A & trie A & trie A. Section S. Context {A : Type}.
       Fixpoint keys {A} (t : trie A) : pred nat := if t is T _ l _ then [pred k | k \\in keys l] else pred1 0.
       Lemma a (t : trie A) : keys t 0. End S.`,
      "holds",
    ],
    [
      `Equations? cut (n : nat) (s : seq nat) : seq nat by wf n lt := cut 0 _ => [::];
         cut k s with inspect (k ?= size s) := { | Gt eqn: H => s | _ eqn: H => filter (< k) s }.
       Goal cut 2 [:: 1; 2] = [:: 1] /\\ cut 3 [:: 5] = [:: 5] /\\ sorted <%O (cut 0 [:: 1; 1]).`,
      "holds",
    ],
  ])("%s", (text, verdicts) => expect(coq(text)).toBe(verdicts));
});

describe("Isabelle", () => {
  const tree = `datatype 'a tree = Leaf | Node (left: "'a tree") (val: 'a) "'a tree"`;
  test.each([
    [
      `${tree} lemma "size (Node l x r) = size l + size r + 1" sorry lemma "size (t :: nat tree) < 9" sorry`,
      "holds refuted",
    ],
    [
      `${tree} lemma "t ≠ Leaf ⟹ val t ∈ set_tree t" sorry lemma "val t ∈ set_tree t ∨ t ≠ Leaf" sorry`,
      "holds inconclusive",
    ],
    [`${tree} lemma "set_tree (map_tree f t) = f \` set_tree t" sorry`, "holds"],
    [`datatype 'a t = L 'a | N "'a t list" lemma "size (L x) = 1 ∧ size (N [L x, N []]) = 5" sorry`, "holds"],
    [`datatype t = L nat | N "t option" lemma "size (L x) = 0 ∧ size (N None) = 2" sorry`, "holds"],
    [`type_synonym ('a, 'b) t = "('a × 'b) list" lemma "length (x :: (nat, bool) t) < 3" sorry`, "refuted"],
    [
      `record p = x :: nat y :: nat record q = p + c :: bool
       lemma "y (r⦇x := 1⦈) = y r" sorry lemma "c (r⦇c := True, y := 2⦈)" sorry lemma "⦇x = x r, y = y r⦈ = r" sorry`,
      "holds holds holds",
    ],
    [
      `${tree} datatype_compat tree class height = fixes height :: "'a ⇒ nat" instantiation tree :: (type) height begin
       fun height_tree :: "'a tree ⇒ nat" where "height Leaf = 0" | "height (Node l _ r) = max (height l) (height r) + 1"
       instance .. end lemma "height t = size t" sorry`,
      "refuted",
    ],
    [
      `datatype t = E | N bool t abbreviation "R l ≡ N True l" abbreviation "Z ≡ N False E"
       fun f where "f (R (R _)) = 2" | "f (R Z) = 1" | "f _ = (0 :: nat)" lemma "f (R Z) = 1 ∧ f (R E) = 0 ∧ f (R (R Z)) = 2" sorry`,
      "holds",
    ],
    ['definition \\<alpha> where "\\<alpha> s = length s" lemma "\\<alpha> [] = 0" sorry', "holds"],
    ['consts \\<beta> :: "nat ⇒ nat" lemma "\\<beta> 0 = 0" sorry', "unread"],
    ['datatype k = B | A derive linorder k lemma "sorted [B, x :: k]" sorry', "inconclusive"],
  ])("%s", (text, verdicts) => expect(isabelle(text)).toBe(verdicts));

  test("a record is printed with its fields", () => {
    const [witness] = witnesses(theory('record p = x :: nat record q = p + c :: bool lemma "c r ⟹ x r = 0" sorry'));
    expect(witness).toMatchObject({ shown: [{ text: "⦇x = 1, c = True⦈" }], values: { r: { x: 1, c: true } } });
  });
});

describe("an invariant", () => {
  test("of a wavelet tree is kept by random values, and while they shrink", () => {
    const [witness] = witnesses(
      theory(`datatype tree = Leaf nat | Node "bool list" tree tree
        fun len where "len (Leaf n) = n" | "len (Node bs _ _) = length bs"
        fun height :: "tree ⇒ nat" where "height (Leaf _) = 0" | "height (Node _ l r) = Suc (max (height l) (height r))"
        fun wf where "wf (Leaf n) = (0 < n)" |
          "wf (Node bs l r) = (wf l ∧ wf r ∧ len l = count_list bs False ∧ len r = count_list bs True)"
        lemma "wf t ⟹ height t < 4" sorry`),
    );
    expect(JSON.stringify(witness).match(/\{"Leaf":\[\d+\]\}/g)).toEqual(new Array(5).fill('{"Leaf":[1]}'));
  });

  test("of a balanced search tree leaves enough cases, and large ones", () => {
    const text = `datatype t = E | N t "nat × nat" t fun ht where "ht E = 0" | "ht (N _ (_, h) _) = h"
      fun keys where "keys E = []" | "keys (N l (a, _) r) = keys l @ a # keys r"
      fun avl where "avl E = True" |
        "avl (N l (_, h) r) = (ht l ≤ ht r + 1 ∧ ht r ≤ ht l + 1 ∧ h = max (ht l) (ht r) + 1 ∧ avl l ∧ avl r)"
      lemma "avl t ⟹ sorted_wrt (<) (keys t) ⟹ ht t ≤ size t" sorry lemma "avl t ⟹ sorted_wrt (<) (keys t) ⟹ ht t < 5" sorry`;
    expect(isabelle(text)).toBe("holds refuted");
  });

  test("may speak of a trie's keys, also where its children are a function", () => {
    const text = `Inductive trie := T of bool & (bool -> option trie).
      Fixpoint has_key t s := let: T b m := t in if s is k :: r then (if m k is Some u then has_key u r else false) else b.
      Lemma a t s : has_key t s -> size s < 2. Lemma b t k s : has_key (T true (fun _ => Some t)) (k :: s) = has_key t s.`;
    expect(coq(text)).toBe("refuted holds");
  });
});

describe("an inductive predicate", () => {
  const dyck = `Inductive dyck : seq bool -> Prop := D0 : dyck [::]
    | D1 s : dyck s -> dyck (true :: s ++ [:: false]) | D2 s t : dyck s -> dyck t -> dyck (s ++ t).`;
  test.each([
    [
      `${dyck} Lemma a s : dyck s -> count_mem true s = count_mem false s. Lemma b s : dyck s -> size s < 40.`,
      "holds refuted",
    ],
    [`${dyck} Lemma a s : dyck s -> dyck (rev (map negb s)). Lemma b s : dyck s -> dyck (rev s).`, "holds refuted"],
    [
      `Inductive e := N of nat | P of e & e. Inductive ev : e -> nat -> Prop := A n : ev (N n) n | B a b m n : ev a m -> ev b n -> ev (P a b) (m + n).
       Lemma a x : exists n, ev x n. Lemma b x m n : ev x m -> ev x n -> m = n. Lemma c x n : ev x n -> ev (P x x) n.`,
      "holds holds refuted",
    ],
    ["Inductive up : nat -> Prop := U n : up n.+1 -> up n | V : up 5. Goal up 2. Goal up 6.", "holds inconclusive"],
    ["Inductive r : nat -> Prop := R m n : n = 1000 * m - 999999 -> 0 < n -> r 0. Goal r 0.", "inconclusive"],
    [
      "Variant cmp_spec m n : bool -> Set := Le of m <= n : cmp_spec m n true | Gt of n < m : cmp_spec m n false. Lemma a m n : cmp_spec m n (m <= n). Lemma b m n : cmp_spec m n (m < n).",
      "holds refuted",
    ],
  ])("%s", (text, verdicts) => expect(coq(text)).toBe(verdicts));

  test.each([
    [
      `inductive ev and od where "ev 0" | "od n ⟹ ev (Suc n)" | "ev n ⟹ od (Suc n)"
       lemma "ev n ⟷ n mod 2 = 0" sorry lemma "od n ⟹ n mod 4 = 1" sorry`,
      "holds refuted",
    ],
    [
      `datatype p = O | C inductive_set S :: "p list set" where "[] ∈ S" | "⟦v ∈ S; w ∈ S⟧ ⟹ O # v @ C # w ∈ S"
       lemma "v ∈ S ⟹ w ∈ S ⟹ v @ w ∈ S" sorry lemma "v @ w ∈ S ⟹ v ∈ S" sorry`,
      "holds refuted",
    ],
  ])("%s", (text, verdicts) => expect(isabelle(text)).toBe(verdicts));
});
