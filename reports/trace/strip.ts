// Arrays side by side under shared columns, as the papers draw them.

/** A label and a cell for each column. */
export type Row = readonly [label: string, cells: readonly (string | number)[]];

export interface StripOptions {
  /** Lines are wrapped to this many characters, where a column fits. */
  readonly width: number;
  /** A rule stands before each of these columns. */
  readonly rules?: readonly number[];
  readonly align?: "left" | "right";
}

const RULE = " │ ";

export function strip(rows: readonly Row[], { width, rules = [], align = "right" }: StripOptions): string {
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 1;
  const widths = rows[0][1].map((_, c) => Math.max(...rows.map(([, cells]) => String(cells[c]).length)));
  const gap = (c: number): string => (c > 0 && rules.includes(c) ? RULE : " ");
  const room = (columns: readonly number[]): number =>
    columns.reduce((total, c) => total + gap(c).length + widths[c], labelWidth);

  const lines: number[][] = [[]];
  for (const c of widths.keys()) {
    const line = lines[lines.length - 1];
    if (line.length === 0 || room([...line, c]) <= width) line.push(c);
    else lines.push([c]);
  }

  const padded = (cell: string, c: number): string =>
    align === "left" ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  const draw = ([label, cells]: Row, columns: readonly number[]): string =>
    (label.padEnd(labelWidth) + columns.map((c) => gap(c) + padded(String(cells[c]), c)).join("")).trimEnd();
  return lines.map((columns) => rows.map((row) => draw(row, columns)).join("\n")).join("\n\n");
}

/** Whatever would be unseen, or wider than one column, is spelt as its code point. */
export const narrow = (text: string): string =>
  text.replace(/[^!-~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u0482]/gu, (character) =>
    character === " " ? "␣" : `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`,
  );

export interface Layout {
  readonly width: number;
  readonly heading: (text: string) => string;
}
