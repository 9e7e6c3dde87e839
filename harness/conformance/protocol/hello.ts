// What an adapter says about itself.
import { distance } from "fastest-levenshtein";
import { InputError, messageOf } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import {
  ALL_OPERATIONS,
  FAMILIES,
  FAMILY_NAMES,
  familyNamed,
  type Offer,
  offeredIn,
  operationNamed,
} from "../families/index.js";
import type { Family } from "../family.js";
import type { Conventions, Limits } from "../result.js";
import { CONVENTION_NAMES, fieldsOf, isRecord, parseConventions } from "./conventions.js";
import { withDefaults } from "./limits.js";
import { excerpt } from "./replies.js";

export const HELLO = "hello 1";

export interface Hello extends Offer {
  readonly name: string;
  readonly conventions: Conventions;
  /** About whatever it held that has no effect. */
  readonly notes?: readonly string[];
}

const LIMIT_NAMES = ["minLength", "maxLength", "minSymbol", "maxSymbol"];

function parseFamilyLimits(family: string, value: unknown): Limits {
  const what = `"limits" of ${family}`;
  const fields = fieldsOf(value, what, LIMIT_NAMES);
  const wrong = fields.find(([, limit]) => !Number.isInteger(limit) || (limit as number) < 0);
  if (wrong) throw new InputError(`${what}: ${wrong[0]} must be a whole number, not ${JSON.stringify(wrong[1])}`);
  const limits: Limits = Object.fromEntries(fields);
  const { minLength, maxLength, minSymbol, maxSymbol } = withDefaults(limits, (familyNamed(family) as Family).unit);
  if (minLength > maxLength) throw new InputError(`${what} allow no length: ${minLength} to ${maxLength}`);
  if (minSymbol > maxSymbol) throw new InputError(`${what} allow no symbol: ${minSymbol} to ${maxSymbol}`);
  return limits;
}

export function parseLimits(value: unknown): Hello["limits"] {
  const families = fieldsOf(value, '"limits"', FAMILY_NAMES);
  return Object.fromEntries(families.map(([family, limits]) => [family, parseFamilyLimits(family, limits)]));
}

export function parseOperations(ops: unknown): string[] {
  if (!Array.isArray(ops))
    throw new InputError(`"ops" must list the operations offered, such as ["${ALL_OPERATIONS[1]}"]`);
  for (const op of ops) {
    if (typeof op === "string" && operationNamed(op)) continue;
    const hint = didYouMean(nearest(String(op), ALL_OPERATIONS, (name) => [name, name.split(".")[1]]));
    throw new InputError(`the protocol has no operation ${JSON.stringify(op)}${hint}`);
  }
  const offered = ALL_OPERATIONS.filter((op) => ops.includes(op));
  if (offered.length === 0) throw new InputError("no operation is offered, so there is nothing to check");
  return offered;
}

/** What a stray field was probably meant to be. Passing over such a one would leave something unchecked. */
function meantBy(field: string, value: unknown): string | undefined {
  const typed = field
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]/g, "");
  const isNear = (name: string, edits: number): boolean => distance(typed, name.toLowerCase()) <= edits;
  const section = ["conventions", "limits"].find(
    (name) =>
      isNear(name, Math.ceil(name.length / 4)) || typed.includes(name.slice(0, 5)) || typed === name.slice(0, 4),
  );
  if (section && typeof value === "object") return `"${section}"`;
  if (Array.isArray(value) && (isNear("ops", 1) || isNear("operations", 2))) return '"ops"';
  if (typeof value === "string" && (isNear("name", 1) || [...typed].sort().join("") === "aemn")) return '"name"';
  const misplaced = [...CONVENTION_NAMES, ...LIMIT_NAMES].find((name) => isNear(name, name.length > 5 ? 1 : 0));
  if (misplaced) return `"${misplaced}" inside "${LIMIT_NAMES.includes(misplaced) ? "limits" : "conventions"}"`;
  return section && isNear(section, 1) ? `"${section}"` : undefined;
}

function noteOnStrayField([field, value]: [string, unknown]): string {
  const [name, meant] = [JSON.stringify(excerpt(field)), meantBy(field, value)];
  if (meant) throw new InputError(`it has an unknown field ${name}; did you mean ${meant}?`);
  return `The field ${name} of hello is unknown, and has no effect.`;
}

/** Reads the reply to `hello 1`. */
export function parseHello(line: string): Hello {
  const [, json] = /^\ufeff?\s*ok\s+(.*)$/s.exec(line) ?? [];
  if (json === undefined) {
    const advice = /^\s*(error|ok)\b/.test(line) ? "" : "; anything but replies belongs on standard error";
    throw new InputError(`it printed "${excerpt(line)}" where ok {"name": ..., "ops": [...]} was expected${advice}`);
  }
  let document: unknown;
  try {
    document = JSON.parse(json);
  } catch (error) {
    throw new InputError(`what follows "ok" is not JSON on one line: ${messageOf(error)}`);
  }
  if (!isRecord(document)) throw new InputError('what follows "ok" must be a JSON object');
  const { name, ops, conventions, limits, ...stray } = document;
  const notes = Object.entries(stray).map(noteOnStrayField);
  const offered = parseOperations(ops);
  for (const family of FAMILIES) {
    if ((ops as string[]).includes(`${family.name}.load`) && offeredIn(family, offered).length === 0)
      notes.push(`Of ${family.name} only load is offered, so it was not checked.`);
  }
  return {
    name: typeof name === "string" ? excerpt(name) : "adapter",
    ops: offered,
    conventions: parseConventions(conventions),
    limits: parseLimits(limits),
    ...(notes.length > 0 && { notes }),
  };
}
