import { groupedBy } from "./check-facts.js";
import { type Markup, markup } from "./markup.js";
import type { Outline, OutlinedCheck } from "./outline.js";

function totals(checks: readonly OutlinedCheck[]): Markup {
  const failures = checks.filter(({ failure }) => failure).length;
  const time = checks.reduce((total, { milliseconds }) => total + milliseconds, 0) / 1000;
  return markup`tests="${checks.length}" failures="${failures}" errors="0" skipped="${checks.filter(({ skipped }) => skipped).length}" time="${time.toFixed(3)}"`;
}

function testCase({ suite, name, milliseconds, failure, skipped }: OutlinedCheck): Markup {
  const attributes = markup`classname="${suite}" name="${name}" time="${(milliseconds / 1000).toFixed(3)}"`;
  if (skipped) return markup`    <testcase ${attributes}>\n      <skipped message="${skipped}"/>\n    </testcase>\n`;
  if (!failure) return markup`    <testcase ${attributes}/>\n`;
  const element = markup`<failure type="${failure.kind}" message="${failure.message}">${failure.details.join("\n")}</failure>`;
  return markup`    <testcase ${attributes}>\n      ${element}\n    </testcase>\n`;
}

export function renderJUnit({ title, facts, checks, notes = [] }: Outline): string {
  const output = notes.length > 0 && markup`    <system-out>${notes.join("\n")}</system-out>\n`;
  const properties = Object.entries(facts).map(([name, value]) => markup`<property name="${name}" value="${value}"/>`);
  const suites = [...groupedBy(checks, ({ suite }) => suite)].map(
    ([suite, members]) =>
      markup`  <testsuite name="${suite}" ${totals(members)}>\n    <properties>${properties}</properties>\n${members.map(testCase)}${output}  </testsuite>\n`,
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${title}" ${totals(checks)}>\n${suites}</testsuites>\n`
    .source;
}
