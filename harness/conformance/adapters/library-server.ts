// Answers the protocol's requests from a JavaScript library.
import { bitsIn, lengthOf, numbersIn } from "../../../oracles/references/repeats.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { TimeLimitExceeded, withinTimeLimit } from "../../support/time-limit.js";
import { fieldsOf, isRecord } from "../protocol/conventions.js";
import { type Hello, limitsOf, parseHello } from "../protocol/hello.js";
import { ARITY, FAMILIES, HELLO, isUpdate } from "../protocol/operations.js";
import { NONE, replyLine, type Value } from "../protocol/replies.js";
import { parseRequest } from "../protocol/requests.js";
import type { Family } from "../result.js";
import { type Connection, timedOut } from "./connection.js";

type Operations = Readonly<Record<string, (...args: unknown[]) => unknown>>;

/** Stand-ins, by full name, that answer all the arguments of a request in one call. */
export type Batches = Readonly<
  Record<string, ((structure: never, args: number[]) => ArrayLike<number | null>) | undefined>
>;

/** A library gets its input one byte a bit, and typed arrays end here. */
const LONGEST_INPUT = 2 ** 31 - 1;

function offeredBy(family: Family, operations: unknown): string[] {
  const fields = fieldsOf(operations, `the library's "${family}"`, ["load", ...Object.keys(ARITY[family])]);
  const stray = fields.find(([, operation]) => typeof operation !== "function");
  if (stray) throw new InputError(`the library's ${family}.${stray[0]} is not a function`);
  const names = fields.map(([name]) => name);
  if (family !== "text" && !names.includes("load") && names.some((name) => name !== "encode")) {
    throw new InputError(`the library's "${family}" needs a load function`);
  }
  return names.map((name) => `${family}.${name}`);
}

function helloOf(library: unknown): Hello {
  if (!isRecord(library)) throw new InputError("a library is an object such as { bits: { load, rank1 } }");
  fieldsOf(library, "the library", ["name", "conventions", "limits", ...FAMILIES]);
  const { name = "library", conventions, limits } = library;
  const ops = FAMILIES.flatMap((family) => offeredBy(family, library[family]));
  const { notes: _, ...hello } = parseHello(`ok ${JSON.stringify({ name, ops, conventions, limits })}`);
  const maxLength = Math.min(limitsOf(hello, "bits").maxLength, LONGEST_INPUT);
  return library.bits ? { ...hello, limits: { ...hello.limits, bits: { ...hello.limits.bits, maxLength } } } : hello;
}

function asValue(answer: unknown): Value {
  if (typeof answer === "number") return answer;
  if (answer === undefined || answer === null) return NONE;
  if (answer instanceof Promise) throw new Error("the operation returned a promise; it must be synchronous");
  return typeof answer === "boolean" ? Number(answer) : String(answer).replace(/\s+/g, "_");
}

const asValues = (answers: unknown): Value[] => Array.from(answers as ArrayLike<unknown>, asValue);

export class LibraryServer {
  private readonly hello: Hello;
  private readonly library: Readonly<Record<Family, Operations>>;
  private readonly structures = new Map<Family, unknown>();

  constructor(
    library: unknown,
    private readonly batches: Batches = {},
  ) {
    this.hello = helloOf(library);
    this.library = library as Record<Family, Operations>;
  }

  reply(line: string): string {
    try {
      return line.trim() === HELLO ? `ok ${JSON.stringify(this.hello)}` : replyLine(this.answer(line));
    } catch (error) {
      return `error ${messageOf(error).replace(/\s+/g, " ")}`;
    }
  }

  private answer(line: string): Value[] {
    const { family, op, sequence, groups } = parseRequest(line);
    const operations = this.library[family];
    if (!operations || (op !== "load" && !operations[op])) throw new Error(`${family}.${op} is not offered`);
    if (lengthOf(sequence) > LONGEST_INPUT) throw new Error(`the input is longer than ${LONGEST_INPUT}`);
    if (op === "encode") return [asValues(operations.encode([...numbersIn(sequence)])).join("")];
    if (op === "load") {
      this.structures.delete(family);
      const input = family === "text" ? this.symbols(numbersIn(sequence)) : bitsIn(sequence);
      this.structures.set(family, operations.load ? operations.load(input) : input);
      return [];
    }
    if (!this.structures.has(family)) throw new Error(`${family}.load must come first`);
    const structure = this.structures.get(family);
    const batch = this.batches[`${family}.${op}`];
    if (batch) return asValues(batch(structure as never, groups.flat()));
    const answers = groups.map((group) => operations[op](structure, ...group));
    return isUpdate(op) ? [] : asValues(family === "text" ? answers[0] : answers);
  }

  private symbols(numbers: Uint32Array): Uint8Array | Uint32Array {
    const { maxSymbol } = limitsOf(this.hello, "text");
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
