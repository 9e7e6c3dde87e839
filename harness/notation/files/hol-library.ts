// The theories of HOL-Library that are known without their files, as theories of their own.

export const HOL_LIBRARY: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "HOL-Library.Sublist": `
      abbreviation "prefix ≡ Sublist.prefix"
      abbreviation "suffix ≡ Sublist.suffix"`,
    "HOL-Library.Tree": `
      datatype 'a tree = Leaf ("⟨⟩") | Node (left: "'a tree") ("value": 'a) (right: "'a tree") ("⟨_, _, _⟩")
      definition "size1 (t :: 'a tree) = size t + 1"
      fun height :: "'a tree ⇒ nat" where "height ⟨l, _, r⟩ = 1 + max (height l) (height r)" | "height _ = 0"
      fun min_height :: "'a tree ⇒ nat" where "min_height ⟨l, _, r⟩ = 1 + min (min_height l) (min_height r)" | "min_height _ = 0"
      definition "complete t ⟷ height t = min_height t"
      definition "acomplete t ⟷ height t ≤ min_height t + 1"
      fun preorder where "preorder ⟨l, x, r⟩ = concat [[x], preorder l, preorder r]" | "preorder _ = []"
      fun inorder where "inorder ⟨l, x, r⟩ = concat [inorder l, [x], inorder r]" | "inorder _ = []"
      fun postorder where "postorder ⟨l, x, r⟩ = concat [postorder l, postorder r, [x]]" | "postorder _ = []"
      fun mirror where "mirror ⟨l, x, r⟩ = ⟨mirror r, x, mirror l⟩" | "mirror t = t"
      fun subtrees where "subtrees t = insert t (if t = ⟨⟩ then {} else subtrees (left t) ∪ subtrees (right t))"
      definition "bst t ⟷ sorted_wrt (<) (inorder t)"
      fun heap where "heap ⟨l, x, r⟩ ⟷ heap l ∧ heap r ∧ list_all ((≤) x) (inorder l @ inorder r)" | "heap _ ⟷ True"`,
  }),
);
