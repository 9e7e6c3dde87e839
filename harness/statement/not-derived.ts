/** Code whose meaning in a prover's notation is not certain. The message names what stands in the way. */
export class NotDerived extends Error {
  /** The innermost helper in which it stands. */
  helper?: string;

  get reason(): string {
    return this.helper ? `${this.message} (in ${this.helper})` : this.message;
  }
}

export function refuse(reason: string): never {
  throw new NotDerived(reason);
}

/** A refusal as a value, so that it counts only where the result is used. */
export function deferred<T>(derive: () => T): T | NotDerived {
  try {
    return derive();
  } catch (error) {
    if (error instanceof NotDerived) return error;
    throw error;
  }
}

export function demanded<T>(value: T | NotDerived): T {
  if (value instanceof NotDerived) throw value;
  return value;
}
