// Values as JSON that needs no sort to be read back: the form of reports and regression files.
import { Set as FiniteSet, List } from "immutable";
import { InputError } from "../../support/input-error.js";
import type { Json } from "../engine/result.js";
import { functionNamed, nameOf, tableOf, tabulated } from "./functions.js";
import { bitString, isBits, show } from "./show.js";

const TYPED_ARRAYS = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array } as const;

export function toStored(value: unknown): Json {
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : { $number: String(value) };
  if (value === undefined) return { $undefined: true };
  if (Array.isArray(value)) return isBits(value) ? { $bits: bitString(value) } : value.map(toStored);
  if (FiniteSet.isSet(value)) return { $set: [...value].map(toStored) };
  if (List.isList(value)) return { $list: [...value].map(toStored) };
  for (const [type, TypedArray] of Object.entries(TYPED_ARRAYS)) {
    if (value instanceof TypedArray) return { $typed: [...value], type };
  }
  if (typeof value === "function") {
    const [table, name] = [tableOf(value), nameOf(value)];
    if (table) return { $table: table.map(toStored) };
    if (name !== undefined && functionNamed(name)) return { $function: name };
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return { $opaque: show(value) };
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, toStored(field)]));
}

export function fromStored(json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(fromStored);
  const tagged: Record<string, unknown> = { ...json };
  const { $bits, $set, $list, $typed, $table, $function, $number, type } = tagged;
  if (typeof $bits === "string" && /^[01]*$/.test($bits)) return [...$bits].map((digit) => digit === "1");
  if (Array.isArray($set)) return FiniteSet($set.map(fromStored));
  if (Array.isArray($list)) return List($list.map(fromStored));
  if (Array.isArray($table)) return tabulated($table.map(fromStored));
  if (typeof $number === "string") return Number($number);
  if ("$undefined" in tagged) return undefined;
  if (typeof $function === "string" && functionNamed($function)) return functionNamed($function);
  if (Array.isArray($typed) && Object.hasOwn(TYPED_ARRAYS, String(type))) {
    return new TYPED_ARRAYS[type as keyof typeof TYPED_ARRAYS]($typed);
  }
  if (Object.keys(tagged).some((key) => key.startsWith("$"))) {
    throw new InputError(`the value ${JSON.stringify(json).slice(0, 80)} cannot be rebuilt from its stored form`);
  }
  return Object.fromEntries(Object.entries(tagged).map(([name, field]) => [name, fromStored(field)]));
}
