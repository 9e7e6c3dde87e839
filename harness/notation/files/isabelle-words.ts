// The outer syntax of a theory: words and quoted text, grouped into commands.
import { NotationError } from "../notation-error.js";
import type { Excerpt } from "../syntax/lexer.js";
import type { Mixfix } from "../syntax/mixfix.js";

export interface Word extends Excerpt {
  /** Empty for quoted text, whose excerpt is what stands between the quotes. */
  readonly word: string;
}

const PIECE =
  /\(\*|\{\*|"|‹|\\<open>|\\<(?:\^marker|\^cancel|comment)>|(?!\.)(?:[\p{L}\d_'?.⇩]|\\<(?!open>|\^marker|comment)\^?\w+>)+|::|\S/gu;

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

const STATEMENT_LINE = /\n[ \t]*(?:(?:private|qualified) +)?(?:lemma|theorem|corollary|proposition|schematic_goal)\b/;

/** A quote that has no partner before the next statement must not swallow it. */
function isStray(text: string, at: number): boolean {
  const partner = text.indexOf('"', at + 1);
  return partner < 0 || STATEMENT_LINE.test(text.slice(at, partner));
}

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  const pieces = new RegExp(PIECE);
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    const { 0: word, index: at } = piece;
    const isRemark = ["\\<comment>", "―", "\\<^marker>", "✐", "\\<^cancel>", "⌦"].includes(words.at(-1)?.word ?? "");
    if (isRemark) words.pop();
    if (!Object.hasOwn(ENCLOSURES, word) || (word === '"' && isStray(text, at))) {
      words.push({ word, text, from: at, to: at + word.length });
      continue;
    }
    const end = closing(text, ENCLOSURES[word], at, at + word.length);
    pieces.lastIndex = end.index + end[0].length;
    if (!isRemark && !word.includes("*")) words.push({ word: "", text, from: at + word.length, to: end.index });
  }
  return words;
}

export interface Command {
  readonly keyword: string;
  readonly at: number;
  readonly words: Words;
  /** All that follows the keyword, as written. */
  readonly text: string;
}

/** Cuts a theory before each of these keywords, so that no fault in one command reaches the next. */
export function commandsOf(text: string, isKeyword: (word: string) => boolean): Command[] {
  const groups: Word[][] = [[{ word: "", text, from: 0, to: 0 }]];
  for (const word of wordsOf(text)) {
    if (isKeyword(word.word)) groups.push([word]);
    else groups[groups.length - 1].push(word);
  }
  return groups.map(([{ word, from, to }, ...rest]) => {
    const words = new Words(rest);
    while (words.accept("%")) words.next();
    return { keyword: word, at: from, words, text: text.slice(to, rest.at(-1)?.to ?? to) };
  });
}

/** A cursor over the words of a command. */
export class Words {
  private position = 0;

  constructor(
    private readonly words: readonly Word[],
    /** The notations with which quoted text is read. */
    public notations: readonly Mixfix[] = [],
  ) {}

  /** The same words from their start. */
  again(): Words {
    return new Words(this.words, this.notations);
  }

  peek(ahead = 0): Word | undefined {
    const word = this.words[this.position + ahead];
    return word && { ...word, notations: this.notations };
  }

  next(): Word | undefined {
    const word = this.peek();
    this.position++;
    return word;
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
