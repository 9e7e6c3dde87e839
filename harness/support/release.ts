import { createRequire } from "node:module";

export const RELEASE: string = createRequire(import.meta.url)("succinct-spec/package.json").version;
