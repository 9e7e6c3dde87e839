import { Set as FiniteSet, isImmutable } from "immutable";
import { nameOf, tableOf } from "./functions.js";

export const isBits = (value: readonly unknown[]): boolean =>
  value.length > 0 && value.every((item) => typeof item === "boolean");

export function bitString(bits: readonly boolean[]): string {
  let text = "";
  for (const bit of bits) text += bit ? "1" : "0";
  return text;
}

/** A value as reports print it. The text also identifies a case, where `isShownInFull`. */
export function show(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  if (typeof value === "string") return /^[A-Z]\w*$/.test(value) ? value : JSON.stringify(value);
  if (typeof value === "function") return showFunction(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return isBits(value) ? `"${bitString(value)}"` : `[${value.map(show).join(", ")}]`;
  if (value.toString === Object.prototype.toString && value.constructor === Object)
    return showRecord(value as Record<string, unknown>);
  if (value instanceof DataView)
    return `DataView ${show(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))}`;
  if (ArrayBuffer.isView(value)) return show(Array.from(value as Uint8Array));
  if (FiniteSet.isSet(value) || value instanceof Set) return `{${[...value].map(show).sort(naturally).join(", ")}}`;
  if (isImmutable(value) || value instanceof Map) return show([...(value as Iterable<unknown>)]);
  if (value.toString !== Object.prototype.toString && "toString" in value) return String(value);
  return showRecord(value as Record<string, unknown>);
}

/** Whether no other value prints as this one does. */
export function isShownInFull(value: unknown): boolean {
  if (typeof value === "function") return (tableOf(value) ?? nameOf(value)) !== undefined;
  if (typeof value !== "object" || value === null) return !Object.is(value, -0) && typeof value !== "bigint";
  if (Array.isArray(value)) return value.every(isShownInFull);
  return Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isShownInFull);
}

const naturally = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

function showFunction(f: object): string {
  const table = tableOf(f);
  return table ? `cycle(${table.map(show).join(", ")})` : (nameOf(f) ?? String(f));
}

function showRecord(record: Record<string, unknown>): string {
  const { kind, label, children, bits, color, left, num, ones, right } = record;
  if ("label" in record && Array.isArray(children)) return `Node ${show(label)} ${show(children)}`;
  if (kind === "leaf" && Array.isArray(bits)) return `Leaf "${bitString(bits)}"`;
  if (kind === "node" && "ones" in record) return `${color}(${show(left)}, ${num}, ${ones}, ${show(right)})`;
  const fields = Object.entries(record).map(([name, field]) => `${name}: ${show(field)}`);
  return `{${fields.join(", ")}}`;
}

export const abbreviated = (text: string, limit: number): string =>
  text.length <= limit ? text : `${text.slice(0, limit)}… (${text.length} characters)`;
