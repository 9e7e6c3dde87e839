// A statement as an ordinary lemma of the engine.
import type { Claim } from "../../lemmas/engine/claims.js";
import type { Lemma } from "../../lemmas/engine/lemma.js";
import type { Values } from "../../lemmas/engine/variables.js";
import type { Core, Evaluator } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { compileTruth } from "../evaluation/compile.js";
import { Doubt, guessOf, type Truth } from "../values/doubt.js";
import { asOneCase, isTooHard, unlessTooHard } from "../values/meter.js";
import { type BeforeDraw, frameOf, stagesOf } from "./stages.js";

/** What became of a case that met the hypotheses, or may have. An `Error` says why it was too hard. */
export type Judgement = boolean | Doubt | Error;

export interface StatementLemma {
  readonly lemma: Lemma;
  /** Nothing, where a hypothesis fails. */
  readonly judge: (values: Values) => Judgement | undefined;
}

export interface Observer {
  readonly beforeDraw: BeforeDraw;
  /** Told of a case that neither passes nor refutes, which the engine sees as vacuous. */
  readonly onOpenCase: (judgement: Doubt | Error, values: Values) => void;
  /** Told of a case that passes because the values searched for an inner quantifier did. */
  readonly onGuess: (doubt: Doubt, values: Values) => void;
}

const UNCOUNTED: Claim = { holds: true, vacuous: true };

/** A counterexample needs hypotheses that are known to hold. Where the conclusion is true, they may be in doubt. */
function judgementOf(premises: readonly (Truth | Error)[], conclusion: Truth | Error): Judgement {
  if (conclusion instanceof Error) return conclusion;
  if (guessOf(conclusion) === true) return true;
  return premises.find((premise) => premise !== true) ?? conclusion;
}

const DIFFERS = new Doubt("undecided", "a function of the file differs here from the library's of its name");

function passesAsWritten(statement: Statement, values: Values): boolean {
  const { asWritten } = statement;
  if (!asWritten) return false;
  const truthOf = (term: Core): Truth | undefined =>
    unlessTooHard(() => compileTruth(term)(frameOf(statement, values)));
  return truthOf(asWritten.conclusion) === true || asWritten.hypotheses.some(({ core }) => truthOf(core) === false);
}

export function statementLemma(statement: Statement, observer: Observer): StatementLemma {
  /** The engine asks about one case several times. */
  function remembered(test: Evaluator<Truth>): (values: Values) => Truth | Error {
    let last: { readonly values: Values; readonly truth: Truth | Error } | undefined;
    function evaluate(values: Values): Truth | Error {
      try {
        return asOneCase(() => test(frameOf(statement, values)));
      } catch (thrown) {
        if (isTooHard(thrown)) return thrown;
        throw thrown;
      }
    }
    return (values) => {
      if (last?.values !== values) last = { values, truth: evaluate(values) };
      return last.truth;
    };
  }
  const premises = statement.hypotheses.map(({ core }) => remembered(compileTruth(core)));
  const concluded = remembered(compileTruth(statement.conclusion));
  const guessAt = (truth: Truth | Error): boolean | undefined => (truth instanceof Error ? undefined : guessOf(truth));
  const mayHold = premises.map((premise) => (values: Values) => guessAt(premise(values)) !== false);
  function judgeMet(values: Values): Judgement {
    const truths = premises.map((premise) => premise(values));
    const judgement = judgementOf(truths, concluded(values));
    return judgement === false && passesAsWritten(statement, values) ? DIFFERS : judgement;
  }

  function conclusion(values: Values): Claim {
    const judgement = judgeMet(values);
    if (typeof judgement !== "boolean") observer.onOpenCase(judgement, values);
    const truth = concluded(values);
    if (judgement === true && truth instanceof Doubt) observer.onGuess(truth, values);
    const counts = typeof judgement === "boolean" && premises.every((premise) => guessAt(premise(values)));
    return counts ? judgement : UNCOUNTED;
  }

  const lemma: Lemma = {
    id: "try.statement",
    kind: "conjecture",
    sentence: "A statement given to try.",
    source: "the command line",
    aliases: [],
    expected: "holds",
    stages: stagesOf(statement, observer.beforeDraw),
    hypotheses: statement.hypotheses.map(({ text }, i) => ({ name: text, test: mayHold[i] })),
    situations: [],
    conclusion,
    subjects: { spec: {}, implementations: [] },
  };
  return { lemma, judge: (values) => (mayHold.every((test) => test(values)) ? judgeMet(values) : undefined) };
}
