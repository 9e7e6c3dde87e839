// Which lemmas call each function that the spec exports, from V8's own call counts.
import { readdirSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { pathToFileURL } from "node:url";
import { parentPort } from "node:worker_threads";
import { DEFAULT_PROFILE, DEFAULT_SEED } from "../../harness/lemmas/engine/profile.js";
import type { DefinitionReach } from "../../harness/lemmas/evidence/result.js";
import { packageFile } from "../../oracles/package-file.js";

/** A lemma's first cases call what it is about; a definition that needs more has no lemma of its own. */
const FIRST_CASES = { ...DEFAULT_PROFILE, small: 30, drawsPerBoundary: 0, runs: 25, floor: 1 };

const isDefinitionFile = (name: string): boolean =>
  name.endsWith(".js") && name.includes("/") && !/definitions|index\.js$/.test(name);

/** Loads the spec itself, in a fresh thread, since V8 counts only in code compiled after it is asked to. */
async function definitionReach(): Promise<DefinitionReach[]> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: false });

  const reach = new Map<string, DefinitionReach & { lemmas: string[] }>();
  // A second name for a function shares its list, since V8 counts calls under the first.
  const callers = new Map<unknown, string[]>();
  for (const file of readdirSync(packageFile("dist/spec"), { recursive: true, encoding: "utf8" })
    .filter(isDefinitionFile)
    .sort()) {
    const url = pathToFileURL(packageFile(`dist/spec/${file}`)).href;
    for (const [name, value] of Object.entries(await import(url))) {
      if (typeof value !== "function" || String(value).startsWith("class")) continue;
      const lemmas = callers.get(value) ?? [];
      callers.set(value, lemmas);
      reach.set(`${url} ${name}`, { file: `spec/${file.replace(/js$/, "ts")}`, name, lemmas });
    }
  }

  const { Search } = await import("../../harness/lemmas/engine/search.js");
  const { catalogue } = await import("../../properties/index.js");
  await session.post("Profiler.takePreciseCoverage");
  for (const lemma of catalogue.filter(({ kind }) => kind !== "recorded")) {
    new Search({ ...lemma, exhaustiveTo: undefined }, FIRST_CASES, DEFAULT_SEED).run([]);
    for (const { url, functions } of (await session.post("Profiler.takePreciseCoverage")).result) {
      const called = new Set(
        functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => functionName),
      );
      for (const name of called) reach.get(`${url} ${name}`)?.lemmas.push(lemma.id);
    }
  }
  session.disconnect();
  return [...reach.values()];
}

parentPort?.postMessage(await definitionReach());
