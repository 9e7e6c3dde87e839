import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { packageFile } from "../../oracles/package-file.js";
import { InputError, messageOf } from "../input-error.js";
import { readTextFile } from "./read-text.js";

const ENTRY_POINTS = ["spec", "impl", "harness", "properties"];

/** Loads a user's TypeScript or JavaScript module, from any folder, with this copy of the package in scope. */
export async function importUserModule(path: string): Promise<Record<string, unknown>> {
  const source = readTextFile(path);
  const { createJiti } = await import("jiti");
  const filename = resolve(path);
  const ownEntries = ENTRY_POINTS.map((name) => [`succinct-spec/${name}`, packageFile(`dist/${name}/index.js`)]);
  const virtualModules: Record<string, unknown> = {};
  for (const [name, file] of ownEntries.filter(([, entry]) => existsSync(entry))) {
    // Loaded on first use and by Node itself, so there is one copy of the package.
    Object.defineProperty(virtualModules, name, { enumerable: true, get: () => createRequire(import.meta.url)(file) });
  }
  for (const name of ["fast-check", "immutable"]) {
    if (source.includes(name)) virtualModules[name] = await import(name);
  }
  // With interopDefault, calls across files are 25 times slower.
  const jiti = createJiti(filename, { interopDefault: false, virtualModules, fsCache: false });
  try {
    return (await jiti.evalModule(source, { filename, async: true, forceTranspile: true })) as Record<string, unknown>;
  } catch (error) {
    throw new InputError(`cannot load ${path}: ${messageOf(error).split("\nRequire stack")[0].trim()}`);
  }
}
