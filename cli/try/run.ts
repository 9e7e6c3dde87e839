import { readStatement } from "../../harness/notation/read.js";
import type { FileEntry, TryFileReport, TryReport, TryResult } from "../../harness/notation/result.js";
import { tryLemma } from "../../harness/notation/search/try-lemma.js";
import { type TryOptions, tryStatement } from "../../harness/notation/search/try-statement.js";
import type { Syntax } from "../../harness/notation/syntax/term.js";
import { InputError } from "../../harness/support/input-error.js";
import { renderFileEntry, renderFileTotals, renderTry } from "../../reports/try-terminal.js";
import { colors, note, ProgressBar, print, printJson } from "../shared/terminal.js";

export interface TryFlags {
  readonly seed: number;
  readonly jobs: number;
  readonly timeout: number;
  readonly file?: string;
  readonly syntax?: Syntax;
  readonly hypotheses?: boolean;
  readonly json?: boolean;
}

/** An id, a name, or a paper's number such as "Theorem 6". One letter, or a truth value, is a statement. */
const LEMMA_NAME = /^(?!(?:[Tt]rue|[Ff]alse)\.?$)(?:[A-Za-z][\w']+(?:\.[A-Za-z][\w':]*)*|(?:Theorem|Lemma) \d+)$/;
const REPORTED_EVERY = 100;
const LISTED_MATCHES = 8;

async function tryCatalogued(pattern: string, options: TryOptions): Promise<TryResult & { readonly id: string }> {
  const { chosen } = await (await import("../shared/lemmas.js")).chooseLemmas([pattern]);
  if (chosen.length === 1) return { id: chosen[0].id, ...tryLemma(chosen[0], options) };
  const ids = chosen.slice(0, LISTED_MATCHES).map(({ id }) => id);
  throw new InputError(`"${pattern}" names ${chosen.length} lemmas; give one id, such as ${ids.join(", ")}`);
}

async function runFile(file: string, { syntax, json, jobs }: TryFlags, options: TryOptions): Promise<boolean> {
  const { tryFile } = await import("../../harness/notation/search/try-file.js");
  const pending = tryFile(file, { ...options, syntax, jobs });
  const progress = new ProgressBar(pending.length);
  const statements: FileEntry[] = [];
  for (const entry of pending) {
    statements.push(await entry);
    progress.clear();
    if (!json) print(renderFileEntry(await entry, colors));
    else if (statements.length % REPORTED_EVERY === 0 && !process.stderr.isTTY)
      note(`${statements.length} of ${pending.length} statements tried`);
    progress.advance();
  }
  progress.clear();
  const verdicts = statements.map((entry) => entry.verdict);
  const verdict = verdicts.includes("refuted")
    ? "refuted"
    : verdicts.every((own) => own === "holds")
      ? "holds"
      : "inconclusive";
  const report: TryFileReport = {
    format: "succinct-spec/try-file",
    version: 1,
    seed: options.seed,
    file,
    verdict,
    statements,
  };
  if (json) printJson(report);
  else print(`\n${renderFileTotals(report)}`);
  return verdict === "holds";
}

async function tryOne(statement: string, { syntax, json }: TryFlags, options: TryOptions): Promise<boolean> {
  const result = LEMMA_NAME.test(statement)
    ? await tryCatalogued(statement, options)
    : tryStatement(readStatement(statement, syntax), options);
  const report: TryReport = { format: "succinct-spec/try", version: 1, seed: options.seed, ...result };
  if (json) printJson(report);
  else print(`${report.id ? `${report.id} ` : ""}${renderTry(report, colors)}`);
  return report.verdict === "holds";
}

export async function runTry(statement: string | undefined, flags: TryFlags): Promise<void> {
  const { file, seed, hypotheses, timeout } = flags;
  if ((statement === undefined) === (file === undefined)) throw new InputError("give either a statement or --file");
  const options = { seed, hypotheses, timeLimitSeconds: timeout };
  const holds =
    file === undefined ? await tryOne(statement ?? "", flags, options) : await runFile(file, flags, options);
  process.exitCode = holds ? 0 : 1;
}
