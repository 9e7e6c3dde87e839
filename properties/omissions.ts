/** Source lemmas that are not stated, by id, each with its reason. */
export const omissions: Readonly<Record<string, string>> = {};
