import type { Outline } from "./outline.js";
import { counted, oneLine, printable } from "./text.js";

// A job summary holds 1 MiB at most.
const DETAILED_FAILURES = 30;
const LONGEST_BLOCK = 8000;

/** Inline text with every character escaped that could start markup, a link or a mention. */
const inline = (text: string): string => oneLine(text).replace(/[\\`*_[\]<>|&~!#$@]|:(?=\S)|(?<=www)\./gi, "\\$&");

/** A fence longer than any run of backticks inside, so the text cannot close it. */
function fenced(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${printable(text)}\n${fence}`;
}

function table([heading, ...rows]: Outline["table"]): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(inline).join(" | ")} |`;
  return [row(heading), `|${heading.map((_, i) => (i === 0 ? "---|" : "--:|")).join("")}`, ...rows.map(row)].join("\n");
}

export function renderMarkdown(outline: Outline): string {
  const failures = outline.checks.flatMap(({ name, failure }) => (failure ? [{ name, ...failure }] : []));
  const facts = Object.entries(outline.facts).map(([name, value]) => `${name}: ${value}`);
  const hidden = failures.length - DETAILED_FAILURES;
  const blocks = [
    `## ${inline(outline.title)}`,
    `**${inline(outline.headline)}**`,
    inline(facts.join(" · ")),
    table(outline.table),
    ...(outline.notes?.length ? [outline.notes.map((note) => `- ${inline(note)}`).join("\n")] : []),
    ...failures
      .slice(0, DETAILED_FAILURES)
      .flatMap(({ name, message, details }) => [
        `### ${inline(name)}`,
        fenced([message, ...details].join("\n").slice(0, LONGEST_BLOCK)),
      ]),
    ...(hidden > 0 ? [`${counted(hidden, "more failure")} in the JSON and HTML reports.`] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}
