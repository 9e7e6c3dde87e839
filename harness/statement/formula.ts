// A lemma's variables, definitions, hypotheses and conclusion as terms, read off the functions that run.
import type { Lemma } from "../lemmas/engine/lemma.js";
import type { Variable } from "../lemmas/walk/formula.js";
import type { Syntax } from "../notation/syntax/term.js";
import { Interpreter } from "./code/interpreter.js";
import { assumeRanges } from "./code/ranges.js";
import { truthOf } from "./code/values.js";
import type { Vocabulary } from "./code/vocabulary.js";
import { Names } from "./names.js";
import { isAtMost } from "./terms/bounds.js";
import { rewritten, subterms, type Term, word } from "./terms/term.js";

export type Premise =
  | { readonly kind: "hypothesis"; readonly name: string; readonly term: Term }
  | { readonly kind: "definition"; readonly variable: Term; readonly term: Term };

export interface Formula {
  readonly variables: readonly Term[];
  /** A definition stands just before its first use, and so after the hypotheses that give it a value. */
  readonly premises: readonly Premise[];
  readonly conclusion: Term;
}

/** `if i < length xs then xs ! i else d` is `xs ! i` where the facts keep `i` inside. */
function simplified(term: Term, facts: readonly Term[]): Term {
  return rewritten(term, (part) => {
    const [test, inside] = part.args;
    const isCertain = part.is("if") && test.is("less") && isAtMost(facts, test.args[0], test.args[1], 1);
    return isCertain ? simplified(inside, facts) : undefined;
  });
}

export function formulaOf(
  lemma: Lemma,
  declared: readonly Variable[],
  syntax: Syntax,
  vocabulary: Vocabulary,
): Formula {
  const interpreter = new Interpreter(syntax, vocabulary);
  const names = new Names(interpreter, lemma, declared);
  const { facts } = interpreter;
  for (const [variable, term] of names.defined) facts.push(word("equal", variable, term));
  const premises: Premise[] = [];
  const used = new Set<Term>();

  function use(written: Term): Term {
    const term = simplified(written, facts);
    for (const part of subterms(term)) {
      const definition = used.has(part) ? undefined : names.defined.get(part);
      used.add(part);
      if (definition) premises.push({ kind: "definition", variable: part, term: use(definition) });
    }
    return term;
  }
  const truth = (f: object, ...args: unknown[]): Term => use(truthOf(interpreter, interpreter.callable(f).call(args)));

  function assume(name: string, term: Term): void {
    premises.push({ kind: "hypothesis", name, term });
    facts.push(term);
  }

  if (!lemma.walk) assumeRanges(interpreter, lemma, names.values, (name, range) => assume(name, use(range)));
  for (const { name, test } of lemma.hypotheses) assume(name, truth(test, names.values));
  const conclusion = truth(lemma.conclusion, names.values, lemma.subjects.spec);
  return { variables: names.freeAmong(used), premises, conclusion };
}
