import { List } from "immutable";
import { importUserModule, whileLoading } from "../../support/files/import-module.js";
import { InputError } from "../../support/input-error.js";
import { isLemma, type Lemma } from "./lemma.js";

/** Where lemmas come from. Functions cannot cross threads, so each worker loads them from here again. */
export type LemmaSource = { readonly moduleUrl: string } | { readonly userFile: string };

/** The lemmas in a value, however deep in lists, objects, maps, sets and promises. */
async function lemmasIn(exported: object): Promise<Lemma[]> {
  const [lemmas, seen]: [Lemma[], Set<unknown>] = [[], new Set()];
  const pending: unknown[] = [exported];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || seen.has(value)) continue;
    seen.add(value);
    if (isLemma(value)) lemmas.push(value);
    else if (value instanceof Promise) pending.push(await value);
    else {
      const isCollection = value instanceof Map || value instanceof Set || List.isList(value);
      for (const part of (isCollection ? [...value.values()] : Object.values(value)).reverse()) pending.push(part);
    }
  }
  return lemmas;
}

/** Every lemma that a module exports. */
export async function loadLemmas(source: LemmaSource): Promise<Lemma[]> {
  const place = "userFile" in source ? source.userFile : source.moduleUrl;
  const lemmas =
    "userFile" in source
      ? await whileLoading(place, async () => lemmasIn(await importUserModule(place)))
      : await lemmasIn(await import(place));
  if (lemmas.length === 0) throw new InputError(`${place} exports no lemma; export each one, or a list of them`);
  const ids = new Set<string>();
  for (const { id } of lemmas) {
    if (ids.has(id)) throw new InputError(`${place} has two lemmas called ${id}`);
    ids.add(id);
  }
  return lemmas;
}
