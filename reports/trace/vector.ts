// Red-black trees drawn from the root down, as the tree paper draws them.
import type { TracedVector } from "../../harness/explore/trace/result.js";
import { branches } from "./branches.js";

/** Lines, and the column in which the root stands. */
interface Drawing {
  readonly lines: readonly string[];
  readonly root: number;
}

const GAP = "  ";
const ARROW = "   →   ";

const labelOf = (B: TracedVector): string => (typeof B === "string" ? B || '""' : `${B.color[0]} ${B.num},${B.ones}`);

const widthOf = (lines: readonly string[]): number => Math.max(...lines.map(({ length }) => length));

function sideBySide(left: readonly string[], right: readonly string[], between: (row: number) => string): string[] {
  const width = widthOf(left);
  return Array.from(
    { length: Math.max(left.length, right.length) },
    (_, row) => (left[row] ?? "").padEnd(width) + between(row) + (right[row] ?? ""),
  );
}

function drawn(B: TracedVector): Drawing {
  const label = labelOf(B);
  const half = label.length >> 1;
  if (typeof B === "string") return { lines: [label], root: half };
  const [left, right] = [drawn(B.left), drawn(B.right)];
  const rightRoot = widthOf(left.lines) + GAP.length + right.root;
  const root = (left.root + rightRoot) >> 1;
  const fork = `${" ".repeat(left.root)}┌${"─".repeat(root - left.root - 1)}┴${"─".repeat(rightRoot - root - 1)}┐`;
  const shift = Math.max(0, half - root);
  const below = [fork, ...sideBySide(left.lines, right.lines, () => GAP)].map((line) => " ".repeat(shift) + line);
  return { lines: [" ".repeat(root + shift - half) + label, ...below], root: root + shift };
}

function inPreOrder(B: TracedVector, path: readonly number[]): { label: string; path: readonly number[] }[] {
  const below = typeof B === "string" ? [] : [B.left, B.right].flatMap((child, n) => inPreOrder(child, [...path, n]));
  return [{ label: labelOf(B), path }, ...below];
}

const trimmed = (lines: readonly string[]): string[] => lines.map((line) => line.trimEnd());

/** A tree too wide to draw is given as an outline, left subtrees first. */
export function drawVector(B: TracedVector, width: number): string[] {
  const { lines } = drawn(B);
  return widthOf(lines) <= width ? trimmed(lines) : branches(inPreOrder(B, []));
}

export function drawChange(before: TracedVector, after: TracedVector, width: number): string[] {
  const [from, to] = [drawVector(before, width), drawVector(after, width)];
  const together = trimmed(sideBySide(from, to, (row) => (row === 0 ? ARROW : " ".repeat(ARROW.length))));
  return widthOf(together) <= width ? together : [...from, "↓", ...to];
}
