// The families of the protocol, and their operations by name.
import type { Family, Subject } from "../family.js";
import type { Operation } from "../operation.js";
import type { Settled } from "../protocol/conventions.js";
import { type Limits, withDefaults } from "../protocol/limits.js";
import { bits } from "./bits/index.js";
import { bp } from "./bp/index.js";
import { dfuds } from "./dfuds/index.js";
import { dyn } from "./dyn/index.js";
import { louds } from "./louds/index.js";
import { seq } from "./seq/index.js";
import { text } from "./text/index.js";

export const FAMILIES: readonly Family[] = [bits, dyn, louds, dfuds, bp, seq, text];

export const FAMILY_NAMES: readonly string[] = FAMILIES.map(({ name }) => name);

const OPERATIONS = new Map(FAMILIES.flatMap(({ operations }) => Object.values(operations)).map((op) => [op.id, op]));

/** All that an adapter may list: `load` is implied. */
export const ALL_OPERATIONS: readonly string[] = [...OPERATIONS.keys()].filter((id) => !id.endsWith(".load"));

export const operationNamed = (id: string): Operation | undefined => OPERATIONS.get(id);

/** Takes a family's name, or the full name of one of its operations. */
export const familyNamed = (name: string): Family | undefined =>
  FAMILIES.find((family) => family.name === name.split(".")[0]);

/** The operations of one family among full names, in the protocol's order. */
export const offeredIn = ({ operations }: Family, ids: readonly string[]): Operation[] =>
  Object.values(operations).filter(({ name, id }) => name !== "load" && ids.includes(id));

export interface Offer {
  readonly ops: readonly string[];
  readonly limits: Readonly<Partial<Record<string, Limits>>>;
}

export const subjectOf = ({ ops, limits }: Offer, family: Family, conventions: Settled): Subject => ({
  family,
  ops: offeredIn(family, ops),
  conventions,
  limits: withDefaults(limits[family.name], family.unit),
});
