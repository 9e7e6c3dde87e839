// The built package, bundled with no settings of ours, in real Chromium.
import { execSync } from "node:child_process";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { useEveryStructure } from "./fixtures/every-structure.mjs";

async function bundled(code) {
  const contents = `import { useEveryStructure } from "./every-structure.mjs"; ${code}`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("fixtures", import.meta.url)) };
  return (await build({ stdin, bundle: true, minify: true, platform: "browser", write: false })).outputFiles[0].text;
}

const SCRIPTS = {
  "/page.js": await bundled("globalThis.seen = useEveryStructure();"),
  "/worker.js": await bundled("postMessage(useEveryStructure());"),
};

const server = createServer(({ url }, response) => {
  response.setHeader("Content-Type", url in SCRIPTS ? "text/javascript" : "text/html");
  if (url === "/strict") response.setHeader("Content-Security-Policy", "script-src 'self'");
  response.end(SCRIPTS[url] ?? '<!doctype html><script src="/page.js"></script>');
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: "gpu quic background-networking component-update sync".split(" ").map((what) => `--disable-${what}`),
});
afterAll(() => Promise.all([browser.close(), server.close()]));

async function opened(path) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { timeout: 0 });
  return page;
}

const { answers } = useEveryStructure();

test("on a page, the kernels run and the answers are Node's", async () => {
  expect(answers).toMatchObject({ back: "banana", found: [1, 3], grown: "10011", child: 2, size: 2 });
  const page = await opened("/");
  expect(await page.evaluate(() => globalThis.seen)).toEqual({ answers, kernels: [true, true, true] });
});

test.each(["classic", "module"])("so too in a %s worker", async (type) => {
  const page = await opened("/");
  const seen = await page.evaluate(
    (type) =>
      new Promise((resolve, reject) => {
        const worker = new Worker("/worker.js", { type });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
    type,
  );
  expect(seen).toEqual({ answers, kernels: [true, true, true] });
});

test("where a page's policy forbids WebAssembly, the plain form gives the same answers", async () => {
  const page = await opened("/strict");
  expect(await page.evaluate(() => globalThis.seen)).toEqual({ answers, kernels: [false, false, false] });
});
