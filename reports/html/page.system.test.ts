import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { ledgerOf } from "../../harness/lemmas/evidence/ledger.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { packageFile } from "../../oracles/package-file.js";
import { outlineOfCheck } from "../check-outline.js";
import { sampleConformReport } from "../fixtures/sample-conform-report.js";
import { sampleReport } from "../fixtures/sample-report.js";
import { renderJUnit } from "../junit.js";
import { renderCheckPage } from "./check-page.js";
import { renderConformPage } from "./conform-page.js";

const OUT = packageFile("reports/out/browser");
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
afterAll(() => browser.close());

const PAGES = {
  conform: renderConformPage(await sampleConformReport()),
  check: renderCheckPage(sampleReport, { ledger: ledgerOf(["rank_select.selectK"], {}) }),
};

async function open(name, options = {}) {
  writeWhole(`${OUT}/${name}.html`, PAGES[name]);
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  const events = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("pageerror", (error) => events.push(error.message));
  page.on("console", (message) => events.push(message.text()));
  const url = pathToFileURL(`${OUT}/${name}.html`).href;
  await page.goto(url);
  return { page, unexpected: () => events.filter((event) => event !== url) };
}

test.each(Object.keys(PAGES))("the %s page loads nothing else, and shows a user's markup as text", async (name) => {
  const { page, unexpected } = await open(name);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.locator("#failures").innerText()).toContain("<img src=x");
  expect(unexpected()).toEqual([]);
});

test.each(Object.keys(PAGES))("the %s page fits a phone, in light and in dark", async (name) => {
  const backgrounds = [];
  for (const colorScheme of ["light", "dark"]) {
    const { page } = await open(name, { colorScheme, viewport: { width: 360, height: 740 } });
    await page.screenshot({ path: `${OUT}/${name}-${colorScheme}.png`, fullPage: true });
    await page.evaluate(() => {
      for (const details of document.querySelectorAll("details")) details.open = true;
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds[0]).not.toBe(backgrounds[1]);
});

test("search, filters and entries work by keyboard", async () => {
  const { page } = await open("check");
  const visible = () => page.locator("[data-tags]:visible > summary code").allInnerTexts();
  await page.getByLabel("Search").pressSequentially("reversing TWICE");
  expect(await visible()).toEqual(["sample.reversal"]);
  for (const key of ["Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await page.locator("[data-tags][open] pre").innerText()).toContain("s.toReversed()");
  await page.getByLabel("Search").fill("");
  await page.getByLabel("Kind").selectOption("false variants");
  expect(await visible()).toEqual(["sample.all_small"]);
});

test("bit strings and trees in a counterexample are drawn", async () => {
  const { page } = await open("check");
  const failures = page.locator("#failures");
  expect(await failures.locator(".bits span").count()).toBe(21);
  expect(await failures.getByLabel("a tree of 7 nodes").locator("line").count()).toBe(6);
  expect(await failures.locator("svg .Red").count()).toBe(1);
});

test("the tree that an adapter failed on is drawn", async () => {
  const { page } = await open("conform");
  expect(await page.locator("#failures").getByLabel("a tree of 4 nodes").locator("line").count()).toBe(3);
});

test("the JUnit report is well-formed XML", async () => {
  const { page } = await open("check");
  const counts = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, "application/xml");
      return ["parsererror", "testcase", "failure"].map((tag) => parsed.getElementsByTagName(tag).length);
    },
    renderJUnit(outlineOfCheck(sampleReport)),
  );
  expect(counts).toEqual([0, 4, 2]);
});
