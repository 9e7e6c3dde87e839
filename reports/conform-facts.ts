// What every form of a conformance report says, as plain text.
import type { ConformReport, Conventions, Failure, FamilyResult } from "../harness/conformance/result.js";
import { meaningOf, unitOf } from "../harness/conformance/wording.js";
import { counted, grouped, seconds } from "./text.js";

export const conventionSentences = ({ conventions, inferred }: ConformReport): string[] =>
  (Object.keys(conventions) as (keyof Conventions)[]).map(
    (name) => `${meaningOf(name, conventions[name])} (${inferred.includes(name) ? "worked out" : "declared"})`,
  );

/** What to paste into `hello`; undefined when nothing was worked out. */
export const conventionsToPaste = ({ conventions, inferred }: ConformReport): string | undefined =>
  inferred.length === 0 ? undefined : `"conventions":${JSON.stringify(conventions)}`;

export const lengthIn = (family: string, length: number): string => counted(length, unitOf(family));

/** A failure, with the file that holds its transcript where that is too long to print. */
export type ShownFailure = Failure & { readonly transcriptFile?: string };

function extentOf({ op, size, startingSize = size }: Failure): string {
  return lengthIn(op, startingSize) + (startingSize === size ? "" : `, grown to ${grouped(size)}`);
}

export const failureTitle = (failure: Failure): string => `${failure.op}: ${failure.kind} on ${extentOf(failure)}`;

export const familyLine = ({ family, cases, milliseconds }: FamilyResult, failures: number): string =>
  `${family}: ${counted(cases, "case")}, ${failures > 0 ? counted(failures, "failure") : "no failure"} (${seconds(milliseconds)})`;

const LONGEST_LINE = 200;
const LONGEST_TRANSCRIPT = 14;
const STDERR_LINES = 12;
const FAMILIES_NAMED = 4;

const clipped = (line: string): string =>
  line.length <= LONGEST_LINE ? line : `${line.slice(0, LONGEST_LINE)}... (${grouped(line.length)} characters)`;

/** The transcript for people to read, and whether anything was left out of it. */
export function shownTranscript(transcript: readonly string[]): { lines: string[]; isWhole: boolean } {
  const lines = transcript.map((line) => `> ${clipped(line)}`);
  const hidden = lines.length - LONGEST_TRANSCRIPT;
  if (hidden > 0) lines.splice(LONGEST_TRANSCRIPT / 2, hidden, `... (${counted(hidden, "more line")})`);
  return { lines, isWhole: hidden <= 0 && transcript.every((line) => line.length <= LONGEST_LINE) };
}

/** A text of visible ASCII, spelled out beside its numbers. */
function spelled({ op, input }: Failure): string {
  const symbols = unitOf(op) === "symbol" && /^[\d,]{1,200}$/.test(input) ? input.split(",").map(Number) : [];
  return symbols.length > 0 && symbols.every((symbol) => symbol > 32 && symbol < 127)
    ? `  ("${String.fromCharCode(...symbols)}")`
    : "";
}

/** The title counts nodes, and the input is what stands for them. */
const encodes = ({ op, size }: Failure): string =>
  unitOf(op) === "node" ? `  (a tree of ${counted(size, "node")})` : "";

/** A failure as labelled lines. They may hold an adapter's own text. */
export function failureDetails(failure: ShownFailure): [label: string, lines: string[]][] {
  const { input, expected, actual, message, stderr, transcript, confirmed, occurrences, inputFamilies } = failure;
  const more = inputFamilies.length - FAMILIES_NAMED;
  const families = inputFamilies.slice(0, FAMILIES_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
  const details: [string, string[]][] = [
    ["cause", [message, ...(confirmed ? [] : ["a fresh adapter did not repeat it: look for a race or unset memory"])]],
    ["input", [input === "" ? "(empty)" : clipped(input) + spelled(failure) + encodes(failure)]],
    ["expected", [expected]],
    ["actual", actual === undefined ? [] : [actual]],
    ["transcript", shownTranscript(transcript).lines],
    ["in full", failure.transcriptFile === undefined ? [] : [failure.transcriptFile]],
    ["stderr", stderr === undefined ? [] : stderr.split(/\r?\n/).slice(-STDERR_LINES).map(clipped)],
    ["seen", [`${counted(occurrences, "time")}, in: ${families}`]],
    ["also", (failure.folded ?? []).map((other) => clipped(`${failureTitle(other)}: ${other.input}`))],
  ];
  return details.filter(([, lines]) => lines.length > 0);
}

export function conformHeadline(report: ConformReport): string {
  const { adapter, verdict, families, failures, known, fixed, unchecked = [] } = report;
  const cases = counted(
    families.reduce((total, family) => total + family.cases, 0),
    "case",
  );
  const noun = known.length + fixed.length > 0 ? "new failure" : "failure";
  const parts = [
    `${failures.length > 0 ? counted(failures.length, noun) : `no ${noun}`} in ${cases}`,
    ...(known.length > 0 ? [`${grouped(known.length)} known`] : []),
    ...(fixed.length > 0 ? [`${grouped(fixed.length)} listed but gone`] : []),
    ...(unchecked.length > 0 ? [`no right answer from ${unchecked.join(", ")}`] : []),
  ];
  return `${adapter.name} ${verdict}: ${parts.join(", ")}`;
}
