// A lemma in its prover's notation, derived from the functions that run.

import { type Lemma, nameOf } from "../lemmas/engine/lemma.js";
import { sampledFormula, type Variable } from "../lemmas/walk/formula.js";
import { readStatement } from "../notation/read.js";
import type { Syntax } from "../notation/syntax/term.js";
import { InputError } from "../support/input-error.js";
import { codeStatement } from "./as-code.js";
import type { Vocabulary } from "./code/vocabulary.js";
import { formulaOf } from "./formula.js";
import { deferred, NotDerived, refuse } from "./not-derived.js";
import { lemmaText } from "./print/lemma.js";
import type { DerivedStatement, ShownStatement } from "./result.js";

const syntaxOf = ({ area, source }: Lemma): Syntax =>
  area === "suffix" || /\bIsabelle\b|\.thy\b/.test(source) ? "isabelle" : "coq";

function derivedAs(
  syntax: Syntax,
  lemma: Lemma,
  variables: readonly Variable[],
  vocabulary: Vocabulary,
): DerivedStatement {
  if (lemma.kind === "recorded") refuse("it compares the spec with recorded values");
  if (!lemma.subjects.spec) refuse("it is about the fast code");
  const formula = formulaOf(lemma, variables, syntax, vocabulary);
  const text = lemmaText(nameOf(lemma.id), formula, syntax);
  try {
    readStatement(text, syntax);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(`try could not read it: ${error.message.split("\n")[0]}`);
  }
  return { syntax, text };
}

/** A user's lemma has no prover of its own, so the other notation is tried too. */
function derive(lemma: Lemma, variables: readonly Variable[], vocabulary: Vocabulary): DerivedStatement | NotDerived {
  const syntax = syntaxOf(lemma);
  const own = deferred(() => derivedAs(syntax, lemma, variables, vocabulary));
  if (lemma.area || !(own instanceof NotDerived)) return own;
  const other = deferred(() => derivedAs(syntax === "coq" ? "isabelle" : "coq", lemma, variables, vocabulary));
  return other instanceof NotDerived ? own : other;
}

/** The lemma in its prover's notation, or else as code. */
export function statementOf(lemma: Lemma, vocabulary: Vocabulary = new Map()): ShownStatement {
  const sampled = sampledFormula(lemma);
  const variables = sampled?.variables ?? [];
  const derived = sampled ? derive(lemma, variables, vocabulary) : new NotDerived("its generators gave no case");
  if (!(derived instanceof NotDerived)) return derived;
  return { reason: derived.reason, ...codeStatement(lemma, variables, syntaxOf(lemma)) };
}
