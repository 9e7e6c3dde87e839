/** A fault in what the user gave. The command prints the message alone and exits with status 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** Runs `read`, and says where it was in whatever it refuses. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
