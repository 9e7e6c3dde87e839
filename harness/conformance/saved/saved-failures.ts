// The files that hold failures: known failures, regressions, reports, and plain transcripts.
import { existsSync } from "node:fs";
import { readDocument, validated } from "../../support/files/read-document.js";
import { parseJson, readTextFile } from "../../support/files/read-text.js";
import { writeWhole } from "../../support/files/write-whole.js";
import { InputError, within } from "../../support/input-error.js";
import { unfolded } from "../folding.js";
import { isRecord } from "../protocol/conventions.js";
import type { ConformReport, Failure } from "../result.js";
import { familiesIn } from "../transcript.js";
import { pastedTranscripts } from "./pasted-transcripts.js";

const REGRESSIONS = "conform-regressions";
const SCHEMAS = [REGRESSIONS, "known-failures", "conform"];

export interface SavedFailure extends Pick<Failure, "op" | "kind" | "transcript"> {
  readonly message?: string;
  /** False for one that comes and goes. It is never reported as fixed. */
  readonly confirmed?: boolean;
  /** In a report. */
  readonly folded?: readonly SavedFailure[];
}

interface SavedFile {
  readonly format: string;
  readonly version: number;
  readonly failures: readonly SavedFailure[];
}

export const toSaved = ({ op, kind, message, confirmed, transcript }: Failure): SavedFailure => ({
  op,
  kind,
  message,
  ...(confirmed ? {} : { confirmed }),
  transcript,
});

export const writeJson = (path: string, document: unknown): void =>
  writeWhole(path, `${JSON.stringify(document, undefined, 2)}\n`);

function checkedTranscript(lines: unknown): string[] {
  if (!Array.isArray(lines) || lines.some((line) => typeof line !== "string")) {
    throw new InputError("a transcript must be a list of request lines");
  }
  if (familiesIn(lines).length === 0) throw new InputError("the transcript holds no request");
  return lines;
}

const transcriptsOf = ({ failures }: SavedFile, path: string): string[][] =>
  unfolded(failures).map(({ transcript }, i) =>
    within(`${path}, failure ${i + 1}`, () => checkedTranscript(transcript)),
  );

export async function readSavedFile<More>(path: string, schema: string): Promise<SavedFile & More> {
  const file = await readDocument<SavedFile & More>(path, schema);
  transcriptsOf(file, path);
  return file;
}

/** The transcripts in any saved file, in one failure copied from it, in a JSON list of lines, or in plain text. */
export async function readTranscripts(path: string): Promise<string[][]> {
  const text = readTextFile(path);
  if (!/^\s*[[{]/.test(text)) return within(path, () => pastedTranscripts(text).map(checkedTranscript));
  const document = within(path, () => parseJson(text));
  if (!isRecord(document) || ("transcript" in document && !("format" in document))) {
    return [within(path, () => checkedTranscript(isRecord(document) ? document.transcript : document))];
  }
  const schema = SCHEMAS.find((name) => document.format === `succinct-spec/${name}`) ?? REGRESSIONS;
  return transcriptsOf(await validated<SavedFile>(document, schema, path), path);
}

/** The regression file as it stands, or an empty one. A file of any other format is refused, so that it is not lost. */
export const openRegressions = async (path: string): Promise<SavedFile> =>
  existsSync(path)
    ? readSavedFile(path, REGRESSIONS)
    : { format: `succinct-spec/${REGRESSIONS}`, version: 1, failures: [] };

/** Adds the report's failures to the file, and returns how many were not there yet. */
export async function saveRegressions(path: string, report: ConformReport): Promise<number> {
  const file = await openRegressions(path);
  const held = new Set(file.failures.map(({ transcript }) => transcript.join("\n")));
  const added = unfolded(report.failures)
    .filter(({ transcript }) => !held.has(transcript.join("\n")))
    .map(toSaved);
  writeJson(path, { ...file, failures: [...file.failures, ...added] });
  return added.length;
}
