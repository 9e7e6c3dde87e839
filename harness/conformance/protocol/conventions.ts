import { InputError } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";

/** The ways in which correct libraries differ. */
export interface Conventions {
  /** Whether `rank i` counts `[0, i)` or `[0, i]`. */
  readonly rank?: "exclusive" | "inclusive";
  /** The `k` that selects the first occurrence. */
  readonly firstK?: 0 | 1;
  /** What select returns for the first bit. */
  readonly firstPosition?: 0 | 1;
  /** What select returns past the last occurrence. Left out, that is never asked. */
  readonly missing?: "none" | "size" | "size+1";
  /** With `missing`: select is still never asked for more occurrences than there are items. */
  readonly selectWithin?: "length";
  /** What rank returns past the end: the total, or none. Left out, that is never asked. */
  readonly pastEnd?: "clamp" | "none";
  /** Whether pred and succ may answer the position that they are asked about. */
  readonly neighbours?: "inclusive" | "strict";
  /** What the root's parent and a child past the last are. Left out, they are never asked for. */
  readonly absent?: "none";
  /** The root's number. */
  readonly root?: 0 | 1;
  /** Whether the suffix array has n+1 entries and starts with n. */
  readonly sentinel?: boolean;
  /** Which neighbour in the suffix array an LCP entry compares with. */
  readonly lcp?: "previous" | "next";
}

export type ConventionName = keyof Conventions;

/** Those that widen or narrow what is asked. They are never assumed. */
export const DOMAIN_CONVENTIONS = ["missing", "selectWithin", "pastEnd", "absent"] as const;

export type Settled = Conventions & Required<Omit<Conventions, (typeof DOMAIN_CONVENTIONS)[number]>>;

/** Each value with what it means. The commonest comes first. */
const MEANINGS: {
  readonly [Name in ConventionName]-?: readonly (readonly [NonNullable<Conventions[Name]>, string])[];
} = {
  rank: [
    ["exclusive", "rank i counts the bits before position i"],
    ["inclusive", "rank i counts up to and including position i"],
  ],
  firstK: ([0, 1] as const).map((k) => [k, `select ${k} finds the first occurrence`]),
  firstPosition: ([0, 1] as const).map((first) => [first, `select gives positions from ${first}`]),
  missing: [
    ["none", "select past the last occurrence gives none"],
    ["size", "select past the last occurrence gives the length"],
    ["size+1", "select past the last occurrence gives the length plus 1"],
  ],
  selectWithin: [["length", "select is never asked past the length"]],
  pastEnd: [
    ["clamp", "rank past the end gives the total"],
    ["none", "rank past the end gives none"],
  ],
  neighbours: [
    ["inclusive", "pred i and succ i may answer i"],
    ["strict", "pred i and succ i never answer i"],
  ],
  absent: [["none", "the root's parent and a child past the last are none"]],
  root: ([0, 1] as const).map((root) => [root, `the root is node ${root}`]),
  sentinel: [
    [false, "the suffix array has n entries, with no sentinel"],
    [true, "the suffix array has n+1 entries and starts with n"],
  ],
  lcp: (["previous", "next"] as const).map((side) => [side, `an LCP entry compares with the ${side} suffix`]),
};

export const CONVENTION_NAMES: readonly ConventionName[] = Object.keys(MEANINGS) as ConventionName[];

export const valuesOf = (name: ConventionName): unknown[] => MEANINGS[name].map(([value]) => value);

export const meaningOf = (name: ConventionName, value: unknown): string =>
  MEANINGS[name][valuesOf(name).indexOf(value)][1];

/** Those that are worked out together, since they show in the same answers. */
export const QUESTIONS: readonly (readonly ConventionName[])[] = [
  ["rank"],
  ["firstK", "firstPosition"],
  ["neighbours"],
  ["root"],
  ["sentinel", "lcp"],
];

export const COMMONEST: Settled = {
  rank: "exclusive",
  firstK: 0,
  firstPosition: 0,
  neighbours: "inclusive",
  root: 0,
  sentinel: false,
  lcp: "previous",
};

export function picked(conventions: Conventions, names: readonly ConventionName[]): Conventions {
  const present = CONVENTION_NAMES.filter((name) => names.includes(name) && conventions[name] !== undefined);
  return Object.fromEntries(present.map((name) => [name, conventions[name]]));
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The fields of a JSON object, less those set to null. Any but the `allowed` are refused. */
export function fieldsOf(value: unknown, what: string, allowed: readonly string[]): [string, unknown][] {
  if (value === undefined || value === null) return [];
  if (!isRecord(value)) throw new InputError(`${what} must be a JSON object`);
  const stray = Object.keys(value).find((name) => !allowed.includes(name));
  if (stray === undefined) return Object.entries(value).filter(([, field]) => field !== undefined && field !== null);
  const hint = didYouMean(nearest(stray, allowed)) || `; it may have ${allowed.join(", ")}`;
  throw new InputError(`${what} has an unknown field ${JSON.stringify(stray)}${hint}`);
}

export function parseConventions(value: unknown): Conventions {
  const fields = fieldsOf(value, '"conventions"', CONVENTION_NAMES);
  for (const [name, given] of fields) {
    const allowed = valuesOf(name as ConventionName);
    if (allowed.includes(given)) continue;
    const choices = allowed.map((choice) => JSON.stringify(choice)).join(" or ");
    throw new InputError(`the convention "${name}" must be ${choices}, not ${JSON.stringify(given)}`);
  }
  return Object.fromEntries(fields);
}
