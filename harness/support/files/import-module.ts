import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, resolve } from "node:path";
import { packageFile } from "../../../oracles/package-file.js";
import { InputError, messageOf } from "../input-error.js";
import { exitProcess, refusingExit } from "./early-exit.js";
import { readTextFile } from "./read-text.js";

const ENTRY_POINTS = ["spec", "impl", "harness", "properties"];

export const LOAD_LIMIT_SECONDS = 60;
const COULD_NOT_RUN = 2;

/** Runs the loading of a user's module, and names the file if it throws, ends the process, or waits for ever. */
export function whileLoading<T>(path: string, load: () => Promise<T>): Promise<T> {
  return new Promise((succeed, reject) => {
    let loaded = false;
    const fail = (cause: string): void => reject(new InputError(`cannot load ${path}: ${cause}`));
    const stalled = (): void => fail("it awaits a promise that never settles");
    const timer = setTimeout(
      () => fail(`it is still waiting after ${LOAD_LIMIT_SECONDS} s`),
      LOAD_LIMIT_SECONDS * 1000,
    );
    timer.unref();
    process.once("beforeExit", stalled);
    function refuse(call: string): never {
      if (loaded) {
        process.stderr.write(`error: ${JSON.stringify(path)} called ${call} after it was loaded\n`);
        exitProcess(COULD_NOT_RUN);
      }
      fail(`it calls ${call}`);
      throw new Error(`${call} is refused`);
    }
    refusingExit(refuse, load)
      .then(succeed, (error) =>
        error instanceof InputError && error.message.includes(path)
          ? reject(error)
          : fail(messageOf(error).split("\nRequire stack")[0].trim()),
      )
      .finally(() => {
        loaded = true;
        clearTimeout(timer);
        process.off("beforeExit", stalled);
      });
  });
}

/** Loads a user's TypeScript or JavaScript module, from any folder, with this copy of the package in scope. Call it within `whileLoading`. */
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
  return (await jiti.evalModule(source, {
    filename,
    ext: extname(path).toLowerCase(),
    async: true,
    forceTranspile: true,
  })) as Record<string, unknown>;
}
