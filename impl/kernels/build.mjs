// Compiles each folder of assembly/ to built/<folder>.wasm, and to a module that holds the same in base 64.
// It leaves a kernel alone whose sources and settings are unchanged.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compileKernel } from "./compile.mjs";

const script = fileURLToPath(import.meta.url);
const sources = resolve(script, "../assembly");
const built = resolve(script, "../built");
const compilerVersion = createRequire(script)("assemblyscript/package.json").version;

function fingerprint(folder) {
  const hash = createHash("sha256").update(compilerVersion).update(readFileSync(script));
  hash.update(readFileSync(resolve(script, "../compile.mjs")));
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    if (file.endsWith(".ts")) hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex");
}

function writeWhole(path, contents) {
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

async function compile(name) {
  const [folder, binary, stamp] = [join(sources, name), join(built, `${name}.wasm`), join(built, `${name}.sha256`)];
  const wanted = fingerprint(folder);
  if (existsSync(binary) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  const compiled = await compileKernel(folder, "-O3").catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
  writeWhole(binary, compiled);
  writeWhole(join(built, `${name}.js`), `export default "${Buffer.from(compiled).toString("base64")}";\n`);
  writeFileSync(stamp, wanted);
}

mkdirSync(built, { recursive: true });
for (const entry of readdirSync(sources, { withFileTypes: true })) {
  if (entry.isDirectory()) await compile(entry.name);
}
