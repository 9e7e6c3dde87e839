import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{spec,impl,oracles,harness,properties,reports,cli,bench,tools,docs,examples}/**/*.test.ts"],
    // Tests that need more than npm provides (Debian packages, a browser) run from .ci/run.
    exclude: process.env.SUCCINCT_SPEC_SYSTEM_TESTS ? [] : ["**/*.system.test.ts"],
    // Built code runs as users run it; through vitest's transform it is several times slower.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
