// `npm run coverage`: what the lemmas reach of the code, of the sources and of the definitions.

import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { catalogueLedger } from "../../cli/check/publish.js";
import { statementsOf } from "../../cli/shared/statements.js";
import { print } from "../../cli/shared/terminal.js";
import type { CheckReport } from "../../harness/lemmas/engine/result.js";
import type { Coverage, DefinitionReach } from "../../harness/lemmas/evidence/result.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { packageFile } from "../../oracles/package-file.js";
import { catalogue } from "../../properties/index.js";
import { asExpected, headline } from "../../reports/check-facts.js";
import { coverageTable, kernelTable, ledgerTable, percent, totalShare } from "../../reports/evidence-facts.js";
import { renderCheckPage } from "../../reports/html/check-page.js";
import { columns, counted } from "../../reports/text.js";
import { checkUnderCoverage, codeCoverage } from "./code.js";
import { countingKernels } from "./kernels.js";
import { UNREACHABLE } from "./unreachable.js";

const LEAST_PERCENT = { lines: 98, branches: 95 } as const;
const PAGE = "reports/out/coverage.html";

function faultsOf({ lemmas }: CheckReport, { files, kernels, unreached, definitions }: Coverage): string[] {
  const below = (["lines", "branches"] as const).filter(
    (unit) => percent(totalShare(files.map((file) => file[unit]))) < LEAST_PERCENT[unit],
  );
  const stale = UNREACHABLE.filter(
    ({ file, code }) => !unreached.some((place) => place.file === file && place.code.includes(code)),
  );
  return [
    ...lemmas.filter((result) => !asExpected(result)).map(({ id, verdict }) => `${id} is ${verdict}`),
    ...below.map((unit) => `less than ${LEAST_PERCENT[unit]}% of the ${unit} are reached`),
    ...unreached
      .filter(({ file, reason }) => !reason && kernels?.some((kernel) => kernel.file === file))
      .map(({ file, line }) => `no lemma reaches a branch of a kernel at ${file}:${line}`),
    ...definitions
      .filter((definition) => definition.lemmas.length === 0)
      .map(({ file, name }) => `no lemma reaches ${name} in ${file}`),
    ...stale.map(({ file, code }) => `listed as unreachable, but reached or gone: ${file}: ${code}`),
  ];
}

const kernels = await countingKernels();
const reachWorker = new Worker(new URL("reach-worker.js", import.meta.url), { resourceLimits: { stackSizeMb: 64 } });
const lemmaIds = catalogue.filter(({ kind }) => kind !== "recorded").map(({ id }) => id);
const [[definitions], report] = await Promise.all([
  once(reachWorker, "message") as Promise<DefinitionReach[][]>,
  checkUnderCoverage(lemmaIds, kernels.preload),
]);
const [scripts, assembly] = [codeCoverage(), kernels.coverage()];
const coverage: Coverage = {
  files: scripts.files,
  kernels: assembly.files,
  unreached: [...scripts.unreached, ...assembly.unreached],
  definitions,
};
const ledger = await catalogueLedger();
writeWhole(packageFile(PAGE), renderCheckPage(report, { ledger, coverage }, await statementsOf(catalogue)));
writeWhole(
  packageFile("reports/out/coverage.json"),
  JSON.stringify({ format: "succinct-spec/coverage", version: 1, ledger, ...coverage }),
);

const faults = faultsOf(report, coverage);
const unexplained = coverage.unreached.filter(({ reason }) => !reason);
const paragraphs = [
  columns(coverageTable(coverage.files), [1, 2]),
  columns(kernelTable(assembly.files), [1, 2]),
  [
    `${counted(coverage.unreached.length, "place")} not reached, ${unexplained.length} of them without a listed reason`,
    ...unexplained.map(({ file, line, code }) => `  ${file}:${line}  ${code}`),
  ],
  columns(
    ledgerTable(ledger, "source names", (entry) => `${entry.prover} ${entry.class}`),
    [1, 2, 3],
  ),
  [
    headline(report.lemmas),
    `${definitions.filter(({ lemmas }) => lemmas.length > 0).length} of ${counted(definitions.length, "definition")} reached by a lemma`,
  ],
  [...faults.map((fault) => `FAIL: ${fault}`), `Each theory, lemma and definition: ${PAGE}`],
];
print(paragraphs.map((lines) => lines.join("\n")).join("\n\n"));
process.exitCode = faults.length === 0 ? 0 : 1;
