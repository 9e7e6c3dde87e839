// One fault fails in many ways. Each operation and kind gets one report, and another only where it is plainly different.

import { operationNamed } from "./families/index.js";
import { withoutNumbers } from "./protocol/replies.js";
import { parseSequence } from "./protocol/sequence-words.js";
import type { Failure } from "./result.js";
import { unitOf } from "./wording.js";

/** Symbols that faults turn on by themselves: the sentinel's value, and those past a signed byte. */
export const ODD_SYMBOLS: readonly ((symbol: number) => boolean)[] = [
  (symbol) => symbol === 0,
  (symbol) => symbol > 127,
];

/** A regular input this many times as long would have shrunk further, had it the same cause. Noise gets stuck anywhere. */
const FAR_LONGER = 16;
const LONGEST_REGULAR_TRANSCRIPT = 160;

function oddSymbolsIn({ op, input }: Failure): boolean[] {
  const words = unitOf(op) === "symbol" && input !== "" ? parseSequence(input.split(" "), "numbers") : [];
  return ODD_SYMBOLS.map((isOdd) => words.some(({ unit }) => unit.some(isOdd)));
}

/** One that comes and goes, or needs earlier loads. */
export const needsHistory = ({
  transcript,
  confirmed,
}: Pick<Failure, "transcript"> & { readonly confirmed?: boolean }): boolean =>
  confirmed === false || transcript.filter((line) => operationNamed(line.split(" ", 1)[0])?.starts).length > 1;

/** Spoilt memory brings down whichever request comes next, so such a crash is put down to one that stands alone. */
function crashBehind(failure: Failure, all: readonly Failure[]): Failure | undefined {
  if (failure.kind !== "crash" || !needsHistory(failure)) return undefined;
  const family = operationNamed(failure.op)?.family;
  return all.find(
    (other) => other.kind === "crash" && !needsHistory(other) && operationNamed(other.op)?.family === family,
  );
}

const wording = ({ message }: Failure): string => withoutNumbers(message).slice(0, 80);

function isPlainlyDifferent(smaller: Failure, other: Failure): boolean {
  const [needed, present] = [oddSymbolsIn(smaller), oddSymbolsIn(other)];
  if (needed.includes(true)) return !needed.some((isNeeded, i) => isNeeded && present[i]);
  if (smaller.site !== undefined && other.site !== undefined) return smaller.site !== other.site;
  if ((other.kind === "error" || other.kind === "protocol") && wording(smaller) !== wording(other)) return true;
  const isRegular = other.transcript.join("\n").length <= LONGEST_REGULAR_TRANSCRIPT;
  return other.confirmed && isRegular && other.size >= FAR_LONGER * (smaller.size + 1);
}

/** Every failure by itself. */
export const unfolded = <F extends { readonly folded?: readonly F[] }>(failures: readonly F[]): F[] =>
  failures.flatMap(({ folded = [], ...failure }) => [failure as unknown as F, ...folded]);

/** For each operation and kind, the smallest failure first, with the larger ones under the one that may explain them. */
export function folded(failures: readonly Failure[]): Failure[] {
  const keyOf = (failure: Failure): string => `${(crashBehind(failure, failures) ?? failure).op} ${failure.kind}`;
  return [...new Set(failures.map(keyOf))].flatMap((key) => {
    const alike = failures.filter((failure) => keyOf(failure) === key);
    const groups: Failure[][] = [];
    for (const failure of alike.sort((a, b) => Number(needsHistory(a)) - Number(needsHistory(b)) || a.size - b.size)) {
      const group = groups.findLast(
        ([smaller]) => crashBehind(failure, failures) || !isPlainlyDifferent(smaller, failure),
      );
      if (group) group.push(failure);
      else groups.push([failure]);
    }
    return groups.map(([first, ...rest]) => (rest.length > 0 ? { ...first, folded: rest } : first));
  });
}
