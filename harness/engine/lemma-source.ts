import { importUserModule } from "../files/import-module.js";
import { InputError } from "../input-error.js";
import { isLemma, type Lemma } from "./lemma.js";

/** Where lemmas come from. Functions cannot cross threads, so each worker loads them from here again. */
export type LemmaSource = { readonly moduleUrl: string } | { readonly userFile: string };

/** Every lemma that a module exports, alone or in lists. */
export async function loadLemmas(source: LemmaSource): Promise<Lemma[]> {
  const [place, exported]: [string, object] =
    "userFile" in source
      ? [source.userFile, await importUserModule(source.userFile)]
      : [source.moduleUrl, await import(source.moduleUrl)];
  const lemmas = [...new Set(Object.values(exported).flat(3).filter(isLemma))];
  if (lemmas.length === 0) throw new InputError(`${place} exports no lemma; export each one, or a list of them`);
  const ids = new Set<string>();
  for (const { id } of lemmas) {
    if (ids.has(id)) throw new InputError(`${place} has two lemmas called ${id}`);
    ids.add(id);
  }
  return lemmas;
}
