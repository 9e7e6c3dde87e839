import picocolors from "picocolors";
import { expect, test } from "vitest";
import { validated } from "../harness/support/files/read-document.js";
import { outlineOfCheck } from "./check-outline.js";
import { renderCheck } from "./check-terminal.js";
import { outlineOfConform } from "./conform-outline.js";
import { sampleConformReport } from "./fixtures/sample-conform-report.js";
import { sampleReport } from "./fixtures/sample-report.js";
import { renderCheckPage } from "./html/check-page.js";
import { renderConformPage } from "./html/conform-page.js";
import { renderJUnit } from "./junit.js";
import { renderMarkdown } from "./markdown.js";

const outline = outlineOfCheck(sampleReport);
const conformance = await sampleConformReport();
const rendered = {
  terminal: renderCheck(sampleReport, picocolors.createColors(false)),
  html: renderCheckPage(sampleReport),
  junit: renderJUnit(outline),
  markdown: renderMarkdown(outline),
  "conform html": renderConformPage(conformance),
  "conform junit": renderJUnit(outlineOfConform(conformance)),
  "conform markdown": renderMarkdown(outlineOfConform(conformance)),
};

test.each(Object.entries(rendered))("the %s report shows control characters as escapes", (_, text) => {
  expect(text).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
  expect(text).toContain("\\u001b");
});

test.each(["html", "junit", "conform html", "conform junit"])("a user's tags are text in the %s report", (format) => {
  expect(rendered[format]).not.toMatch(/<img|]]>/);
  expect(rendered[format]).toContain("&#60;img");
});

test.each(["markdown", "conform markdown"])(
  "in %s, a user's text neither leaves its fence nor forms markup outside one",
  (format) => {
    const outsideFences = rendered[format].replace(/^(`{3,})text\n[\s\S]*?\n\1`*$/gm, "");
    expect(outsideFences).not.toMatch(/# heading|(?<!\\)[<[`]|http:/);
    expect(outsideFences).toContain("\\<img");
  },
);

test("JUnit counts a refuted false variant as a pass", () => {
  expect(rendered.junit).toContain('tests="4" failures="2"');
  expect(rendered.junit).toMatch(/<testcase [^>]*name="sample.all_small"[^>]*\/>/);
});

test("the JSON report meets its schema", async () => {
  const stored = JSON.parse(JSON.stringify(sampleReport));
  await expect(validated(stored, "check", "sample")).resolves.toBe(stored);
});
