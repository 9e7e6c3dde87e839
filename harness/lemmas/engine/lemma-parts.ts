// Refuses a lemma or theory with a part that would otherwise be dropped or misread. Users' files are not type-checked.
import { distance } from "fastest-levenshtein";
import { InputError } from "../../support/input-error.js";
import { NO_WAITING } from "./misuse.js";
import type { Subjects } from "./subjects.js";

const CONDITIONS = ["assuming", "covering", "neverTogether"];
const AMOUNTS = ["exhaustiveTo", "factor"];
const LEMMA_PARTS = ["forAll", "shows", ...CONDITIONS, ...AMOUNTS, "walk", "aliases", "source"];
const THEORY_PARTS = ["source", "spec", "implementations", "walk"];

type Parts = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Parts => typeof value === "object" && value !== null;

const holdsCode = (value: unknown, depth = 3): boolean =>
  typeof value === "function" ||
  (depth > 0 && isObject(value) && Object.values(value).some((inner) => holdsCode(inner, depth - 1)));

const resembles = (a: string, b: string): boolean => distance(a, b) <= 2 || a.slice(0, 5) === b.slice(0, 5);

/** Notes on the unknown parts that are only data. A near miss, or code that would never run, is refused. */
function notesOnUnknown(owner: string, parts: Parts, known: readonly string[]): string[] {
  const unknown = Object.keys(parts).filter((key) => !known.includes(key));
  return unknown.map((key) => {
    const meant = known.find((name) => resembles(key.toLowerCase(), name.toLowerCase()));
    const advice = meant ? `did you mean ${meant}?` : `the parts are ${known.join(", ")}`;
    if (meant || holdsCode(parts[key])) throw new InputError(`${owner} has an unknown part "${key}"; ${advice}`);
    return `${owner} has an unknown part "${key}", which is ignored; ${advice}`;
  });
}

function checkFunction(place: string, value: unknown): void {
  if (typeof value !== "function") throw new InputError(`${place} must be a function of the variables`);
  if (value.constructor.name.startsWith("Async")) throw new InputError(`${place} is async, but ${NO_WAITING}`);
}

function checkConditions(id: string, part: string, named: unknown): void {
  if (named === undefined) return;
  if (!isObject(named) || named instanceof Map || named instanceof Set || named instanceof Promise) {
    throw new InputError(
      `${id}: ${part} must name each condition, as in ${part}: { nonEmpty: ({ s }) => s.length > 0 }`,
    );
  }
  for (const [name, test] of Object.entries(named)) checkFunction(`${id}: ${part}.${name}`, test);
}

/** Gives notes on whatever is ignored. */
export function checkLemmaParts(id: string, sentence: unknown, body: unknown): string[] {
  if (typeof sentence !== "string" || !isObject(body)) {
    throw new InputError(`${id} must be stated as lemma(name, sentence, { forAll, shows })`);
  }
  const notes = notesOnUnknown(id, body, LEMMA_PARTS);
  for (const part of CONDITIONS) checkConditions(id, part, body[part]);
  const clashes = Object.keys(body.neverTogether ?? {}).length > 0;
  if (body.shows === undefined && !clashes) throw new InputError(`${id} has no conclusion: give it "shows"`);
  if (body.shows !== undefined && clashes) throw new InputError(`${id} has both shows and neverTogether; keep one`);
  if (!clashes) checkFunction(`${id}: shows`, body.shows);
  for (const part of AMOUNTS) {
    const amount = body[part] ?? 0;
    if (typeof amount !== "number" || !(amount >= 0)) throw new InputError(`${id}: ${part} must be a number from 0`);
  }
  if (typeof (body.walk ?? false) !== "boolean") throw new InputError(`${id}: walk must be true or false`);
  const aliases = body.aliases ?? [];
  if (!Array.isArray(aliases) || aliases.some((alias) => typeof alias !== "string")) {
    throw new InputError(`${id}: aliases must be a list of names`);
  }
  return notes;
}

export function checkTheoryParts(prefix: string, options: unknown): string[] {
  if (!isObject(options)) throw new InputError(`the theory ${prefix} must be started as theory(name, { source })`);
  return notesOnUnknown(`the theory ${prefix}`, options, THEORY_PARTS);
}

/** Gives notes on the implementations that no lemma can reach. */
export function checkSubjects(owner: string, { spec, implementations }: Subjects): string[] {
  const isSubject = (subject: unknown): boolean =>
    isObject(subject) && typeof subject.name === "string" && isObject(subject.operations);
  if (!Array.isArray(implementations) || !implementations.every(isSubject)) {
    throw new InputError(`${owner}: implementations must be a list of { name, operations }`);
  }
  if (!spec && implementations.length === 0) throw new InputError(`${owner} has no subject, so nothing would be run`);
  return implementations
    .filter(({ operations }) => spec && !Object.keys(operations).some((key) => key in spec))
    .map(({ name }) => `${owner}: ${name} offers none of the spec's operations as its own keys, and is never run`);
}
