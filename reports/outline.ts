/** A run as named checks that passed or failed: all that JUnit and a job summary need, for any command. */
export interface Outline {
  readonly title: string;
  readonly headline: string;
  readonly facts: Readonly<Record<string, string>>;
  readonly table: readonly (readonly string[])[];
  readonly checks: readonly OutlinedCheck[];
}

export interface OutlinedCheck {
  readonly suite: string;
  readonly name: string;
  readonly milliseconds: number;
  readonly failure?: { readonly kind: string; readonly message: string; readonly details: readonly string[] };
}
