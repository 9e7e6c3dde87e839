// Terms of a statement, before they are written in one prover's notation.
import { known, type Sort, sortText, unify } from "../../notation/sorts/sort.js";
import { refuse } from "../not-derived.js";
import { signatureOf, type Word } from "./words.js";

/** A `name` is written as it is, before its arguments. A `lambda` has two: its variable and its body. */
type Kind = "variable" | "word" | "name" | "lambda";

const LARGEST_TERM = 2000;

export const refuseLong = (): never => refuse("it is too long when its helpers and data are written out");

export class Term {
  private readonly size: number;

  constructor(
    readonly kind: Kind,
    readonly head: string,
    readonly args: readonly Term[],
    readonly sort: Sort,
  ) {
    this.size = args.reduce((total, { size }) => total + size, 1);
    if (this.size > LARGEST_TERM) refuseLong();
  }

  is(word: Word): boolean {
    return this.kind === "word" && this.head === word;
  }

  get number(): number | undefined {
    return this.kind === "name" && /^\d+$/.test(this.head) ? Number(this.head) : undefined;
  }
}

/** Variables are told apart by identity. Their names are made distinct when they are written. */
export const variable = (name: string, sort: Sort): Term => new Term("variable", name, [], sort);

export const subterms = (term: Term): Term[] => [term, ...term.args.flatMap(subterms)];

export const mentions = (term: Term, part: Term): boolean => subterms(term).includes(part);

/** The term with parts replaced, the outermost first. */
export function rewritten(term: Term, replacement: (part: Term) => Term | undefined): Term {
  if (term.args.length === 0) return term;
  const args = (): Term[] => term.args.map((part) => rewritten(part, replacement));
  return replacement(term) ?? new Term(term.kind, term.head, args(), term.sort);
}

export function ofSort(term: Term, sort: Sort): Term {
  return unify(term.sort, sort) ? term : refuse(`it uses ${sortText(term.sort)} as ${sortText(sort)}`);
}

/** The sorts that a function takes, and last the one that it gives. */
export function arrowsOf(sort: Sort): Sort[] {
  const { name, args = [] } = known(sort) ?? {};
  return name === "->" ? [args[0], ...arrowsOf(args[1])] : [sort];
}

export function word(head: Word, ...args: readonly Term[]): Term {
  const sorts = arrowsOf(signatureOf(head));
  const checked = args.map((argument, i) => ofSort(argument, sorts[i]));
  return new Term("word", head, checked, sorts[args.length]);
}
