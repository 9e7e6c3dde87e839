// Small pieces of wording that every report shares.

/** Control and direction characters become visible escapes, so a user's text cannot steer a terminal or a page. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    character === "\n" || character === "\t"
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The same for text that must stay on its line. */
export const oneLine = (text: string): string => printable(text).replaceAll("\n", "\\n");

/** CI runners obey a line of their log that starts with `::`, and `##[` anywhere. */
export const withoutLogCommands = (text: string): string =>
  text.replace(/^([^\S\n]*)::/gm, "$1\\::").replace(/##(?=(vso|teamcity)?\[)/g, "#\\#");

export const grouped = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (n: number, singular: string, plural = `${singular}s`): string =>
  `${grouped(n)} ${n === 1 ? singular : plural}`;

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;

export const indented = (text: string, by: number): string => text.replace(/^(?=.)/gm, " ".repeat(by));

/** Aligns rows into columns; those listed in `numeric` go to the right. */
export function columns(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string[] {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const padded = (cell: string, i: number): string =>
    numeric.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

/** One word of a POSIX shell command, quoted where it needs to be. */
export const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
