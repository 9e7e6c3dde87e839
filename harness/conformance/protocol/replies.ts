// Judges a reply line against the right one.

export type FailureKind = "mismatch" | "error" | "crash" | "timeout" | "protocol";

export const NONE = "none";

/** A number, `none`, or a bit sequence as one word. */
export type Value = number | string;

/** What went wrong with one request. */
export interface Symptom {
  readonly kind: FailureKind;
  /** Tells apart failures of one kind that are unlikely to share a cause. */
  readonly trait: string;
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
  /** The group of arguments whose value is wrong. */
  readonly group?: number;
  /** The first wrong value and the right one. */
  readonly wrong?: readonly [actual: string, expected: Value];
  /** The place in the adapter's source that a sanitizer or a panic names. */
  readonly site?: string;
  /** For a sanitizer's report that did not end the adapter: it came with a reply, or once the input had ended. */
  readonly timing?: "replied" | "at exit";
}

const EXCERPT_LENGTH = 200;
const VALUES_SHOWN = 24;
const BITS_SHOWN = 96;

export const excerpt = (text: string): string =>
  text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;

/** One cause gives messages that differ only in their numbers. */
export const withoutNumbers = (text: string): string => text.replace(/0x[\da-f]+|-?\d+/gi, "#");

export const replyLine = (values: readonly Value[]): string => (values.length > 0 ? `ok ${values.join(" ")}` : "ok");

/** No reply with these values is longer, however it is spaced; an error's text has room too. */
export const longestReply = (values: readonly Value[]): number =>
  2 ** 20 + 32 * values.length + 2 * `${values[0]}`.length;

function windowAround<T extends Value>(items: ArrayLike<T>, place: number, width: number): Value[] {
  const from = Math.max(0, Math.min(place - width / 2, items.length - width));
  const shown = Array.from({ length: Math.min(width, items.length) }, (_, i) => items[from + i]);
  return [...(from > 0 ? ["..."] : []), ...shown, ...(from + width < items.length ? ["..."] : [])];
}

/** A reply for people to read: a long one is cut down to the values around `place`. */
export const shownReply = (values: readonly Value[], place = 0): string =>
  replyLine(windowAround(values, place, VALUES_SHOWN).map((value) => excerpt(String(value))));

/** How a request's values are laid out: none, one for each group of arguments, a whole array, the same in any order, or words of bits. */
export type ReplyShape = "nothing" | "groups" | "array" | "set" | "bits";

export const orNone = (position: number, first = 0): Value => (position < 0 ? NONE : position + first);

function wordsOf(line: string, shape: ReplyShape): { status: string; values: string[] } {
  const [status, ...values] = line.trim().split(/[ \t]+/);
  return { status, values: shape === "set" ? values.sort((a, b) => Number(a) - Number(b)) : values };
}

const violation = (trait: string, message: string, line: string): Symptom[] => [
  { kind: "protocol", trait, message, actual: excerpt(line) },
];

/** Empty when the reply is right. Otherwise its symptoms, one for each trait, among the values at `places` if given. */
export function symptomsOf(
  line: string,
  expected: readonly Value[],
  shape: ReplyShape,
  places?: readonly number[],
): Symptom[] {
  if (line === replyLine(expected)) return [];
  const { status, values } = wordsOf(line, shape);
  if (status === "error") {
    const text = excerpt(line.trim().slice(status.length).trim());
    const trait = withoutNumbers(text).slice(0, 40);
    return [{ kind: "error", trait, message: `the adapter refused a valid request: ${text}`, actual: excerpt(line) }];
  }
  if (status !== "ok") {
    const printed = status === "" ? "an empty line" : `"${excerpt(line)}"`;
    const message = `the adapter printed ${printed}, which is no reply; anything else belongs on standard error`;
    return violation("noise", message, line);
  }
  const malformed = values.find((value) => !(shape === "bits" ? /^[01]+$/ : /^(-?\d+|none)$/).test(value));
  if (malformed !== undefined) {
    const wanted = shape === "bits" ? "a word of bits" : `a whole number or ${NONE}`;
    return violation("malformed", `the reply holds "${excerpt(malformed)}", which is not ${wanted}`, line);
  }
  if (shape !== "array" && shape !== "set" && values.length !== expected.length) {
    const [trait, cause] = values.length < expected.length ? ["short", "too few"] : ["long", "too many"];
    return violation(trait, `the reply has ${cause} values: ${values.length} for ${expected.length}`, line);
  }
  if (shape === "bits") return wrongBits(values, expected, places);
  if (shape === "set") return wrongSet(values, expected);
  return shape === "array" ? wrongArray(values, expected, places?.[0]) : wrongValues(values, expected, places);
}

