/** Source lemmas that are not stated, by id, each with its reason. */
export const omissions: Readonly<Record<string, string>> = {
  "Abs_Induce_L_Verification.no_exhausted_neighbour":
    "It is true by logic alone, whatever the definitions say, so no case could fail it.",
};
