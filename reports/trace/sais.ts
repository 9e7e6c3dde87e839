import type { InducedSort, SaisLevel, SaisTrace } from "../../harness/explore/trace/result.js";
import { columns } from "../text.js";
import { type Layout, narrow, strip } from "./strip.js";

type Spell = (symbol: number) => string;

const LONGEST_SUFFIX = 40;

/** Single characters run together, and anything longer is spaced. */
function speller(alphabet: readonly string[]): (symbols: readonly number[]) => string {
  const between = alphabet.every((letter) => letter.length === 1) ? "" : " ";
  return (symbols) => symbols.map((symbol) => alphabet[symbol]).join(between);
}

function types({ text, types, lms }: SaisLevel, spell: Spell, width: number): string {
  return strip(
    [
      ["position", [...text.keys()]],
      ["text", text.map(spell)],
      ["type", types],
      ["LMS", text.map((_, i) => (lms.includes(i) ? "*" : ""))],
    ],
    { width },
  );
}

function passes({ text, bucketStarts }: SaisLevel, sort: InducedSort, spell: Spell, width: number): string {
  const slots = (array: readonly (number | null)[]): (number | string)[] => array.map((position) => position ?? "·");
  return strip(
    [
      ["bucket", text.map((_, slot) => (bucketStarts.includes(slot) ? spell(bucketStarts.indexOf(slot)) : ""))],
      ["place LMS", slots(sort.afterLms)],
      ["induce L", slots(sort.afterL)],
      ["induce S", sort.afterS],
    ],
    { width, rules: bucketStarts },
  );
}

/** The stages of one level, with those of the deeper levels in their midst. */
function stages(levels: readonly SaisLevel[], depth: number, alphabet: readonly string[], layout: Layout): string[] {
  const level = levels[depth];
  const { width } = layout;
  const spell: Spell = (symbol) => alphabet[symbol];
  const heading = (title: string): string => layout.heading(`Level ${depth}: ${title}`);
  const names = level.names.map(({ substring, positions }, name) => [
    String(name),
    speller(alphabet)(substring),
    positions.join(" "),
  ]);
  const recurses = depth + 1 < levels.length;
  const verdict = recurses ? `Names repeat, so level ${depth + 1} sorts it.` : "Names are distinct: no recursion.";
  const nameDigits = names.map(([name]) => name);
  return [
    `${heading("suffix types")}\n${types(level, spell, width)}`,
    `${heading("sorting the LMS substrings")}\n${passes(level, level.substringSort, spell, width)}`,
    `${heading("naming them")}\n${columns([["name", "substring", "at"], ...names], [0]).join("\n")}`,
    `Reduced text: ${level.reduced.join(" ")}. ${verdict}`,
    ...(recurses ? stages(levels, depth + 1, nameDigits, layout) : []),
    `${heading("sorting the suffixes")}\nLMS suffixes in order: ${level.sortedLms.join(" ")}\n` +
      passes(level, level.suffixSort, spell, width),
  ];
}

export function renderSais({ alphabet, levels, suffixArray }: SaisTrace, layout: Layout): string {
  const letters = alphabet.map(narrow);
  const { text } = levels[0];
  const suffixAt = (i: number): string =>
    speller(letters)(text.slice(i, i + LONGEST_SUFFIX)) + (i + LONGEST_SUFFIX < text.length ? "…" : "");
  const rows = suffixArray.map((position, slot) => [String(slot), String(position), suffixAt(position)]);
  const table = columns([["slot", "position", "suffix"], ...rows], [0, 1]);
  return [...stages(levels, 0, letters, layout), [layout.heading("Suffix array"), ...table].join("\n")].join("\n\n");
}
