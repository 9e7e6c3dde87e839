import type { Colors } from "picocolors/types.js";
import type { ConformReport, Failure } from "../harness/conformance/result.js";
import {
  conformHeadline,
  conventionSentences,
  conventionsToPaste,
  failureDetails,
  failureTitle,
  lengthIn,
  shownTranscript,
} from "./conform-facts.js";
import { columns, grouped, indented, oneLine, seconds, withoutLogCommands } from "./text.js";

const LABEL_WIDTH = 12;

const detail = (line: string): string => indented(oneLine(line), 5);

const setupOf = ({ kind, transcript }: Failure): string => [kind, ...transcript.slice(0, -1)].join("\n");

/** A wrong load or update shows in every query after it, and is told in full once. */
function failureLines(failure: Failure, all: readonly Failure[], colors: Colors): string[] {
  const first = all.find((other) => failure.kind === "mismatch" && setupOf(other) === setupOf(failure)) ?? failure;
  const last = shownTranscript(failure.transcript.slice(-1));
  const isEcho = first !== failure && failure.transcript.length > 2 && last.isWhole && !failure.folded;
  const labelled: [string, string[]][] = isEcho
    ? [["cause", [`${failure.message}, when the transcript of ${first.op} ends in`, ...last.lines]]]
    : failureDetails(failure);
  const details = labelled.flatMap(([label, lines]) =>
    lines.map((line, i) => detail((i === 0 ? label : "").padEnd(LABEL_WIDTH) + line)),
  );
  return [`${colors.red("FAIL")} ${colors.bold(failureTitle(failure))}`, ...details];
}

function familyTable({ families, failures, known }: ConformReport): string[] {
  const rows = families.map(({ family, cases, largest, milliseconds, operations }) => {
    const names = operations.map(({ op }) => op).filter((op) => !op.endsWith(".load"));
    const checks = operations.reduce((total, operation) => total + operation.checks, 0);
    const failed = [...failures, ...known].filter(({ op }) => op.startsWith(`${family}.`)).length;
    const counts = [grouped(cases), grouped(checks), lengthIn(family, largest), grouped(failed), seconds(milliseconds)];
    return [family, ...counts, names.map((op) => op.slice(family.length + 1)).join(" ")];
  });
  return columns(
    [["family", "cases", "checks", "longest", "failures", "time", "operations"], ...rows],
    [1, 2, 3, 4, 5],
  );
}

function conventionLines(report: ConformReport): string[] {
  const sentences = conventionSentences(report).map((sentence) => `  ${sentence}`);
  const paste = conventionsToPaste(report);
  if (sentences.length === 0) return [];
  return ["Conventions:", ...sentences, ...(paste ? [`To be held to them, add to hello: ${paste}`] : [])];
}

/** `advice` says how to run the failures again. */
export function renderConform(report: ConformReport, colors: Colors, advice: readonly string[] = []): string {
  const { verdict, failures, known, fixed, notes, seed, shard, milliseconds } = report;
  const run = [`seed ${seed}`, ...(shard ? [`shard ${shard.index}/${shard.count}`] : []), seconds(milliseconds)];
  const paint = verdict === "conforms" ? colors.green : colors.red;
  const sections = [
    ...failures.map((failure) => failureLines(failure, failures, colors)),
    ...fixed.map(({ op, kind, transcript }) => [
      `${colors.red("GONE")} ${colors.bold(`${op}: this known ${kind} no longer occurs`)}; take it off the list`,
      ...shownTranscript(transcript).lines.map(detail),
    ]),
    known.map((failure) => `${colors.yellow("known")} ${failureTitle(failure)}`),
    familyTable(report),
    conventionLines(report),
    [...notes.map((note) => `Note: ${note}`), ...advice].map(oneLine),
    [`${paint(oneLine(conformHeadline(report)))} (${run.join(", ")})`],
  ];
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return withoutLogCommands(blocks.join("\n\n"));
}
