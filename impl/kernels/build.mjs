// Compiles each folder of assembly/ to built/<folder>.wasm, unless its sources and settings are unchanged.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const sources = resolve(script, "../assembly");
const built = resolve(script, "../built");
const compilerVersion = createRequire(script)("assemblyscript/package.json").version;

// No allocator and no collector: the caller lays out the memory that it passes in.
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--importMemory", "--use", "abort=", "--enable", "simd"];

/** A decorator on a function is not TypeScript, so sources write it as a comment that the linter can read. */
function readSource(file, directory) {
  const path = resolve(directory, file);
  return existsSync(path) ? readFileSync(path, "utf8").replace(/^\/\/ (@inline)\b/gm, "$1") : null;
}

function fingerprint(folder) {
  const hash = createHash("sha256").update(compilerVersion).update(readFileSync(script));
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    if (file.endsWith(".ts")) hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex");
}

async function compile(name) {
  const [folder, binary, stamp] = [join(sources, name), join(built, `${name}.wasm`), join(built, `${name}.sha256`)];
  const wanted = fingerprint(folder);
  if (existsSync(binary) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  // Loading the compiler alone takes a second.
  const { main } = await import("assemblyscript/asc");
  const partial = `${binary}.${process.pid}`;
  const { error } = await main(["index.ts", "--baseDir", folder, "--outFile", partial, ...FLAGS], {
    readFile: readSource,
    stderr: process.stderr,
  });
  if (error) {
    console.error(`The ${name} kernel did not compile: ${error.message}`);
    process.exit(1);
  }
  renameSync(partial, binary);
  writeFileSync(stamp, wanted);
}

mkdirSync(built, { recursive: true });
for (const entry of readdirSync(sources, { withFileTypes: true })) {
  if (entry.isDirectory()) await compile(entry.name);
}
