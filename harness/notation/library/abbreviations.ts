// Names that are written out where they occur, so that the quantifiers in them can be bounded and can steer.

/** In SSReflect notation. */
export const COQ_ABBREVIATIONS: Readonly<Record<string, string>> = {
  "incremental f": "forall n, f n <= f n.+1 <= (f n).+1",
  "injective f": "forall x y, f x = f y -> x = y",
  "cancel f g": "forall x, g (f x) = x",
  "involutive f": "forall x, f (f x) = x",
  "commutative f": "forall x y, f x y = f y x",
  "associative f": "forall x y z, f x (f y z) = f (f x y) z",
  "left_id e f": "forall x, f e x = x",
  "right_id e f": "forall x, f x e = x",
  "reflexive r": "forall x, r x x",
  "transitive r": "forall x y z, r x y -> r y z -> r x z",
  "total r": "forall x y, r x y || r y x",
};

/** In Isabelle notation. */
export const ISABELLE_ABBREVIATIONS: Readonly<Record<string, string>> = {
  UNIV: "{x. True}",
  "Collect P": "{x. P x}",
  "sum f A": "∑x∈A. f x",
  "inj_on f A": "∀x∈A. ∀y∈A. f x = f y ⟶ x = y",
  "inj f": "∀x y. f x = f y ⟶ x = y",
  "bij_betw f A B": "inj_on f A ∧ f ` A = B",
  "mono f": "∀x y. x ≤ y ⟶ f x ≤ f y",
  "strict_mono f": "∀x y. x < y ⟶ f x < f y",
  "reflp_on A r": "∀x∈A. r x x",
  "irreflp_on A r": "∀x∈A. ¬ r x x",
  "asymp_on A r": "∀x∈A. ∀y∈A. r x y ⟶ ¬ r y x",
  "antisymp_on A r": "∀x∈A. ∀y∈A. r x y ⟶ r y x ⟶ x = y",
  "transp_on A r": "∀x∈A. ∀y∈A. ∀z∈A. r x y ⟶ r y z ⟶ r x z",
  "totalp_on A r": "∀x∈A. ∀y∈A. x ≠ y ⟶ r x y ∨ r y x",
  "irrefl_on A r": "∀x∈A. (x, x) ∉ r",
  "asym_on A r": "∀x∈A. ∀y∈A. (x, y) ∈ r ⟶ (y, x) ∉ r",
  "trans_on A r": "∀x∈A. ∀y∈A. ∀z∈A. (x, y) ∈ r ⟶ (y, z) ∈ r ⟶ (x, z) ∈ r",
  "total_on A r": "∀x∈A. ∀y∈A. x ≠ y ⟶ (x, y) ∈ r ∨ (y, x) ∈ r",
  "monotone_on A r s f": "∀x∈A. ∀y∈A. r x y ⟶ s (f x) (f y)",
  "strict_mono_on A f": "∀x∈A. ∀y∈A. x < y ⟶ f x < f y",
  "irrefl r": "irrefl_on UNIV r",
  "asym r": "asym_on UNIV r",
  "trans r": "trans_on UNIV r",
  "total r": "total_on UNIV r",
  "nslexord r": "{(x, y). nslexordp (λa b. (a, b) ∈ r) x y}",
  "irreflp r": "irreflp_on UNIV r",
  "asymp r": "asymp_on UNIV r",
  "transp r": "transp_on UNIV r",
  "totalp r": "totalp_on UNIV r",
};
