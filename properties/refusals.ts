// Bad arguments, and the refusals that they must get.
import { type Claim, type Domain, elementOf, equal } from "../harness/index.js";

/** Values that are no index, under the words in which a refusal must quote them. */
const NOT_NATURALS: Readonly<Record<string, unknown>> = {
  "-1": -1,
  "0.5": 0.5,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '"1"': "1",
  [`"${"1".repeat(20)}"`]: "1".repeat(21),
  "1n": 1n,
  undefined: undefined,
  null: null,
  "a value of type object": [1],
};

/** The text of an argument that is neither a natural nor a bit. */
export const notNatural: Domain<string> = elementOf(Object.keys(NOT_NATURALS));

/** The text of an argument outside `0..last`. The last of them would be 0 if cut to 32 bits. */
export const outside = (last: number): Domain<string> =>
  elementOf([String(last + 1), ...Object.keys(NOT_NATURALS), String((Math.floor(last / 2 ** 32) + 2) * 2 ** 32)]);

/** The argument that a text stands for, typed so that it can be passed anywhere. */
export const argument = (text: string): never => (text in NOT_NATURALS ? NOT_NATURALS[text] : Number(text)) as never;

/** The call throws this error, written as its name, a colon and its message. */
export function refuses(call: () => unknown, error: string): Claim {
  try {
    call();
  } catch (thrown) {
    return equal(String(thrown), error);
  }
  return equal("no error", error);
}

/** The error for an argument outside `0..last`. */
export const outOfRange = (name: string, text: string, last: number): string =>
  `RangeError: ${name} ${text} ${last < 0 ? "cannot be used on an empty range" : `is not an integer from 0 to ${last}`}`;

export const notABit = (name: string, text: string): string =>
  `TypeError: ${name} must be true, false, 1 or 0, not ${text}`;
