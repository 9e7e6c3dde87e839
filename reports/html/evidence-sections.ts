import type { Coverage, DefinitionReach, LedgerEntry } from "../../harness/lemmas/evidence/result.js";
import { groupedBy } from "../check-facts.js";
import { coverageTable, kernelTable, ledgerCounts, ledgerTable } from "../evidence-facts.js";
import { type Markup, markup } from "../markup.js";
import { counted } from "../text.js";
import { disclosure, type Section, statusMark, table } from "./page.js";

const code = (text: string): Markup => markup`<code>${text}</code>`;

export function ledgerSection(ledger: readonly LedgerEntry[]): Section {
  const theories = [...groupedBy(ledger, ({ theory }) => theory)].map(([theory, entries]) => {
    const [checked, leftOut, unstated] = ledgerCounts(entries);
    const rows = entries.map((entry) => [code(entry.name), entry.class, entry.status, entry.reason]);
    return disclosure(
      markup`${code(theory)} <span class="faint">${checked} checked, ${leftOut} left out, ${unstated} not yet stated</span>`,
      table([["name", "class", "status", "reason"], ...rows], "words"),
    );
  });
  return {
    title: "Ledger",
    content: [
      markup`<p>Every name in the two formal developments, against the whole catalogue. The classes are model-labelled.</p>`,
      table(ledgerTable(ledger, "class", (entry) => `${entry.prover} ${entry.class}`)),
      theories,
    ],
  };
}

function definitionsOfFile(file: string, definitions: readonly DefinitionReach[]): Markup {
  const entries = definitions.map(({ name, lemmas }) =>
    disclosure(
      markup`${statusMark(lemmas.length > 0)} ${code(name)} <span class="faint">${counted(lemmas.length, "lemma")}</span>`,
      code(lemmas.join(", ")),
    ),
  );
  return disclosure(markup`${statusMark(definitions.every(({ lemmas }) => lemmas.length > 0))} ${code(file)}`, entries);
}

export function coverageSection({ files, kernels, unreached, definitions }: Coverage): Section {
  const rows = unreached.map((place) => [
    code(`${place.file}:${place.line}`),
    code(place.code),
    place.reason ?? "Not explained.",
  ]);
  return {
    title: "Coverage",
    content: [
      markup`<p>What the lemmas alone reach, with no unit test and no recorded value.</p>`,
      table(coverageTable(files)),
      kernels && table(kernelTable(kernels)),
      markup`<h3>Code that no lemma reaches</h3>`,
      rows.length > 0 ? table([["place", "code", "reason"], ...rows], "words") : markup`<p>None.</p>`,
      markup`<h3>The lemmas that reach each definition</h3>`,
      [...groupedBy(definitions, ({ file }) => file)].map(([file, members]) => definitionsOfFile(file, members)),
    ],
  };
}
