// A file's own `rev` or `leq` is slow, and says nothing to the generators. Where it behaves as the library's does, the
// library's is searched with; a counterexample is then checked against the file's.
import { sampleCases } from "../../lemmas/engine/case-arbitrary.js";
import type { Stage } from "../../lemmas/engine/variables.js";
import { type Core, call, type Operation, reference, subtermsOf, type Variable, withChildren } from "../core.js";
import { domainOf } from "../domains/domains.js";
import { NO_LANDMARKS } from "../domains/wishes.js";
import type { Statement } from "../elaboration/statement.js";
import { compile } from "../evaluation/compile.js";
import { libraryNamed } from "../library/index.js";
import { known, NAT, partsOf, sortText, Unknown } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import { doubtOf } from "../values/doubt.js";
import { ration, resetMeter, unlessTooHard } from "../values/meter.js";
import { equal } from "../values/values.js";

/** How many inputs are compared, by the scale at which they are drawn. */
const INPUTS = new Map([
  [0, 250],
  [1, 100],
]);
const FEWEST_COMPARED = 250;
const WORK_PER_INPUT = 20_000;
/** A definition with a larger number in it may change its ways where few inputs reach. */
const LARGEST_LITERAL = 2;

const hasLandmark = ({ run }: Operation): boolean =>
  "body" in run &&
  subtermsOf(run.body).some((term) =>
    term.kind === "value" ? Number(term.value) > LARGEST_LITERAL : term.kind === "call" && hasLandmark(term.operation),
  );

/** What the two give on each input: a value in a list, or the cause of a doubt. Inputs that are too hard are left out. */
function outcomesOf(own: Operation, library: Operation): unknown[][] {
  const whole = library.sort();
  for (const part of partsOf(whole)) if (part instanceof Unknown) part.solution = NAT;
  const variables: Variable[] = [];
  for (let rest = known(whole); rest && variables.length < library.arity; rest = known(rest.args[1]))
    variables.push({ name: String(variables.length), at: 0, sort: rest.args[0], slot: variables.length });
  const domains = Object.fromEntries(
    variables.map(({ name, sort }) => [name, domainOf(sort, {}, { ...NO_LANDMARKS, huge: false })]),
  );
  const stages: Stage[] = [{ kind: "fixed", domains }];
  const evaluators = [own, library].map((operation) =>
    compile({ ...call(operation, ...variables.map(reference)), sort: whole }),
  );
  function outcome(evaluate: (frame: unknown[]) => unknown, frame: unknown[]): unknown {
    try {
      return [evaluate(frame)];
    } catch (thrown) {
      return doubtOf(thrown).cause;
    }
  }
  resetMeter();
  ration(WORK_PER_INPUT);
  const inputs = [...INPUTS].flatMap(([scale, count]) => sampleCases(stages, scale, count, scale));
  const frames = inputs.map(({ picks }) => picks.map(({ value }) => value));
  const outcomes = frames.map((frame) => unlessTooHard(() => evaluators.map((evaluate) => outcome(evaluate, frame))));
  resetMeter();
  return outcomes.filter((pair) => pair !== undefined);
}

function agree(own: Operation, library: Operation): boolean {
  const isAlike = own.arity === library.arity && own.arity > 0 && sortText(own.sort()) === sortText(library.sort());
  const outcomes = isAlike && !hasLandmark(own) ? outcomesOf(own, library) : [];
  return outcomes.length >= FEWEST_COMPARED && outcomes.every(([first, second]) => equal(first, second));
}

const differ = (own: Operation, spec: Operation): boolean =>
  outcomesOf(own, spec).some((pair) => pair.every(Array.isArray) && !equal(pair[0], pair[1]));

const replacements = new WeakMap<object, Operation>();

function replaced(syntax: Syntax, operation: Operation): Operation {
  const { origin, run, name, split, written } = operation;
  if (written) {
    const own = replaced(syntax, written);
    if (!replacements.has(written)) replacements.set(written, differ(own, operation) ? own : operation);
    return replacements.get(written) ?? operation;
  }
  if (origin !== "file" || typeof run === "function" || split) return operation;
  let found = replacements.get(run);
  if (!found) {
    const own = "body" in run ? { ...operation, run: { ...run, body: rewritten(syntax, run.body) } } : operation;
    found = libraryNamed(syntax, name).find((library) => agree(own, library)) ?? own;
    replacements.set(run, found);
  }
  return found;
}

function rewritten(syntax: Syntax, term: Core): Core {
  const inner = withChildren(term, (child) => rewritten(syntax, child));
  return inner.kind === "call" ? { ...inner, operation: replaced(syntax, inner.operation) } : inner;
}

function literal(term: Core): Core {
  const inner = withChildren(term, literal);
  return inner.kind === "call" ? { ...inner, operation: inner.operation.written ?? inner.operation } : inner;
}

export function withTwins(statement: Statement): Statement {
  const { syntax, hypotheses, conclusion } = statement;
  const terms = [conclusion, ...hypotheses.map(({ core }) => core)].flatMap(subtermsOf);
  if (!terms.some((term) => term.kind === "call" && (term.operation.origin === "file" || term.operation.written)))
    return statement;
  return {
    ...statement,
    hypotheses: hypotheses.map(({ text, core }) => ({ text, core: rewritten(syntax, core) })),
    conclusion: rewritten(syntax, conclusion),
    beforeTwins: statement,
    asWritten: {
      ...statement,
      hypotheses: hypotheses.map(({ text, core }) => ({ text, core: literal(core) })),
      conclusion: literal(conclusion),
    },
  };
}
