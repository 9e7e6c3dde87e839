/** An operation whose result the logic leaves open, such as Isabelle's `!` out of range. */
export class Unspecified extends Error {
  override readonly name = "Unspecified";
}

/** A well-defined value that is too large for a list-based definition to build. */
export class TooLarge extends Error {
  override readonly name = "TooLarge";
}
