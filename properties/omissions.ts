/** Source lemmas that are not stated, by id, each with its reason. */
export const omissions: Readonly<Record<string, string>> = {
  "sibling.sibling_belast": "Its conclusion has the same term on both sides, so no case could fail it.",
  "Abs_Induce_L_Verification.no_exhausted_neighbour":
    "It is true by logic alone, whatever the definitions say, so no case could fail it.",
};
