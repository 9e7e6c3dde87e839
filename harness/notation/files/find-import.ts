// Where the file of an import lies: beside the one that imports it, or under the `_CoqProject` or `ROOT` above that.
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readTextFile } from "../../support/files/read-text.js";
import { LARGEST_SOURCE_FILE } from "../limits.js";

const MOST_FOLDERS = 2000;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function above(folder: string, name: string): string | undefined {
  if (isFile(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : above(dirname(folder), name);
}

/** The first file with this path under the folder or any folder in it. */
function under(top: string, path: string): string | undefined {
  const folders = existsSync(top) ? [top] : [];
  for (const folder of folders) {
    if (isFile(join(folder, path))) return join(folder, path);
    try {
      const inner = readdirSync(folder, { withFileTypes: true }).filter(
        (entry) => entry.isDirectory() && !/^[._]/.test(entry.name),
      );
      if (folders.length < MOST_FOLDERS) folders.push(...inner.map(({ name }) => join(folder, name)).sort());
    } catch {
      // A folder that cannot be listed holds nothing that could be read.
    }
  }
  return undefined;
}

export function findCoqImport(importer: string, path: string, root = ""): string | undefined {
  const [folder, name] = [dirname(resolve(importer)), root ? `${root}.${path}` : path];
  // The standard library and MathComp are what the library stands for.
  if (/^(Coq|Stdlib|mathcomp)\./.test(name) || above(folder, "Init/Prelude.v")) return undefined;
  const fileOf = (logical: string): string => `${logical.replaceAll(".", "/")}.v`;
  const project = above(folder, "_CoqProject");
  const text = project ? readTextFile(join(project, "_CoqProject"), LARGEST_SOURCE_FILE, true).replace(/#.*/g, "") : "";
  const mapped = [...text.replaceAll('"', " ").matchAll(/-[RQ]\s+(\S+)[ \t]+(\S*)/g)].flatMap(([, top, logical]) => {
    const inside = name.startsWith(`${logical}.`) ? name.slice(logical.length + 1) : root ? undefined : name;
    return (inside && under(resolve(project ?? "", top), fileOf(inside))) || [];
  });
  const beside = [fileOf(path), fileOf(path.split(".").at(-1) ?? "")].map((file) => join(folder, file));
  return [...(name.includes(".") ? [] : beside), ...mapped, ...beside].find(isFile);
}

export function findIsabelleImport(importer: string, path: string): string | undefined {
  const folder = dirname(resolve(importer));
  // The theories of HOL itself are what the library stands for.
  if (/^(Main|Complex_Main|HOL\..*)$/.test(path) || isFile(join(folder, "HOL.thy"))) return undefined;
  const [, session, name] = /^([^./]+)\.([^/]+)$/.exec(path) ?? [];
  const file = `${name ?? path}.thy`;
  const top = above(folder, "ROOT");
  const elsewhere = top && session && under(join(dirname(top), session), file);
  if (elsewhere || session?.startsWith("HOL")) return elsewhere || undefined;
  return isFile(join(folder, file)) ? join(folder, file) : top && under(top, file);
}
