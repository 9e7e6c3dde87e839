// What reports need to know of the families, so that they name none.
import { bitsIn, lengthOf } from "../../oracles/references/repeats.js";
import { InputError } from "../support/input-error.js";
import { familyNamed } from "./families/index.js";
import { parseRequest } from "./protocol/requests.js";
import { bitWord } from "./protocol/sequence-words.js";

export { meaningOf } from "./protocol/conventions.js";

const LONGEST_DRAWN = 512;

/** What the lengths of a family count. Takes its name, or an operation's. */
export const unitOf = (name: string): string => familyNamed(name)?.unit ?? "item";

/** The last input in a transcript, as bits and as each node's children, where it is those and short enough to draw. */
export function pictureOf(transcript: readonly string[]): { bits?: string; children?: number[][] } {
  try {
    const request = transcript
      .slice(1)
      .map(parseRequest)
      .findLast(({ op }) => op.starts);
    if (!request || lengthOf(request.sequence) > LONGEST_DRAWN) return {};
    const { op, sequence, groups } = request;
    const input = op.entry.read?.(sequence, groups[0]).input ?? [];
    return {
      bits: op.items === "bits" ? bitWord(bitsIn(sequence)) : undefined,
      children: familyNamed(op.id)?.children?.(input),
    };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}
