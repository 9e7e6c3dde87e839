// A benchmark's results as Markdown.
import { cpus, totalmem } from "node:os";
import type { Bench, Result, Target } from "./bench.js";
import { COMPILER_FLAGS } from "./processes.js";

const figure = (value: number): string => (Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** In the largest unit that leaves at least 1; each unit is a thousand of the one before. */
function scaled(value: number | undefined, units: readonly string[]): string {
  if (value === undefined) return "";
  const step = Math.max(
    0,
    units.findLastIndex((_, i) => value >= 1000 ** i),
  );
  return `${figure(value / 1000 ** step)} ${units[step]}`;
}

const size = (bytes: number | undefined): string => scaled(bytes, ["B", "kB", "MB", "GB"]);

function time({ seconds, operations }: Result): string {
  return scaled((seconds * 1e9) / (operations ?? 1), ["ns", "µs", "ms", "s"]) + (operations ? "/op" : "");
}

/** Columns that no row fills are left out. */
function table(rows: readonly Readonly<Record<string, string>>[]): string[] {
  if (rows.length === 0) return [];
  const headings = Object.keys(rows[0]).filter((heading) => rows.some((row) => row[heading] !== ""));
  const lines = [headings, headings.map(() => "---"), ...rows.map((row) => headings.map((heading) => row[heading]))];
  return [lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")];
}

function resultRow(result: Result): Record<string, string> {
  const { work, name, ratio, agrees, spread } = result;
  return {
    Work: ratio === undefined ? work : "",
    Contender: name,
    Time: time(result),
    Spread: spread === 0 ? "" : `${(100 * spread).toFixed(0)}%`,
    "Ours ÷ it": ratio === undefined ? "" : figure(ratio),
    Space: size(result.bytes),
    "Peak memory": size(result.peakBytes),
    Answers: agrees ? (ratio === undefined ? "" : "agree") : "**differ**",
  };
}

function targetRow({ name, measured, atMost }: Target): Record<string, string> {
  const row = { Target: name, "At most": String(atMost) };
  if (measured === undefined) return { ...row, Measured: "", Verdict: "not measured" };
  return { ...row, Measured: figure(measured), Verdict: measured <= atMost ? "met" : "**missed**" };
}

export function benchmarkSection(name: string, { results, targets, notes }: Bench): string {
  return [`## ${name}`, ...table(results.map(resultRow)), ...table(targets.map(targetRow)), ...notes].join("\n\n");
}

export function hardwareLine(): string {
  const cores = cpus();
  const machine = `${cores[0]?.model.trim()}, ${cores.length} cores, ${size(totalmem())}`;
  return `${machine}; ${process.platform} ${process.arch}; Node ${process.version}; g++ ${COMPILER_FLAGS.join(" ")}.`;
}
