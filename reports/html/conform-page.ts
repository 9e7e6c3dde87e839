import type { ConformReport, Failure, FamilyResult } from "../../harness/conformance/result.js";
import { conventionSentences, conventionsToPaste, failureDetails, failureTitle } from "../conform-facts.js";
import { familyOf, NO_LONGER_OCCURS, outlineOfConform } from "../conform-outline.js";
import { type Content, type Markup, markup } from "../markup.js";
import { counted, grouped } from "../text.js";
import { figure } from "./drawings.js";
import { drawInput } from "./input-drawings.js";
import { disclosure, factList, page, statusMark, table } from "./page.js";

const bullets = (lines: readonly string[]): Markup => markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;

const transcriptView = (transcript: readonly string[]): Markup => markup`<pre>${transcript.join("\n")}</pre>`;

function failureEntry(failure: Failure, isKnown: boolean): Markup {
  const details = failureDetails(failure).filter(([label]) => label !== "transcript");
  const facts = Object.fromEntries(
    details.map(([label, lines]) => [label, markup`<code class="lines">${lines.join("\n")}</code>`]),
  );
  const body = [
    factList(facts),
    figure("input", drawInput(failure.transcript)),
    markup`<p class="faint">Saved to a file, these requests repeat it with <code>conform --replay</code>:</p>`,
    transcriptView(failure.transcript),
  ];
  return disclosure(
    markup`${statusMark(false)} <code>${failureTitle(failure)}</code>`,
    body,
    isKnown ? undefined : markup`class="failed" open`,
  );
}

function familyEntry({ family, cases, operations, inputFamilies }: FamilyResult, passed: boolean): Markup {
  return disclosure(
    markup`${statusMark(passed)} <code>${family}</code> <span class="faint">${counted(cases, "case")}</span>`,
    [
      table([
        ["operation", "requests", "checks", "right"],
        ...operations.map(({ op, requests, checks, right }) => [
          op,
          grouped(requests),
          grouped(checks),
          right === undefined ? "" : grouped(right),
        ]),
      ]),
      table([["inputs", "cases"], ...inputFamilies.map((inputs) => [inputs.name, grouped(inputs.cases)])]),
    ],
  );
}

function conventionsView(report: ConformReport): Content {
  const paste = conventionsToPaste(report);
  return [
    bullets(conventionSentences(report)),
    paste && markup`<p>To be held to them, add to <code>hello</code>:</p><pre>${paste}</pre>`,
  ];
}

export function renderConformPage(report: ConformReport): string {
  const { families, failures, known, fixed, notes } = report;
  const figures = {
    failures: grouped(failures.length),
    "known failures": grouped(known.length),
    operations: grouped(report.adapter.ops.length),
    cases: grouped(families.reduce((total, { cases }) => total + cases, 0)),
  };
  const gone = fixed.map(({ op, transcript }) => [
    markup`<p><code>${op}</code>: ${NO_LONGER_OCCURS}.</p>`,
    transcriptView(transcript),
  ]);
  const isClean = ({ family }: FamilyResult): boolean =>
    [...failures, ...fixed, ...(report.unchecked ?? []).map((op) => ({ op }))].every(
      (fault) => familyOf(fault) !== family,
    );
  return page(outlineOfConform(report), figures, [
    failures.length > 0 && { title: "Failures", content: failures.map((failure) => failureEntry(failure, false)) },
    fixed.length > 0 && { title: "Gone", content: gone },
    known.length > 0 && { title: "Known failures", content: known.map((failure) => failureEntry(failure, true)) },
    notes.length > 0 && { title: "Notes", content: bullets(notes) },
    Object.keys(report.conventions).length > 0 && { title: "Conventions", content: conventionsView(report) },
    { title: "Families", content: families.map((family) => familyEntry(family, isClean(family))) },
  ]);
}
