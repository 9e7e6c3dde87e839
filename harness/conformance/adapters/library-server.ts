// Answers the protocol's requests from a JavaScript library.
import { bitsIn, lengthOf, numbersIn, type Sequence } from "../../../oracles/references/repeats.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { TimeLimitExceeded, withinTimeLimit } from "../../support/time-limit.js";
import { FAMILIES, FAMILY_NAMES, familyNamed } from "../families/index.js";
import type { Family } from "../family.js";
import type { Operation } from "../operation.js";
import { fieldsOf, isRecord } from "../protocol/conventions.js";
import { HELLO, type Hello, parseHello } from "../protocol/hello.js";
import { withDefaults } from "../protocol/limits.js";
import { NONE, replyLine, type Value } from "../protocol/replies.js";
import { parseRequest } from "../protocol/requests.js";
import { type Connection, timedOut } from "./connection.js";

type Operations = Readonly<Record<string, (...args: unknown[]) => unknown>>;

/** Stand-ins, by full name, that answer all the arguments of a request in one call. */
export type Batches = Readonly<
  Record<string, ((structure: never, args: number[]) => ArrayLike<number | null>) | undefined>
>;

/** A library gets its input one byte a bit, and typed arrays end here. */
const LONGEST_INPUT = 2 ** 31 - 1;
const LONGEST_ANSWER = 2 ** 25 + 8;

function offeredBy(family: Family, functions: unknown): string[] {
  const { name, unit, operations } = family;
  const fields = fieldsOf(functions, `the library's "${name}"`, Object.keys(operations));
  const stray = fields.find(([, field]) => typeof field !== "function");
  if (stray) throw new InputError(`the library's ${name}.${stray[0]} is not a function`);
  const ops = fields.map(([op]) => operations[op]);
  if (unit !== "symbol" && !ops.includes(operations.load) && ops.some((op) => !op.standsAlone)) {
    throw new InputError(`the library's "${name}" needs a load function`);
  }
  return ops.map(({ id }) => id);
}

function helloOf(library: unknown): Hello {
  if (!isRecord(library)) throw new InputError("a library is an object such as { bits: { load, rank1 } }");
  fieldsOf(library, "the library", ["name", "conventions", "limits", ...FAMILY_NAMES]);
  const { name = "library", conventions, limits } = library;
  const ops = FAMILIES.flatMap((family) => offeredBy(family, library[family.name]));
  const { notes: _, ...hello } = parseHello(`ok ${JSON.stringify({ name, ops, conventions, limits })}`);
  const bounded = FAMILIES.filter((family) => family.isUnbounded && library[family.name]).map((family) => {
    const declared = hello.limits[family.name];
    return [family.name, { ...declared, maxLength: Math.min(declared?.maxLength ?? LONGEST_INPUT, LONGEST_INPUT) }];
  });
  return { ...hello, limits: { ...hello.limits, ...Object.fromEntries(bounded) } };
}

function asValue(answer: unknown): Value {
  if (typeof answer === "number") return answer;
  if (answer === undefined || answer === null) return NONE;
  if (answer instanceof Promise) throw new Error("the operation returned a promise; it must be synchronous");
  return typeof answer === "boolean" ? Number(answer) : String(answer).replace(/\s+/g, "_");
}

const asValues = (answers: unknown): Value[] =>
  Array.from(answers as Iterable<unknown>, (answer, i) => {
    // An iterator that never ends would fill memory before any time limit stopped it.
    if (i === LONGEST_ANSWER) throw new Error(`the answer goes on past ${LONGEST_ANSWER} values`);
    return asValue(answer);
  });

function asWord(answer: unknown): string {
  if (typeof answer === "string" || (typeof answer === "object" && answer !== null)) return asValues(answer).join("");
  throw new Error(`bits are given as a string or a list, not as ${String(answer)}`);
}

export class LibraryServer {
  private readonly hello: Hello;
  private readonly library: Readonly<Record<string, Operations>>;
  private readonly structures = new Map<string, unknown>();

  constructor(
    library: unknown,
    private readonly batches: Batches = {},
  ) {
    this.hello = helloOf(library);
    this.library = library as Record<string, Operations>;
  }

  reply(line: string): string {
    try {
      return line.trim() === HELLO ? `ok ${JSON.stringify(this.hello)}` : replyLine(this.answer(line));
    } catch (error) {
      return `error ${messageOf(error).replace(/\s+/g, " ")}`;
    }
  }

  private answer(line: string): Value[] {
    const { op, sequence, groups } = parseRequest(line);
    const { family, name } = op;
    const functions = this.library[family];
    if (!functions || (name !== "load" && !functions[name])) throw new Error(`${op.id} is not offered`);
    if (lengthOf(sequence) > LONGEST_INPUT) throw new Error(`the input is longer than ${LONGEST_INPUT}`);
    if (op.starts && !op.isQuery) this.structures.delete(family);
    else if (!op.starts && !this.structures.has(family)) throw new Error(`${family}.load must come first`);
    const before = op.starts ? [] : [this.structures.get(family)];
    const batch = this.batches[op.id];
    if (batch) return asValues(batch(before[0] as never, groups.flat()));
    const after = op.items ? [this.itemsOf(op, sequence)] : [];
    const answers = functions[name] ? groups.map((group) => functions[name](...before, ...group, ...after)) : after;
    if ((op.starts && !op.isQuery) || (op.entry.replaces && answers[0] !== undefined))
      this.structures.set(family, answers[0]);
    if (op.entry.reply === "bits") return answers.map(asWord);
    return op.isQuery ? asValues(op.entry.reply === "groups" ? answers : answers[0]) : [];
  }

  private itemsOf({ family, items }: Operation, sequence: Sequence): ArrayLike<number> {
    if (items === "bits") return bitsIn(sequence);
    const numbers = numbersIn(sequence);
    if (familyNamed(family)?.unit !== "symbol") return [...numbers];
    const { maxSymbol } = withDefaults(this.hello.limits[family], "symbol");
    if (numbers.some((symbol) => symbol > maxSymbol)) throw new Error(`a symbol is above ${maxSymbol}`);
    return maxSymbol > 255 ? numbers : new Uint8Array(numbers);
  }
}

/** A library in this process. An endless loop is stopped, but what its module keeps for itself cannot be reset. */
export function inProcess(library: unknown): Connection {
  const server = new LibraryServer(library);
  return {
    async request(line, patience) {
      if (!Number.isFinite(patience.milliseconds)) return server.reply(line);
      try {
        return withinTimeLimit(patience.milliseconds, () => server.reply(line));
      } catch (error) {
        if (error instanceof TimeLimitExceeded) return timedOut(patience);
        throw error;
      }
    },
    strayOutput: async () => undefined,
    diagnostics: async () => "",
    close: async () => {},
  };
}
