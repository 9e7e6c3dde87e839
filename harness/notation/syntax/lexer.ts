import { LONGEST_STATEMENT } from "../limits.js";
import { NotationError } from "../notation-error.js";
import type { Mixfix } from "./mixfix.js";

export interface Token {
  readonly kind: "name" | "number" | "symbol" | "end";
  /** The usual spelling, whichever one was written. */
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

/** A stretch of a longer text. Offsets stay those of the whole, so that faults point into it. */
export interface Excerpt {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** The file's own notations at this place. */
  readonly notations?: readonly Mixfix[];
}

export const whole = (text: string): Excerpt => ({ text, from: 0, to: text.length });

interface Vocabulary {
  readonly name: RegExp;
  /** What stands between tokens. */
  readonly skipped?: RegExp;
  /** Symbols and keywords, separated by spaces. */
  readonly symbols: string;
  /** Other spellings of them. */
  readonly spellings: Readonly<Record<string, string>>;
  readonly plainName?: (written: string) => string;
}

/** `added` are the symbols of a file's own notations. */
export type Lexer = (excerpt: Excerpt, added?: readonly string[]) => Token[];

export function lexerFor({
  name,
  skipped = /\s*/,
  symbols,
  spellings,
  plainName = (written) => written,
}: Vocabulary): Lexer {
  const usual = new Map([...symbols.split(/\s+/).map((s): [string, string] => [s, s]), ...Object.entries(spellings)]);
  const longestFirst = [...usual.keys()].sort((a, b) => b.length - a.length);
  const [namePattern, numberPattern, spacePattern] = [new RegExp(name, "uy"), /\d+/y, new RegExp(skipped, "y")];

  function tokenAt(text: string, at: number, added: readonly string[]): Token {
    const word = matchAt(namePattern, text, at);
    const digits = matchAt(numberPattern, text, at);
    const longer = (best: string, other: string): string =>
      other.length > best.length && text.startsWith(other, at) ? other : best;
    const symbol = added.reduce(longer, longestFirst.find((candidate) => text.startsWith(candidate, at)) ?? "");
    const token = (kind: Token["kind"], written: string, spelt = written): Token => ({
      kind,
      text: spelt,
      at,
      end: at + written.length,
    });
    if (word.length > symbol.length) return token("name", word, plainName(word));
    if (digits.length > symbol.length) return token("number", digits);
    if (symbol) return token("symbol", symbol, usual.get(symbol));
    if (text[at] === "\ufffd") throw new NotationError("this is not UTF-8 text; save the file as UTF-8", at);
    throw new NotationError(`unknown symbol "${matchAt(/\\<?\^?\w{1,30}>?|./suy, text, at)}"`, at);
  }

  return ({ text: all, from, to }, added = []) => {
    if (to - from > LONGEST_STATEMENT) {
      throw new NotationError(`the statement is longer than the limit of ${LONGEST_STATEMENT} characters`, from);
    }
    const text = all.slice(0, to);
    const tokens: Token[] = [];
    for (let at = from; ; at = tokens[tokens.length - 1].end) {
      const start = at + matchAt(spacePattern, text, at).length;
      if (start >= to) return [...tokens, { kind: "end", text: "", at, end: at }];
      tokens.push(tokenAt(text, start, added));
    }
  };
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

/** Replaces comments, which nest, by spaces. Line ends stay, and with them every position. A `string` hides marks. */
export function withoutComments(text: string, string = "(?!)"): string {
  let [result, depth, copied, opened] = ["", 0, 0, 0];
  for (const { 0: mark, index } of text.matchAll(new RegExp(String.raw`${string}|\(\*(?!\))|\*\)`, "gu"))) {
    if (mark === "(*") {
      if (depth++ === 0) opened = index;
    } else if (mark === "*)" && depth > 0 && --depth === 0) {
      result += text.slice(copied, opened) + blanked(text.slice(opened, index + 2));
      copied = index + 2;
    }
  }
  if (depth > 0) throw new NotationError("this comment is never closed", opened);
  return result + text.slice(copied);
}

export const blanked = (text: string): string => text.replace(/[^\n]/g, " ");
