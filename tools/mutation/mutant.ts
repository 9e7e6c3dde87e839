import type ts from "typescript";

/** One fault, held behind a switch in an instrumented build. */
export interface Mutant {
  /** The number that switches it on. */
  readonly id: number;
  /** The counter that shows whether a run could have met it. */
  readonly place: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly original: string;
  readonly replacement: string;
}

export const NO_MUTANT = -1;

const brief = (code: string): string => code.replace(/\s+/g, " ").slice(0, 100);

export const describeMutant = ({ file, line, column, original, replacement }: Mutant): string =>
  `${file}:${line}:${column}  ${brief(original)}  =>  ${brief(replacement)}`;

export function whereIs(node: ts.Node): Pick<Mutant, "file" | "line" | "column"> {
  const source = node.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
  return { file: source.fileName, line: line + 1, column: character + 1 };
}
