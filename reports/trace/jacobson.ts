import type { JacobsonTrace } from "../../harness/explore/trace/result.js";
import { columns, counted } from "../text.js";
import { type Layout, strip } from "./strip.js";

/** Each entry stands under the end of the block that it counts up to. */
function directories({ bits, sz2, k, firstLevel, secondLevel }: JacobsonTrace, width: number): string {
  const blocks = Array.from({ length: Math.ceil(bits.length / sz2) }, (_, j) => j);
  const big = (j: number): number => Math.floor(j / k);
  return strip(
    [
      ["ends at", blocks.map((j) => Math.min((j + 1) * sz2, bits.length))],
      ["bits", blocks.map((j) => bits.slice(j * sz2, (j + 1) * sz2))],
      ["second level", blocks.map((j) => secondLevel[big(j)][j % k] ?? "")],
      ["first level", blocks.map((j) => (j % k === k - 1 ? (firstLevel[big(j)] ?? "") : ""))],
    ],
    { width, rules: blocks.filter((j) => j % k === 0) },
  );
}

function lookup({ lookup: { i, first, second, counted, rank }, sz2, k }: JacobsonTrace): string[] {
  const [bigStart, smallStart] = [i - (i % (k * sz2)), i - (i % sz2)];
  return columns(
    [
      ["first level", `[0, ${bigStart})`, String(first)],
      ["second level", `[${bigStart}, ${smallStart})`, String(second)],
      ["counted", `[${smallStart}, ${i})`, String(counted)],
      ["rank", `[0, ${i})`, String(rank)],
    ],
    [2],
  );
}

export function renderJacobson(trace: JacobsonTrace, { width, heading }: Layout): string {
  const { bits, bit, sz2, k } = trace;
  return [
    heading(`Directories of the ${bit === 1 ? "ones" : "zeros"} in ${counted(bits.length, "bit")}`),
    `A small block has sz2 = ${counted(sz2, "bit")}, and a big block k = ${counted(k, "small block")}.`,
    "The first level counts from the start, and the second from the start of its big block.",
    "",
    directories(trace, width),
    "",
    heading(`Rank at ${trace.lookup.i}`),
    ...lookup(trace),
  ].join("\n");
}
