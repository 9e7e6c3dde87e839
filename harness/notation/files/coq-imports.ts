// `Require`, `Import`, `Export`, modules and scopes.
import { delimiterKey, OPEN_SCOPES, openScopes } from "../elaboration/notation-scopes.js";
import type { Scope } from "../elaboration/scope.js";
import { globalNames } from "../library/index.js";
import type { Sentence } from "./coq-sentences.js";
import { MATHCOMP_IMPORT, MATHCOMP_SCOPE, STDLIB_SCOPE } from "./imports.js";
import type { SourceFile } from "./source-file.js";

/** Under this a module keeps the scopes that importing it opens. */
const OPENS = "opens ";

function setScopes(file: SourceFile, words: readonly string[]): void {
  const { isLocal } = file;
  file.isLocal = true;
  file.bind(OPEN_SCOPES, { kind: "setting", words });
  file.isLocal = isLocal;
}

export function openScope(file: SourceFile, name: string): void {
  setScopes(file, [name, ...openScopes(file.scope)]);
  file.bind(OPENS + name, { kind: "setting", words: [] });
}

export const closeScope = (file: SourceFile, name: string): void =>
  setScopes(
    file,
    openScopes(file.scope).filter((open) => open !== name),
  );

export function delimitScope(file: SourceFile, { name, text }: Sentence): void {
  file.publish(delimiterKey(text.trim().split(/\s+/).at(-1) ?? ""), { kind: "setting", words: [name] });
}

function bindAll(file: SourceFile, members: Scope): void {
  for (const [name, meaning] of members) {
    if (name.startsWith(OPENS)) openScope(file, name.slice(OPENS.length));
    else file.bind(name, meaning);
  }
}

/** Makes the names of a module, or of a file that was read, usable without it. Says whether there is one. */
export function importModule(file: SourceFile, name: string): boolean {
  const members = file.scope.filter((_, key) => key.startsWith(`${name}.`));
  bindAll(
    file,
    members.mapKeys((key) => key.slice(name.length + 1)),
  );
  return members.size > 0;
}

function importLibrary(file: SourceFile, root: string, path: string): void {
  if (/(^|\.)QArith(_base)?$/.test(path)) openScope(file, "Q_scope");
  if (/^mathcomp|(^|\.)(all_ssreflect|all_boot|ssrnat|seq)$/.test(root || path))
    file.bind(MATHCOMP_IMPORT, { kind: "setting", words: [] });
  if (/(^|\.)List$/.test(path)) bindAll(file, STDLIB_SCOPE);
  if (/(^|\.)(Z?Arith|PeanoNat|Nat|Lia)$/.test(path) && !file.scope.has("suffix"))
    bindAll(
      file,
      STDLIB_SCOPE.filter((_, name) => name === "pred"),
    );
  if (/(^|\.)(seq|all_ssreflect|all_boot)$/.test(path)) {
    file.forget(STDLIB_SCOPE);
    bindAll(file, MATHCOMP_SCOPE);
  }
  const numbers = /(?:^|\.)(Nat|Z)$/.exec(path)?.[1];
  for (const name of numbers ? globalNames("coq") : [])
    if (name.startsWith(`${numbers}.`)) file.bind(name.replace(/^\w+\./, ""), { kind: "imported", name });
  file.leaveUnread(root ? `${root}.${path}` : path);
}

export function imports(file: SourceFile, { keyword, text }: Sentence): void {
  const words = `${keyword}${text}`
    .replace(/\([^)]*\)/g, " ")
    .trim()
    .split(/\s+/);
  const root = keyword === "From" ? words[1] : "";
  const paths = words.slice(words.findLastIndex((word) => /^(Require|Import|Export|Include)$/.test(word)) + 1);
  const isOpened = words.some((word) => /^(Import|Export|Include)$/.test(word));
  for (const path of paths) {
    const name = path.split(".").at(-1) ?? "";
    const members = words.includes("Require") ? file.follow(path, root) : undefined;
    file.isLocal = false;
    // What is qualified already is not so again, or a chain of imports would double at each link.
    for (const [member, meaning] of members ?? [])
      file.publish(/^[\w']+\.[\w']+\./.test(member) ? member : `${name}.${member}`, { ...meaning });
    file.isLocal = words.includes("Import");
    if (members && isOpened) bindAll(file, members);
    else if (isOpened && (words.includes("Require") || !importModule(file, path))) importLibrary(file, root, path);
  }
}
