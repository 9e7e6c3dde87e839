// What an adapter says about itself.
import { InputError, messageOf } from "../../input-error.js";
import { didYouMean, nearest } from "../../nearest.js";
import type { Conventions, Family, Limits } from "../result.js";
import { fieldsOf, isRecord, parseConventions } from "./conventions.js";
import { ALL_OPERATIONS, FAMILIES, isTree, operationNamed } from "./operations.js";
import { excerpt } from "./replies.js";

export interface Hello {
  readonly name: string;
  readonly ops: readonly string[];
  readonly conventions: Conventions;
  readonly limits: Readonly<Partial<Record<Family, Limits>>>;
}

const LARGEST_SYMBOL = 2 ** 32 - 1;

/** A family's limits with the defaults filled in. */
export function limitsOf({ limits }: Pick<Hello, "limits">, family: Family): Required<Limits> {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, minSymbol = 0, maxSymbol = 255 } = limits[family] ?? {};
  return {
    minLength: Math.max(minLength, isTree(family) ? 1 : 0),
    maxLength,
    minSymbol,
    maxSymbol: Math.min(maxSymbol, LARGEST_SYMBOL),
  };
}

function parseFamilyLimits(family: Family, value: unknown): Limits {
  const what = `"limits" of ${family}`;
  const fields = fieldsOf(value, what, ["minLength", "maxLength", "minSymbol", "maxSymbol"]);
  const wrong = fields.find(([, limit]) => !Number.isInteger(limit) || (limit as number) < 0);
  if (wrong) throw new InputError(`${what}: ${wrong[0]} must be a whole number, not ${JSON.stringify(wrong[1])}`);
  const limits: Limits = Object.fromEntries(fields);
  const { minLength, maxLength, minSymbol, maxSymbol } = limitsOf({ limits: { [family]: limits } }, family);
  if (minLength > maxLength) throw new InputError(`${what} allow no length: ${minLength} to ${maxLength}`);
  if (minSymbol > maxSymbol) throw new InputError(`${what} allow no symbol: ${minSymbol} to ${maxSymbol}`);
  return limits;
}

export function parseLimits(value: unknown): Hello["limits"] {
  const families = fieldsOf(value, '"limits"', FAMILIES);
  return Object.fromEntries(families.map(([family, limits]) => [family, parseFamilyLimits(family as Family, limits)]));
}

export function parseOperations(ops: unknown): string[] {
  if (!Array.isArray(ops)) throw new InputError('"ops" must list the operations offered, such as ["bits.rank1"]');
  for (const op of ops) {
    if (typeof op === "string" && operationNamed(op)) continue;
    const hint = didYouMean(nearest(String(op), ALL_OPERATIONS, (name) => [name, name.split(".")[1]]));
    throw new InputError(`the protocol has no operation ${JSON.stringify(op)}${hint}`);
  }
  const offered = ALL_OPERATIONS.filter((op) => ops.includes(op));
  if (offered.length === 0) throw new InputError("no operation is offered, so there is nothing to check");
  return offered;
}

/** Reads the reply to `hello 1`. Fields that this version does not know are ignored. */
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
  return {
    name: typeof document.name === "string" ? excerpt(document.name) : "adapter",
    ops: parseOperations(document.ops),
    conventions: parseConventions(document.conventions),
    limits: parseLimits(document.limits),
  };
}
