// The experiment of Tanaka, Affeldt and Garrigue (section 6.2): Jacobson's rank on inputs of up to 1000 Mbit.
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { BitString, BitVector, JacobsonRank } from "../../impl/index.js";
import { seededWords } from "../../oracles/seeded-random.js";
import { type Bench, checksum, outputFile, timed } from "../frame/index.js";
import { randomQueries, randomWords } from "./bits/inputs.js";
import { type Panel, scatterPlots } from "./bits/plot.js";

const SIZES = 20;
const LOOKUPS = 200_000;

interface Point {
  readonly megabits: number;
  readonly buildSeconds: number;
  readonly lookupMicroseconds: number;
  readonly directoryShare: number;
}

function lookUp(index: JacobsonRank, positions: Uint32Array): Float64Array {
  const answers = new Float64Array(positions.length);
  for (let q = 0; q < positions.length; q++) answers[q] = index.rank(positions[q]);
  return answers;
}

function measure(words: Uint32Array, length: number): Point {
  const bits = BitString.fromWords(words, length);
  let index = new JacobsonRank(BitString.from(""));
  const building = timed(() => {
    index = new JacobsonRank(bits);
    return [];
  });
  const positions = randomQueries(LOOKUPS, length + 1);
  const lookups = timed(() => lookUp(index, positions));
  if (lookups.answer !== checksum(BitVector.fromWords(words, length).rank1Many(positions))) {
    throw new Error(`JacobsonRank and BitVector disagree on ${length} bits`);
  }
  return {
    megabits: length / 1e6,
    buildSeconds: building.seconds,
    lookupMicroseconds: (1e6 * lookups.seconds) / LOOKUPS,
    directoryShare: (index.directories[0].length + index.directories[1].length) / length,
  };
}

function plot(points: readonly Point[]): string {
  const panel = (title: string, y: keyof Point): Panel => ({
    title,
    xLabel: "input (Mbit)",
    points: points.map((point) => [point.megabits, point[y]]),
  });
  return scatterPlots("Jacobson's rank: time of a lookup and of construction, by input size", [
    panel("One lookup (µs)", "lookupMicroseconds"),
    panel("Construction (s)", "buildSeconds"),
  ]);
}

export function run(bench: Bench): void {
  const longest = bench.quick ? 32e6 : 1e9;
  const words = randomWords(longest, 0.5);
  // Lets the compiler settle before anything counts.
  measure(words, longest / SIZES);
  // In random order, as in the paper, so that a drift of the machine does not look like a trend.
  const next = seededWords(1);
  const points = Array.from({ length: SIZES }, (_, i) => ({ length: ((i + 1) * longest) / SIZES, turn: next() }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ length }) => measure(words, length))
    .sort((a, b) => a.megabits - b.megabits);

  const mean = points.reduce((total, point) => total + point.lookupMicroseconds, 0) / SIZES;
  bench.target("Mean lookup in µs; the paper's 0.8 was OCaml on a Core i7-4510U", mean, 0.8);
  const rows = points
    .filter((_, i) => i === 0 || (i + 1) % 5 === 0)
    .map(({ megabits, lookupMicroseconds, buildSeconds, directoryShare }) => {
      const figures = [lookupMicroseconds, buildSeconds, 100 * directoryShare].map((value) => value.toPrecision(3));
      return `| ${megabits} | ${figures.join(" | ")} |`;
    });
  const heading = "| Input (Mbit) | Lookup (µs) | Construction (s) | Directories (% of input) |";
  bench.note([heading, "| --- | --- | --- | --- |", ...rows].join("\n"));
  const file = outputFile("jacobson.svg");
  writeFileSync(file, plot(points));
  bench.note(
    `Each of ${SIZES} sizes was run once, with ${LOOKUPS} random lookups that agree with BitVector's. ` +
      `The plot is ${relative(process.cwd(), file)}.`,
  );
}
