// Precedence climbing over a table of operators. Each syntax adds its own brackets and binders.
import { DEEPEST_NESTING } from "../limits.js";
import { attempt, NotationError } from "../notation-error.js";
import type { Excerpt, Token } from "./lexer.js";
import { type Mixfix, placeOf, termOf } from "./mixfix.js";
import { applied, type Binding, builtin, type Term } from "./term.js";

export interface Infix {
  /** Higher binds tighter. */
  readonly power: number;
  /** The least power of an operator in the right operand. */
  readonly rightPower: number;
  readonly build: (left: Term, right: Term, at: number) => Term;
}

type Meaning = string | Infix["build"];

const builder = (meaning: Meaning): Infix["build"] =>
  typeof meaning === "string" ? (left, right, at) => builtin(meaning, at, left, right) : meaning;

export const leftward = (power: number, meaning: Meaning): Infix => ({
  power,
  rightPower: power + 1,
  build: builder(meaning),
});

export const rightward = (power: number, meaning: Meaning): Infix => ({
  power,
  rightPower: power,
  build: builder(meaning),
});

export const negated =
  (name: string): Meaning =>
  (left, right, at) =>
    builtin("negb", at, builtin(name, at, left, right));

export abstract class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly excerpt: Excerpt,
    /** The power from which on an operator binds tighter than application. */
    private readonly atomic: number,
  ) {}

  /** The operator that the next token spells. */
  protected abstract infix(): Infix | undefined;
  /** A form that starts with a keyword or a sign, and reaches as far to the right as it may. */
  protected abstract prefixed(): Term | undefined;
  /** A form in brackets. */
  protected abstract bracketed(): Term | undefined;
  /** The term with one more suffix, if one follows. */
  protected abstract suffixed(term: Term): Term | undefined;

  expression(least = 0): Term {
    const outer = this.depth;
    const { at } = this.peek();
    this.deepen();
    let left = this.written(at, this.mixfix("prefix") ?? this.prefixed() ?? this.application());
    for (let longer = this.continued(left, least); longer; longer = this.continued(left, least)) {
      this.deepen();
      left = this.written(at, longer);
    }
    this.depth = outer;
    return left;
  }

  private continued(left: Term, least: number): Term | undefined {
    const own = this.mixfix("infix", left, least);
    const infix = own ? undefined : this.infix();
    return infix && infix.power >= least ? this.operation(left, infix) : own;
  }

  protected operation(left: Term, infix: Infix): Term {
    const sign = this.next();
    return this.joinedBy(sign, infix, left, this.operand(infix.rightPower));
  }

  protected joinedBy(sign: Token, { build }: Infix, left: Term, right: Term): Term {
    return { ...build(left, right, sign.at), spelling: { key: `_ ${this.spelt(sign)} _`, args: [left, right] } };
  }

  /** The form in which a notation of the file names this token. */
  protected spelt({ at, end }: Token): string {
    return this.excerpt.text.slice(at, end);
  }

  /** The first of the file's notations that fits here. Longer ones come first. */
  private mixfix(place: ReturnType<typeof placeOf>, left?: Term, least = 0): Term | undefined {
    const [position, depth, token] = [this.position, this.depth, this.peek()];
    for (const rule of token.kind === "symbol" ? (this.excerpt.notations ?? []) : []) {
      const fits = rule.parts[left ? 1 : 0] === this.spelt(token) && placeOf(rule, this.atomic) === place;
      const args = fits && rule.power >= least ? attempt(() => this.operandsFor(rule, left)) : undefined;
      if (Array.isArray(args)) return termOf(rule, left?.at ?? token.at, args);
      [this.position, this.depth] = [position, depth];
    }
    return undefined;
  }

  private operandsFor({ parts, separator }: Mixfix, left?: Term): Term[] {
    const args = left ? [left] : [];
    this.deepen();
    for (const part of parts.slice(args.length)) {
      if (typeof part === "number" && separator) args.push(...this.separated(separator, () => this.expression(part)));
      else if (typeof part === "number")
        args.push(part < this.atomic ? this.expression(part) : (this.atom() ?? this.fail("a term")));
      else if (this.spelt(this.peek()) === part) this.next();
      else this.fail(`"${part}"`);
    }
    return args;
  }

  /** What follows an operator. In `s =m t` the letter belongs to an operator that is not known, and is no function. */
  protected operand(least: number): Term {
    const [before, sign, next] = [this.peek(-2), this.peek(-1), this.peek()];
    const isJoined = before.end < sign.at && sign.end === next.at && next.kind === "name" && this.startsAtom(1);
    if (sign.end === next.at && this.sees("-") && !/[=<>≤≥≠]$/.test(sign.text)) this.fail("a term");
    if (isJoined && /^(?!S$|h?d$|tl$|id$)..?$/u.test(next.text)) {
      const written = this.excerpt.text.slice(sign.at, next.end);
      throw new NotationError(`unknown operator "${written}"; if it is none, put a space before ${next.text}`, sign.at);
    }
    return this.expression(least);
  }

  protected startsAtom(ahead: number): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "symbol" ? /^([([{]|'I_|match$|fun$|if$|λ)/.test(text) && text !== "(+)" : kind !== "end";
  }

  protected application(): Term {
    return applied(
      this.atom() ?? this.fail("a term"),
      this.repeated(() => this.atom()),
    );
  }

  protected atom(): Term | undefined {
    const { kind, text, at } = this.peek();
    const outer = this.depth;
    let term: Term | undefined;
    if (kind === "name") term = { kind, name: this.next().text, at };
    else if (kind === "number") term = { kind, value: BigInt(text), at: this.next().at };
    else term = this.mixfix("atom") ?? this.bracketed();
    for (let longer = term; longer; longer = this.mixfix("suffix", longer) ?? this.suffixed(longer)) {
      this.deepen();
      term = longer;
    }
    this.depth = outer;
    return term;
  }

  protected deepen(): void {
    if (++this.depth <= DEEPEST_NESTING) return;
    throw new NotationError(`the statement is nested deeper than the limit of ${DEEPEST_NESTING}`, this.peek().at);
  }

  /** Notes how the term was written, from `at` to here. */
  protected written(at: number, term: Term): Term {
    return { ...term, text: this.excerpt.text.slice(at, this.tokens[this.position - 1].end) };
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.position++;
    return token;
  }

  sees(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "symbol" && text === symbol;
  }

  accept(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.position++;
    return found;
  }

  /** The same for a word that is a name elsewhere. */
  acceptWord(word: string): boolean {
    const found = this.peek().text === word;
    if (found) this.position++;
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`"${symbol}"`);
  }

  /** What `read` gives, once the symbol that must follow it is consumed. */
  before<T>(symbol: string, read: T): T {
    this.expect(symbol);
    return read;
  }

  name(): Binding {
    if (this.peek().kind !== "name") this.fail("a name");
    const { text, at } = this.next();
    return { name: text, at };
  }

  names(): Binding[] {
    return this.repeated(() => (this.peek().kind === "name" ? this.name() : undefined));
  }

  repeated<T>(read: () => T | undefined): T[] {
    const items: T[] = [];
    for (let item = read(); item !== undefined; item = read()) items.push(item);
    return items;
  }

  separated<T>(separator: string, read: () => T): T[] {
    return [read(), ...this.repeated(() => (this.accept(separator) ? read() : undefined))];
  }

  listed<T>(separator: string, closing: string, read: () => T): T[] {
    return this.before(closing, this.separated(separator, read));
  }

  /** What was read, provided that nothing follows it. */
  complete<T>(read: T): T {
    return this.peek().kind === "end" ? read : this.fail("an operator or the end");
  }

  fail(expected: string): never {
    const { kind, at, end } = this.peek();
    const found = kind === "end" ? "the end" : `"${this.excerpt.text.slice(at, Math.min(end, at + 40))}"`;
    throw new NotationError(`expected ${expected}, found ${found}`, at);
  }
}
