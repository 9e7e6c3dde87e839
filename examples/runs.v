(* A definition of your own, and three statements about it. Run: npx succinct-spec try --file runs.v *)
From mathcomp Require Import all_ssreflect.

Section runs.
Variables (T : eqType) (b : T).
Implicit Types s t : seq T.

(* The number of maximal runs of b. *)
Fixpoint runs s := if s is x :: rest then ((x == b) && (ohead rest != Some b)) + runs rest else 0.

Lemma runs_rank s i : runs (take i s) <= rank b i s.
Admitted.

Lemma runs_rev s : runs (rev s) = runs s.
Admitted.

Lemma runs_cat s t : runs s + runs t <= (runs (s ++ t)).+1.
Admitted.

End runs.