/** The places of the wrong values in a reply that has these symptoms. Where it gave no values, that is all of them. */
export function wrongPlaces(
  line: string | undefined,
  expected: readonly Value[],
  shape: ReplyShape,
  symptoms: readonly Symptom[],
): number[] {
  if (symptoms.length === 0) return [];
  const values = symptoms[0].kind === "mismatch" && line ? wordsOf(line, shape).values : [];
  const places = Array.from({ length: Math.max(1, expected.length, values.length) }, (_, place) => place);
  return places.filter((place) => values[place] === undefined || !agrees(values[place], expected[place]));
}

const agrees = (actual: string | undefined, expected: Value | undefined): boolean =>
  actual === expected || Number(actual) === expected;

function wrongValues(values: readonly string[], expected: readonly Value[], places?: readonly number[]): Symptom[] {
  const symptoms = new Map<string, Symptom>();
  for (const group of places ?? values.keys()) {
    const value = values[group];
    const trait = value === NONE ? "none" : expected[group] === NONE ? "not none" : "value";
    if (agrees(value, expected[group]) || symptoms.has(trait)) continue;
    const place = values.length > 1 ? ` as value ${group + 1} of ${values.length}` : "";
    const message = `the adapter answered ${excerpt(value)}${place}, where ${expected[group]} is right`;
    const shown = { expected: shownReply(expected, group), actual: shownReply(values, group) };
    symptoms.set(trait, { kind: "mismatch", trait, message, ...shown, group, wrong: [value, expected[group]] });
  }
  return [...symptoms.values()];
}

function wrongArray(values: readonly string[], expected: readonly Value[], from = 0): Symptom[] {
  let place = from;
  while (place < expected.length && agrees(values[place], expected[place])) place++;
  const sameLength = values.length === expected.length;
  if (sameLength && place === expected.length) return [];
  const [trait, message] = sameLength
    ? ["value", `entry ${place} is ${excerpt(values[place])}, where ${expected[place]} is right`]
    : ["length", `the array has length ${values.length}, where ${expected.length} is right`];
  const shown = { expected: shownReply(expected, place), actual: shownReply(values, place) };
  return [
    { kind: "mismatch", trait, message, ...shown, wrong: sameLength ? [values[place], expected[place]] : undefined },
  ];
}

function wrongSet(values: readonly string[], expected: readonly Value[]): Symptom[] {
  const place = values.findIndex((value, i) => !agrees(value, expected[i]));
  const at = place < 0 ? values.length : place;
  if (place < 0 && at === expected.length) return [];
  const isLacking = at < expected.length && !(Number(values[at]) < Number(expected[at]));
  const [trait, message] = isLacking
    ? ["lacking", `the reply lacks ${expected[at]}`]
    : ["extra", `the reply has a ${excerpt(values[at])} too many`];
  return [{ kind: "mismatch", trait, message, expected: shownReply(expected, at), actual: shownReply(values, at) }];
}

function wrongBits(values: readonly string[], words: readonly Value[], places?: readonly number[]): Symptom[] {
  const group = places?.[0] ?? values.findIndex((value, i) => value !== words[i]);
  if (group < 0) return [];
  const [actual, expected] = [values[group], String(words[group])];
  let place = 0;
  while (actual[place] === expected[place]) place++;
  const shown = (word: string): string => `ok ${windowAround(word, place, BITS_SHOWN).join("")}`;
  const lengths = actual.length === expected.length ? "" : `, and has ${actual.length} bits for ${expected.length}`;
  const message = `the answer differs from bit ${place} on${lengths}`;
  return [{ kind: "mismatch", trait: "value", message, expected: shown(expected), actual: shown(actual), group }];
}
