// Every named shape of text, at many lengths and in every width of symbol, for code that is tuned by shape.
import { anyOf, type Claim, elementOf, equal, oneOf, type Variables, variables } from "../../../harness/index.js";
import type { DenseText } from "../../../impl/suffix/alphabet.js";
import { Random } from "../../../oracles/seeded-random.js";
import { DRAWN_STRUCTURE, TEXT_SHAPES, widened } from "../../../oracles/shapes/texts.js";
import { sizesBetween, variants } from "../../shaped.js";
import { family } from "./generators.js";

export interface ShapedText extends DenseText {
  readonly symbols: Uint8Array | Uint32Array;
}

/** A shape whose structure is drawn has more to show in another variant, and so comes up more often. */
const shape = anyOf(family, elementOf(DRAWN_STRUCTURE), elementOf(DRAWN_STRUCTURE));

/** The kernel takes symbols of 8, 16 and 32 bits. */
const alphabet = oneOf(256, 256, 256, 256, 256, 2 ** 9, 2 ** 9, 2 ** 16, 70_000);

export function shapedText(name: string, length: number, variant: number, alphabetSize: number): ShapedText {
  const random = new Random(String(variant));
  const bytes = TEXT_SHAPES[name].make(length, random);
  return { symbols: alphabetSize === 256 ? bytes : widened(bytes, alphabetSize, random), alphabetSize };
}

export const shaped = (shortest: number, longest: number): Variables<{ text: ShapedText; variant: number }> =>
  variables({ shape, alphabet, variant: variants, length: sizesBetween(shortest, longest) }).let(
    ({ shape, length, variant, alphabet }) => ({ text: shapedText(shape, length, variant, alphabet) }),
  );

/** Equality that shows where two long arrays part, and not all of them. */
export function sameItems(left: ArrayLike<number> | undefined, right: ArrayLike<number>): Claim {
  let at = 0;
  while (at < right.length && left?.[at] === right[at]) at++;
  return equal({ at, item: left?.[at], length: left?.length }, { at, item: right[at], length: right.length });
}
