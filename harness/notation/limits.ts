/** Characters in one statement. */
export const LONGEST_STATEMENT = 20_000;

/** Brackets, binders and operators inside one another. */
export const DEEPEST_NESTING = 200;

/** Terms in one statement once its abbreviations are written out. */
export const LARGEST_EXPANSION = 50_000;

export const MOST_VARIABLES = 40;

/** Binary digits of a number. */
export const WIDEST_NUMBER = 65_536;

export const LARGEST_SOURCE_FILE = 4 * 2 ** 20;

export const DEFAULT_TIME_LIMIT_SECONDS = 10;

/** Files that one file imports, directly or not. */
export const MOST_IMPORTS = 300;
