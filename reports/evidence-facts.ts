// Totals of the ledger and of code coverage, as rows for any table.
import type {
  FileCoverage,
  KernelCoverage,
  LedgerEntry,
  LedgerStatus,
  Share,
} from "../harness/lemmas/evidence/result.js";
import { groupedBy } from "./check-facts.js";
import { grouped } from "./text.js";

const STATUSES: readonly LedgerStatus[] = ["checked", "left out", "not yet stated"];

export const ledgerCounts = (entries: readonly LedgerEntry[]): string[] =>
  STATUSES.map((status) => grouped(entries.filter((entry) => entry.status === status).length));

export function ledgerTable(
  entries: readonly LedgerEntry[],
  heading: string,
  keyOf: (entry: LedgerEntry) => string,
): string[][] {
  const rows = [...groupedBy(entries, keyOf)].map(([key, group]) => [key, ...ledgerCounts(group)]);
  return [[heading, ...STATUSES], ...rows];
}

export const totalShare = (shares: readonly Share[]): Share =>
  shares.reduce((a, b) => ({ reached: a.reached + b.reached, total: a.total + b.total }), { reached: 0, total: 0 });

/** Rounded down, so that only everything reads as 100. */
export const percent = ({ reached, total }: Share): number =>
  total === 0 ? 100 : Math.floor((1000 * reached) / total) / 10;

const cell = (share: Share): string => `${percent(share).toFixed(1)}% of ${grouped(share.total)}`;

export function coverageTable(files: readonly FileCoverage[]): string[][] {
  const folders = groupedBy(files, ({ file }) => file.split("/").slice(0, -1).slice(0, 2).join("/"));
  const rows = [...folders, ["all", files] as const].map(([folder, group]) => [
    folder,
    cell(totalShare(group.map(({ lines }) => lines))),
    cell(totalShare(group.map(({ branches }) => branches))),
  ]);
  return [["code", "lines", "branches"], ...rows];
}

export function kernelTable(files: readonly KernelCoverage[]): string[][] {
  const rows = [...groupedBy(files, ({ file }) => file.split("/").at(-2) as string)].map(([kernel, group]) => [
    kernel,
    cell(totalShare(group.map(({ functions }) => functions))),
    cell(totalShare(group.map(({ branches }) => branches))),
  ]);
  return [["kernel", "functions", "branches"], ...rows];
}
