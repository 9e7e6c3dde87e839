// Writes terms with as few brackets as the prover's precedences allow.
import { refuse } from "../not-derived.js";
import { arrowsOf, mentions, subterms, Term, variable, word } from "../terms/term.js";
import type { Word } from "../terms/words.js";

/** Text, and how tightly it holds together: a higher power needs brackets in fewer places. */
export type Written = readonly [text: string, power: number];

export const APPLICATION = 1000;
export const ATOM = 1001;

export type Form = (writer: Writer, ...args: Term[]) => Written;

export interface Notation {
  readonly forms: Readonly<Partial<Record<Word, Form>>>;
  readonly lambda: (names: string, body: string) => string;
  /** Words that no variable may be called. */
  readonly reserved: ReadonlySet<string>;
}

export const prefix =
  (name: string): Form =>
  (writer, ...args) => [
    [name, ...args.map((argument) => writer.at(ATOM, argument))].join(" "),
    args.length > 0 ? APPLICATION : ATOM,
  ];

export const infix =
  (symbol: string, power: number, grouping?: "left" | "right"): Form =>
  (writer, a, b) => [
    `${writer.at(power + Number(grouping !== "left"), a)} ${symbol} ${writer.at(power + Number(grouping !== "right"), b)}`,
    power,
  ];

/** The operands of a chain such as `a ∧ b ∧ c`, however it is bracketed. */
export const operands = (head: Word, term: Term): Term[] =>
  term.is(head) ? term.args.flatMap((part) => operands(head, part)) : [term];

/** The items of a list that is written out in full. */
export function itemsOfList(term: Term): Term[] | undefined {
  if (term.is("nil")) return [];
  const rest = term.is("cons") && itemsOfList(term.args[1]);
  return rest ? [term.args[0], ...rest] : undefined;
}

/** `λx. f a x` is `f a`. */
function shortened(term: Term): Term {
  if (term.kind !== "lambda") return term;
  const [bound, body] = [term.args[0], shortened(term.args[1])];
  const front = body.args.slice(0, -1);
  if (body.args.at(-1) !== bound || front.some((part) => mentions(part, bound))) return term;
  if (body.is("apply")) return front[0];
  const isPrefixed = body.kind === "name" || body.is("id");
  return isPrefixed ? new Term("name", body.head, front, term.sort) : term;
}

function expanded(f: Term): [Term, Term] {
  const bound = variable("x", arrowsOf(f.sort)[0]);
  return [bound, word("apply", f, bound)];
}

export class Writer {
  constructor(
    private readonly notation: Notation,
    private readonly names: ReadonlyMap<Term, string>,
    /** In Coq a proposition and a boolean are written differently. */
    readonly isProposition = false,
  ) {}

  /** A writer that also knows `bound`, by a name that nothing else in `terms` or around them has. */
  introducing(bound: Term, terms: readonly Term[], wanted: string = bound.head): Writer {
    const constants = terms.flatMap(subterms).filter(({ kind }) => kind === "name");
    const taken = new Set([...this.notation.reserved, ...this.names.values(), ...constants.map(({ head }) => head)]);
    const stem = /^\p{L}[\p{L}\d_]*$/u.test(wanted) ? wanted : "x";
    let name = (stem === "x" && ["x", "y", "z"].find((letter) => !taken.has(letter))) || stem;
    for (let n = 1; taken.has(name); n++) name = `${stem}${n}`;
    return this.calling(bound, name);
  }

  calling(term: Term, text: string): Writer {
    return new Writer(this.notation, new Map([...this.names, [term, text]]), this.isProposition);
  }

  /** The variable's name, a writer for what is under the binder, and the body. */
  opened(f: Term): readonly [name: string, writer: Writer, body: Term] {
    const [bound, body] = f.kind === "lambda" ? f.args : expanded(f);
    const inner = this.introducing(bound, [body]);
    return [inner.at(ATOM, bound), inner, body];
  }

  proposition(least: number, term: Term): string {
    return new Writer(this.notation, this.names, true).bracketed(least, term);
  }

  at(least: number, term: Term): string {
    return new Writer(this.notation, this.names).bracketed(least, term);
  }

  private bracketed(least: number, term: Term): string {
    const [text, power] = this.written(shortened(term));
    return power < least ? `(${text})` : text;
  }

  written(term: Term): Written {
    if (term.kind === "variable" || this.names.has(term))
      return [this.names.get(term) ?? refuse(`${term.head} has no binder`), ATOM];
    if (term.kind === "name") return prefix(term.head)(this, ...term.args);
    if (term.is("apply")) return [`${this.at(APPLICATION, term.args[0])} ${this.at(ATOM, term.args[1])}`, APPLICATION];
    if (term.is("members")) refuse("it depends on the order of a set's members");
    if (term.kind === "word") {
      const form =
        this.notation.forms[term.head as Word] ?? refuse(`this prover's library has no word for ${term.head}`);
      return form(this, ...term.args);
    }
    const names: string[] = [];
    let [writer, body]: [Writer, Term] = [this, term];
    while (body.kind === "lambda") [names[names.length], writer, body] = writer.opened(body);
    return [this.notation.lambda(names.join(" "), writer.at(0, body)), 0];
  }
}
