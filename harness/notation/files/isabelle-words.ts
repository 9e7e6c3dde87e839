// The outer syntax of a theory: words and quoted text, grouped into commands.
import { NotationError } from "../notation-error.js";
import type { Excerpt } from "../syntax/lexer.js";

export interface Word extends Excerpt {
  /** Empty for quoted text, whose excerpt is what stands between the quotes. */
  readonly word: string;
}

const PIECE = /\(\*|\{\*|"|‹|\\<open>|(?:[\p{L}\d_'?.⇩]|\\<(?!open>)\^?\w+>)+|::|\S/gu;

const ENCLOSURES: Readonly<Record<string, RegExp>> = {
  "(*": /(\(\*)|\*\)/g,
  "{*": /\*\}/g,
  '"': /(?<!\\)"/g,
  "‹": /(‹|\\<open>)|›|\\<close>/g,
  "\\<open>": /(‹|\\<open>)|›|\\<close>/g,
};

/** The mark that closes what was opened at `at`. A mark that is captured opens one more. */
function closing(text: string, marks: RegExp, at: number, from: number): RegExpExecArray {
  marks.lastIndex = from;
  for (let depth = 1; ; ) {
    const mark = marks.exec(text);
    if (!mark) throw new NotationError("this is never closed", at);
    depth += mark[1] ? 1 : -1;
    if (depth === 0) return mark;
  }
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  const pieces = new RegExp(PIECE);
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    const { 0: word, index: at } = piece;
    const isRemark = ["\\<comment>", "―"].includes(words.at(-1)?.word ?? "");
    if (isRemark) words.pop();
    if (!Object.hasOwn(ENCLOSURES, word)) {
      words.push({ word, text, from: at, to: at + word.length });
      continue;
    }
    const end = closing(text, ENCLOSURES[word], at, at + word.length);
    pieces.lastIndex = end.index + end[0].length;
    if (!isRemark && !word.includes("*")) words.push({ word: "", text, from: at + word.length, to: end.index });
  }
  return words;
}

/** A cursor over the words of a theory. */
export class Words {
  private position = 0;

  constructor(private readonly words: readonly Word[]) {}

  peek(ahead = 0): Word | undefined {
    return this.words[this.position + ahead];
  }

  next(): Word | undefined {
    return this.words[this.position++];
  }

  skip(count: number): void {
    this.position += count;
  }

  accept(...choices: readonly string[]): string | undefined {
    const found = choices.find((choice) => choice === this.peek()?.word);
    if (found !== undefined) this.position++;
    return found;
  }

  quoted(): Word | undefined {
    return this.peek()?.word === "" ? this.next() : undefined;
  }

  /** Passes over a group in these brackets, if one comes next. */
  skipGroup(open: string, close: string): void {
    for (let depth = this.accept(open) ? 1 : 0; depth > 0 && this.peek(); ) {
      const word = this.next()?.word;
      depth += Number(word === open) - Number(word === close);
    }
  }

  /** The name in `name [attributes]:`, any part of which may be missing. */
  label(): string | undefined {
    const name = this.peek()?.word;
    const isNamed = name && name !== "[" && [":", "["].includes(this.peek(1)?.word ?? "");
    if (isNamed) this.position++;
    this.skipGroup("[", "]");
    this.accept(":");
    return isNamed ? name : undefined;
  }
}
