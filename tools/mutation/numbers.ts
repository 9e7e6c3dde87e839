// Mutants with a number off by one, which Stryker does not make. Each number hides from it behind a name.
import ts from "typescript";
import { otherNumbers } from "../kernels/edits.js";
import { type Mutant, whereIs } from "./mutant.js";

/** Stands before a number's digits, with the number's index. */
export const NUMBER_MARK: RegExp = /__number(\d+)_/g;

const MARKED_NUMBER = new RegExp(`${NUMBER_MARK.source}(\\w+)`, "g");

const isValue = (node: ts.Node): boolean =>
  (node.parent as ts.PropertyAssignment).name !== node && !ts.findAncestor(node, ts.isTypeNode);

/** Numbers them on from one file to the next. */
export class NumberMutator {
  private readonly numbers: Omit<Mutant, "id" | "place" | "replacement">[] = [];

  /** What to put before this node, if it is a number with mutants. */
  markFor(node: ts.Node): string | undefined {
    if (!ts.isNumericLiteral(node) || !isValue(node) || otherNumbers(node.getText()).length === 0) return undefined;
    return `__number${this.numbers.push({ ...whereIs(node), original: node.getText() }) - 1}_`;
  }

  /** For each number its mutants, which share the place of the first. */
  mutantsFrom(firstId: number): Mutant[][] {
    let id = firstId;
    return this.numbers.map((number) => {
      const place = id;
      return otherNumbers(number.original).map((replacement) => ({ ...number, id: id++, place, replacement }));
    });
  }
}

/** Puts each marked number back, behind the switches of the mutants that are held. */
export function withNumberSwitches(
  script: string,
  mutants: readonly Mutant[][],
  holds: (id: number) => boolean,
): string {
  return script.replace(MARKED_NUMBER, (_, index, number) => {
    const held = mutants[index].filter(({ id }) => holds(id));
    if (held.length === 0) return `(${number})`;
    const switches = held.map(({ id, replacement }) => `__probe.active === ${id} ? ${replacement} : `);
    return `(${switches.join("")}(__hits[${held[0].place}]++, ${number}))`;
  });
}
