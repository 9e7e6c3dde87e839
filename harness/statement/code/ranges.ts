// A lemma that is not walked claims only the values that its generators give, so its statement must assume as much.
import type { Domain } from "../../lemmas/domains/domain.js";
import { below, between, naturals } from "../../lemmas/domains/numbers.js";
import type { Lemma } from "../../lemmas/engine/lemma.js";
import { Unknown } from "../../notation/sorts/sort.js";
import { deferred, refuse } from "../not-derived.js";
import { type Term, variable } from "../terms/term.js";
import { Callable, type Evaluation } from "./evaluation.js";
import { binary, joined } from "./operators.js";
import { isRecord } from "./values.js";

/** A domain that depends on terms, as the conditions that it puts on a value. */
class Range {
  constructor(readonly conditionsOn: (x: unknown) => readonly unknown[]) {}
}

const LONGEST_INTERVAL = 100_000;

function interval(evaluation: Evaluation, low: unknown, high?: unknown, relation = "<="): Range {
  return new Range((x) => [
    ...(low === 0 ? [] : [binary(evaluation, "<=", low, x)]),
    ...(high === undefined ? [] : [binary(evaluation, relation, x, high)]),
  ]);
}

/** The meanings of the functions that make domains. */
export function rangeMaker(evaluation: Evaluation, f: unknown): Callable | undefined {
  if (f === between) return new Callable([], ([low, high]) => interval(evaluation, low, high));
  if (f === below) return new Callable([], ([limit]) => interval(evaluation, 0, limit, "<"));
  if (f !== naturals) return undefined;
  return new Callable([], ([options]) => interval(evaluation, (isRecord(options) ? options.from : 0) ?? 0));
}

function rangeOf(evaluation: Evaluation, domain: unknown): Range | undefined {
  if (domain instanceof Range) return domain;
  if (!isRecord(domain) || domain.partial) return undefined;
  if (domain.whole === true) return new Range(() => []);
  if (domain.largestSize !== 0) return undefined;
  const { ofSize, build } = domain as unknown as Domain<unknown>;
  const values: unknown[] = [];
  for (const recipe of ofSize.call(domain, 0))
    if (values.push(build.call(domain, recipe)) > LONGEST_INTERVAL) return undefined;
  const isInterval = values.every((value, k) => typeof value === "number" && value - k === values[0]);
  return isInterval ? interval(evaluation, values[0], values.at(-1)) : undefined;
}

/** Calls `assume` for each generated variable that has a range, in order. */
export function assumeRanges(
  evaluation: Evaluation,
  { stages }: Lemma,
  values: Readonly<Record<string, unknown>>,
  assume: (name: string, condition: Term) => void,
): void {
  for (const stage of stages) {
    if (stage.kind === "derived" && !stage.free) continue;
    const domains =
      stage.kind === "dependent"
        ? deferred(() => evaluation.callable(stage.domainsFor).call([values]))
        : stage.kind === "fixed" && stage.domains;
    if (!isRecord(domains)) refuse("its generators may leave out values, and their ranges have no notation");
    for (const [name, domain] of Object.entries(domains)) {
      const range = rangeOf(evaluation, domain);
      if (!range) refuse(`the generator of ${name} may leave out values, and its range has no notation`);
      const value = values[name] ?? variable(name, new Unknown());
      const condition = joined(evaluation, "and", range.conditionsOn(value));
      if (condition.is("true")) continue;
      if (name in values) assume(`${name}InRange`, condition);
      else if (stage.kind === "dependent") refuse(`${name} is never read, and yet its range may be empty`);
    }
  }
}
