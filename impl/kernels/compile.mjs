// Compiles one folder of assembly/ to WebAssembly, for the build and for the instrumented builds in tools/.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

// No allocator and no collector: the caller lays out the memory that it passes in.
const FLAGS = ["--runtime", "stub", "--noAssert", "--importMemory", "--use", "abort=", "--enable", "simd"];
// Constant tables and lists must lie below kernel.ts's FIRST_ADDRESS.
FLAGS.push("--lowMemoryLimit", "65536");

/**
 * Keeps every function that is not marked `@inline`. V8 replaces unoptimised code only at a call, so a block's work must
 * not be merged into the long loop that calls it.
 */
class KeepFunctions {
  afterCompile(module) {
    const names = Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i));
    for (const { name } of names.map(this.binaryen.getFunctionInfo)) {
      // The standard library and the accessors of fields are better inlined.
      if (/^~lib|#/.test(name)) continue;
      this.binaryen.setPassArgument("no-inline", name);
      module.runPasses(["no-inline"]);
    }
  }
}

/** `replaced` gives other text for files, by absolute path. Throws where the compiler refuses. */
export async function compileKernel(folder, optimization, replaced = new Map()) {
  // Loading the compiler alone takes a second.
  const { main } = await import("assemblyscript/asc");
  let binary;
  const { error } = await main(["index.ts", "--baseDir", folder, "--outFile", "kernel.wasm", optimization, ...FLAGS], {
    readFile(file, directory) {
      const path = resolve(directory, file);
      if (!existsSync(path)) return null;
      // A decorator on a function is not TypeScript, so sources write it as a comment that the linter can read.
      return (replaced.get(path) ?? readFileSync(path, "utf8")).replace(/^\/\/ (@inline)\b/gm, "$1");
    },
    writeFile(_, contents) {
      binary = contents;
    },
    transforms: [KeepFunctions],
    stderr: process.stderr,
  });
  if (error) throw new Error(`${folder} did not compile: ${error.message}`);
  return binary;
}
