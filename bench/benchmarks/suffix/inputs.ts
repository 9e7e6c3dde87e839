import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { suffixArray } from "../../../impl/index.js";
import { packageFile } from "../../../oracles/package-file.js";
import { textOf } from "../../../oracles/shapes/texts.js";
import { type Contender, type Driver, inFreshProcess, inputFile, type Sample, timed } from "../../frame/index.js";

/** The TypeScript compiler's own code and declarations, which the lock file pins: about 12 MB. */
function sourceText(length: number): Uint8Array {
  const folder = packageFile("node_modules/typescript/lib");
  // The other large script there is nearly a copy of typescript.js.
  const declarations = readdirSync(folder).filter((file) => file.endsWith(".d.ts"));
  const files = ["typescript.js", ...declarations.sort()];
  const text = Buffer.concat(files.map((file) => readFileSync(join(folder, file))));
  if (text.length < length) throw new Error(`there are only ${text.length} bytes of source text`);
  return text.subarray(0, length);
}

/** The texts that the targets are set on. */
export const USUAL_TEXTS: readonly string[] = ["source text", "random DNA", "Fibonacci", "random bytes"];

export const textNamed = (name: string, length: number): Uint8Array =>
  name === "source text" ? sourceText(length) : textOf(name, length);

export function sortFile(path: string): Sample {
  const text = readFileSync(path);
  return timed(() => suffixArray(text));
}

/** Ours and libdivsufsort, each in a new process for every run: ours pays for compiling and warming its kernel. */
export function sortersOf(text: Uint8Array, divsufsort: Driver | undefined): [Contender, Contender | undefined] {
  const file = inputFile("text.bin", text);
  return [
    { name: "suffixArray", run: () => inFreshProcess(import.meta.url, "sortFile", file) },
    divsufsort && { name: "libdivsufsort", run: () => divsufsort("sort", file) },
  ];
}
