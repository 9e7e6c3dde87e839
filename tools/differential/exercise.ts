// The differential run compares a mutant with the code as written, so it needs inputs and no oracle.
import { show } from "../../harness/lemmas/values/show.js";

export type Note = (answer: string | Uint8Array) => void;

/** Calls that give the same answers each time. */
export interface Exercise {
  readonly id: string;
  run(note: Note): void;
}

export function written(answer: unknown): string | Uint8Array {
  return ArrayBuffer.isView(answer)
    ? new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength)
    : show(answer);
}

/** For a call that may be refused: the refusal is then its answer. */
export function answerOf(call: () => unknown, worded: (error: unknown) => string = String): string | Uint8Array {
  try {
    return written(call());
  } catch (error) {
    return worded(error);
  }
}

/** Makes its value on first use, so that every mutant gets the same inputs at no cost. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
