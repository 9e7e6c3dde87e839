// Every name that a statement may use without defining it.
import { definitions } from "../../../spec/definitions.js";
import { type Core, call, type Operation } from "../core.js";
import { parseTerm } from "../syntax/parse.js";
import type { Syntax, Term } from "../syntax/term.js";
import { CONSTRUCTORS } from "./constructors.js";
import { COQ_ABBREVIATIONS } from "./coq-abbreviations.js";
import { DATA_TYPES } from "./data-types.js";
import { HOL } from "./hol.js";
import { ISABELLE_ABBREVIATIONS } from "./hol-abbreviations.js";
import { INTEGERS } from "./integers.js";
import { LOGIC } from "./logic.js";
import { NUMBERS } from "./numbers.js";
import type { Row } from "./operation.js";
import { SEQUENCES } from "./sequences.js";
import { specOperation } from "./spec-operations.js";
import { STDLIB } from "./stdlib.js";

export interface Abbreviation {
  readonly parameters: readonly string[];
  readonly body: () => Term;
}

export type Global = Operation | Abbreviation;

type Table = ReadonlyMap<string, Global>;

const tableOf = (rows: readonly Row[]): Map<string, Operation> =>
  new Map(rows.flatMap((row) => row.names.map((name) => [name, row])));

function abbreviations(syntax: Syntax, written: Readonly<Record<string, string>>): Table {
  return new Map(
    Object.entries(written).flatMap(([head, text]) => {
      const [names, ...parameters] = head.split(" ");
      return names.split("|").map((name) => [name, { parameters, body: () => parseTerm(syntax, text) }] as const);
    }),
  );
}

const merged = (...tables: readonly Table[]): Table => new Map(tables.flatMap((table) => [...table]));

const SHARED = tableOf([...LOGIC, ...NUMBERS, ...INTEGERS, ...SEQUENCES, ...CONSTRUCTORS, ...DATA_TYPES]);
const ISABELLE = tableOf(HOL);
const LIST = tableOf(STDLIB);
const SPEC = tableOf(definitions.map((definition) => specOperation(definition)));
const COQ_WRITTEN_OUT = abbreviations("coq", COQ_ABBREVIATIONS);
const ISABELLE_WRITTEN_OUT = abbreviations("isabelle", ISABELLE_ABBREVIATIONS);

/** Where two libraries have one name, as with `nth` and `insert`, the later one here wins. */
const GLOBALS: Readonly<Record<Syntax, Table>> = {
  coq: merged(ISABELLE, ISABELLE_WRITTEN_OUT, SPEC, SHARED, COQ_WRITTEN_OUT),
  isabelle: merged(SPEC, SHARED, ISABELLE, ISABELLE_WRITTEN_OUT),
};

const QUALIFIER =
  /^(?:(?:Coq|Init|Arith|Lists|Datatypes|Peano|PeanoNat|Logic|Bool|BinInt|List|seq|ssrnat|path|div|Set|Fun|Nat)\.)+?(?=(?:Nat\.|Z\.)?\w+'*$)/;

export function globalNamed(syntax: Syntax, name: string): Global | undefined {
  const table = GLOBALS[syntax];
  // Coq's `List.nth` and `List.last` take their arguments in another order than MathComp's.
  const standard = syntax === "coq" ? LIST.get(/\b(List|Peano)\.\w+$/.exec(name)?.[0] ?? "") : undefined;
  const spellings = [name, name.replace(/^N\./, "Nat."), name.replace(QUALIFIER, "")];
  return standard ?? spellings.map((spelling) => table.get(spelling)).find(Boolean);
}

/** Every meaning that a library gives the name. */
export function libraryNamed(syntax: Syntax, name: string): Operation[] {
  const tables = syntax === "coq" ? [SHARED, LIST] : [ISABELLE, SHARED];
  return tables.flatMap((table) => table.get(name) ?? table.get(`seq.${name}`) ?? []);
}

export const globalNames = (syntax: Syntax): string[] => [...GLOBALS[syntax].keys()];

/** What a symbol stands for. */
export function builtinNamed(name: string): Operation {
  const found = SHARED.get(name) ?? ISABELLE.get(name) ?? SPEC.get(name);
  if (!found) throw new Error(`the library has no ${name}`);
  return found;
}

export const applying = (name: string, ...args: readonly Core[]): Core => call(builtinNamed(name), ...args);

/** Whether a function's name is, in this syntax, as likely to be a variable: `S` in Coq, `index` in Isabelle. */
export const mayBeVariable = (syntax: Syntax, name: string): boolean =>
  syntax === "coq"
    ? (name.length <= 2 && name !== "id") ||
      ((ISABELLE.has(name) || ISABELLE_WRITTEN_OUT.has(name)) && !SHARED.has(name))
    : isBorrowed(syntax, name) || ISABELLE_WRITTEN_OUT.has(name);

const ALSO_IN_HOL = new Set(
  `True False Not Pair Inl Inr undefined fst snd None Some map_option id comp Suc of_bool fact plus gcd lcm coprime odd even Nil Cons append
  size length null tl take drop rev replicate upt map filter list_ex list_all list_all2 distinct remdups remove1 zip concat
  sum_list prod_list foldl int nat abs sgn uminus upto of_nat times sorted_wrt`.split(/\s+/),
);

/** Whether the name is the spec's or the other prover's, so that in a file it may well mean something else. */
export function isBorrowed(syntax: Syntax, name: string): boolean {
  if (syntax === "coq") return !SHARED.has(name) && !COQ_WRITTEN_OUT.has(name) && !["min", "max"].includes(name);
  return !ISABELLE.has(name) && !ISABELLE_WRITTEN_OUT.has(name) && !ALSO_IN_HOL.has(name) && !name.includes(".");
}

export const specNamed = (name: string): Operation | undefined => SPEC.get(name);
