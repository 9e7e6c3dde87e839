import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const packageRoot = dirname(createRequire(import.meta.url).resolve("succinct-spec/package.json"));

/** The absolute path of a file that ships with the package, from source and from the build alike. */
export function packageFile(relativePath: string): string {
  return join(packageRoot, relativePath);
}
