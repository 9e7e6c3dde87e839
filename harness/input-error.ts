/** A fault in what the user gave. The command prints the message alone and exits with status 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
