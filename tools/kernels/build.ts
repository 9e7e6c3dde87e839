// Instrumented builds of all the kernels.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../oracles/package-file.js";
import { type Held, KernelInstrumenter } from "./instrument.js";

const SOURCES = "impl/kernels/assembly";

/** Writes `NAME.wasm` for each kernel to `folder`, unless it is there already from the same text. */
export async function buildInstrumented(folder: string, held: Held): Promise<KernelInstrumenter> {
  const { compileKernel } = await import(pathToFileURL(packageFile("impl/kernels/compile.mjs")).href);
  const instrumenter = new KernelInstrumenter(held);
  const files = readdirSync(packageFile(SOURCES), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort();
  const texts = new Map<string, string>();
  for (const file of files.map((name) => `${SOURCES}/${name}`)) {
    texts.set(packageFile(file), instrumenter.instrument(file, readFileSync(packageFile(file), "utf8")));
  }
  const wanted = createHash("sha256")
    .update([...texts.values()].join())
    .digest("hex");
  const stamp = `${folder}/sources.sha256`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return instrumenter;
  mkdirSync(folder, { recursive: true });
  for (const name of files.flatMap((file) => /^([^/]+)\/index\.ts$/.exec(file)?.[1] ?? [])) {
    writeFileSync(`${folder}/${name}.wasm`, await compileKernel(packageFile(`${SOURCES}/${name}`), "-O1", texts));
  }
  writeFileSync(stamp, wanted);
  return instrumenter;
}
