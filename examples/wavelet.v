(* A wavelet tree, and a Dyck language. Two of the statements are false. *)
From mathcomp Require Import all_ssreflect.

Inductive tree := Leaf of nat | Node (pivot : nat) (bits : seq bool) (l r : tree).

(* The symbols of s lie in lo .. lo + 2 ^ h - 1. *)
Fixpoint build h lo (s : seq nat) :=
  if h is k.+1 then
    let p := lo + 2 ^ k in
    Node p [seq p <= c | c <- s] (build k lo [seq c <- s | c < p]) (build k p [seq c <- s | p <= c])
  else Leaf lo.

Fixpoint rank c i t :=
  match t with
  | Leaf d => if c == d then i else 0
  | Node p bits l r => rank c (count_mem (p <= c) (take i bits)) (if p <= c then r else l)
  end.

Lemma rank_build h s c i :
  all (fun x => x < 2 ^ h) s -> h < 5 -> i <= size s -> rank c i (build h 0 s) = count_mem c (take i s).
Admitted.

Lemma rank_past_the_end h s c i :
  all (fun x => x < 2 ^ h) s -> h < 5 -> rank c i (build h 0 s) = count_mem c (take i s).
Admitted.

Inductive dyck : seq bool -> Prop :=
  | dyck_nil : dyck [::]
  | dyck_pair s t : dyck s -> dyck t -> dyck (true :: s ++ false :: t).

Lemma dyck_cat s t : dyck s -> dyck t -> dyck (s ++ t).
Admitted.

Lemma dyck_excess s i : dyck s -> 0 < i < size s -> count_mem false (take i s) < count_mem true (take i s).
Admitted.
