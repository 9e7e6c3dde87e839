// The frame of a report page, and the pieces that both commands' pages are made of.
import { createHash } from "node:crypto";
import { type Content, Markup, markup } from "../markup.js";
import type { Outline } from "../outline.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

export interface Section {
  readonly title: string;
  readonly content: Content;
}

/** A table whose first row is its heading. It scrolls sideways on a phone, so the keyboard must reach it. */
export function table(
  [heading, ...rows]: readonly (readonly Content[])[],
  kind: "numbers" | "words" = "numbers",
): Markup {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  const head = heading.map((cell) => markup`<th scope="col">${cell}</th>`);
  return markup`<div class="scrolls" tabindex="0"><table class="${kind}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Terms with their values; empty ones are dropped. */
export function factList(facts: Readonly<Record<string, Content>>): Markup {
  const given = Object.entries(facts).filter(([, value]) => value);
  return markup`<dl>${given.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`;
}

export const disclosure = (summary: Content, body: Content, attributes?: Markup): Markup =>
  markup`<details ${attributes}><summary>${summary}</summary><div>${body}</div></details>\n`;

export const statusMark = (passed: boolean): Markup =>
  passed
    ? markup`<span class="good" role="img" aria-label="passed">✓</span>`
    : markup`<span class="bad" role="img" aria-label="failed">✗</span>`;

/** The controls that filter entries marked `data-tags` inside groups marked `data-group`. Each menu maps labels to tags. */
export function filters(menus: Readonly<Record<string, Readonly<Record<string, string>>>>): Markup {
  const selects = Object.entries(menus).map(([label, tags]) => {
    const options = Object.entries(tags).map(([text, tag]) => markup`<option value="${tag}">${text}</option>`);
    return markup`<label>${label}<select><option value="">all</option>${options}</select></label>`;
  });
  return markup`<form class="filters" role="search"><label>Search<input type="search" name="search" autocomplete="off"></label>${selects}<output class="faint" aria-live="polite"></output></form>`;
}

const hashOf = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** One file that loads nothing, and whose policy lets only its own script run. */
export function page(
  outline: Outline,
  figures: Readonly<Record<string, string>>,
  all: readonly (Section | false | undefined)[],
): string {
  const sections = all.filter((section) => section !== false && section !== undefined);
  const anchor = ({ title }: Section): string => title.toLowerCase().replaceAll(" ", "-");
  const passed = outline.checks.every(({ failure }) => !failure);
  const facts = Object.entries(outline.facts).map(([name, value]) => `${name} ${value}`);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<title>${passed ? "Passed" : "Failed"}: ${outline.title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
<h1>${outline.title}</h1>
<p class="headline ${passed ? "good" : "bad"}">${outline.headline}</p>
<p class="faint">${facts.join(" · ")}</p>
<div class="figures">${Object.entries(figures).map(([label, figure]) => markup`<div><b>${figure}</b>${label}</div>`)}</div>
${table(outline.table)}
<nav aria-label="Sections">${sections.map((section) => markup`<a href="#${anchor(section)}">${section.title}</a>`)}</nav>
</header>
<main>
${sections.map((section) => markup`<section id="${anchor(section)}"><h2>${section.title}</h2>\n${section.content}</section>\n`)}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.source;
}
