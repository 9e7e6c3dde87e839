import { InputError } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import type { Conventions } from "../result.js";

export type ConventionName = keyof Conventions;

/** Every convention has a value, but for `missing`, which is never assumed. */
export type Settled = Required<Omit<Conventions, "missing">> & Pick<Conventions, "missing">;

/** The commonest value comes first. */
export const CONVENTION_VALUES: { readonly [Name in ConventionName]-?: readonly NonNullable<Conventions[Name]>[] } = {
  rank: ["exclusive", "inclusive"],
  firstK: [0, 1],
  firstPosition: [0, 1],
  missing: ["none", "size", "size+1"],
  root: [0, 1],
  sentinel: [false, true],
  lcp: ["previous", "next"],
};

export const CONVENTION_NAMES: readonly ConventionName[] = Object.keys(CONVENTION_VALUES) as ConventionName[];

export const COMMONEST: Settled = {
  rank: "exclusive",
  firstK: 0,
  firstPosition: 0,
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
    const allowed: readonly unknown[] = CONVENTION_VALUES[name as ConventionName];
    if (allowed.includes(given)) continue;
    const choices = allowed.map((choice) => JSON.stringify(choice)).join(" or ");
    throw new InputError(`the convention "${name}" must be ${choices}, not ${JSON.stringify(given)}`);
  }
  return Object.fromEntries(fields);
}
