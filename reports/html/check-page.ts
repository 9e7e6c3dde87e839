import type { CheckReport, Counterexample, LemmaResult } from "../../harness/lemmas/engine/result.js";
import type { Evidence } from "../../harness/lemmas/evidence/result.js";
import type { ShownStatement } from "../../harness/statement/result.js";
import { asExpected, counterexampleLines, groupedBy, outcomeOf, theoryOf, totalsOf } from "../check-facts.js";
import { outlineOfCheck } from "../check-outline.js";
import { type Content, type Markup, markup } from "../markup.js";
import { notationOf, statementLines, storedLines } from "../statement.js";
import { counted, grouped } from "../text.js";
import { drawValue, figure } from "./drawings.js";
import { coverageSection, ledgerSection } from "./evidence-sections.js";
import { disclosure, factList, filters, page, statusMark } from "./page.js";

/** With its statement, where the lemma was at hand. */
type Entry = LemmaResult & { readonly shown?: ShownStatement };

const listed = (counts: Readonly<Record<string, number>>): string =>
  Object.entries(counts)
    .map(([name, count]) => `${name} ${grouped(count)}`)
    .join(", ");

function counterexampleView(counterexample: Counterexample): Markup {
  const drawings = Object.entries(counterexample.variables).map(([name, value]) => figure(name, drawValue(value)));
  return markup`<pre>${counterexampleLines(counterexample).join("\n")}</pre>${drawings}`;
}

function lemmaBody(result: Entry): Content {
  const { sizes, exhaustiveTo, counterexample, replay, shown } = result;
  const generators = result.statement.variables.join("\n");
  const facts = factList({
    Notation: shown && notationOf(shown),
    Result: outcomeOf(result),
    Source: [result.source, ...result.aliases].join("; "),
    Subjects: listed(result.casesBySubject),
    Cases: listed(result.casesByTester),
    Sizes: `median ${sizes.median}, largest ${sizes.largest}${exhaustiveTo ? `; every case up to ${exhaustiveTo}` : ""}`,
    Hypotheses: result.hypotheses
      .map(({ name, met, tried }) => `${name} held in ${grouped(met)} of ${grouped(tried)}`)
      .join("; "),
    Situations: listed(result.situations),
    Replay: replay && markup`<code>${replay}</code>`,
  });
  return [
    markup`<pre>${(shown ? statementLines(shown) : storedLines(result.statement)).join("\n")}</pre>`,
    counterexample && counterexampleView(counterexample),
    facts,
    shown && generators && disclosure("Generators", markup`<pre>${generators}</pre>`),
  ];
}

function lemmaEntry(result: Entry, attributes?: Markup): Markup {
  const note = [...(result.kind === "conjecture" ? ["conjecture"] : []), counted(result.cases, "case")].join(", ");
  const summary = markup`${statusMark(asExpected(result))} <code>${result.id}</code> ${result.sentence} <span class="faint">${note}</span>`;
  return disclosure(summary, lemmaBody(result), attributes);
}

function tagsOf(result: LemmaResult): string {
  const { area, kind, subjects } = result;
  return [`area-${area}`, kind, asExpected(result) ? "passed" : "failed", subjects.length > 1 ? "fast" : "spec"].join(
    " ",
  );
}

function lemmasByTheory(results: readonly Entry[]): Content {
  const areas = [...new Set(results.flatMap(({ area }) => area ?? []))];
  const controls = filters({
    Area: Object.fromEntries(areas.map((area) => [area, `area-${area}`])),
    Kind: { lemmas: "lemma", refinements: "refinement", conjectures: "conjecture", "false variants": "pitfall" },
    Result: { passed: "passed", failed: "failed" },
    Subjects: { "also fast code": "fast", "spec only": "spec" },
  });
  const groups = [...groupedBy(results, theoryOf)].map(([theory, members]) =>
    disclosure(
      markup`${statusMark(members.every(asExpected))} <code>${theory}</code> <span class="faint">${counted(members.length, "lemma")}</span>`,
      members.map((result) => lemmaEntry(result, markup`id="lemma-${result.id}" data-tags="${tagsOf(result)}"`)),
      markup`data-group`,
    ),
  );
  return [controls, groups];
}

export function renderCheckPage(
  report: CheckReport,
  { ledger, coverage }: Evidence = {},
  statements: ReadonlyMap<string, ShownStatement> = new Map(),
): string {
  const entries = report.lemmas.map((result) => ({ ...result, shown: statements.get(result.id) }));
  const totals = totalsOf(report.lemmas);
  const failures = entries.filter((result) => !asExpected(result));
  const falseVariants = entries.filter(({ expected }) => expected === "refuted");
  const figures = {
    "lemmas hold": grouped(totals.holding),
    failed: grouped(totals.unexpected),
    "also on fast code": grouped(totals.onFastCode),
    "false variants refuted": grouped(totals.refutedAsExpected),
    "distinct cases": grouped(totals.cases),
  };
  const aboutVariants = markup`<p>Statements that look right and are false. The gate fails unless each is refuted.</p>`;
  return page(outlineOfCheck(report), figures, [
    failures.length > 0 && {
      title: "Failures",
      content: failures.map((result) => lemmaEntry(result, markup`class="failed" open`)),
    },
    { title: "Lemmas", content: lemmasByTheory(entries) },
    falseVariants.length > 0 && {
      title: "False variants",
      content: [aboutVariants, falseVariants.map((result) => lemmaEntry(result))],
    },
    ledger && ledgerSection(ledger),
    coverage && coverageSection(coverage),
  ]);
}
