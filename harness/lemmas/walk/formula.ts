// A lemma without its generators: the variables that its statement reads, and what each part depends on.
import type { SortShape } from "../../../spec/sorts.js";
import { sampleCases } from "../engine/case-arbitrary.js";
import type { Case } from "../engine/cases.js";
import { asComparison } from "../engine/claims.js";
import type { Lemma } from "../engine/lemma.js";
import { DEFAULT_SEED } from "../engine/profile.js";
import { referenceOf } from "../engine/subjects.js";
import type { Values } from "../engine/variables.js";
import { sortOfValues } from "./sorts.js";

export interface Variable {
  readonly name: string;
  readonly sort: SortShape;
  /** Set where a `.let` defines it. The others are free. */
  readonly defined: boolean;
}

/** A definition or a hypothesis, with the free variables that it depends on. */
type Step = { readonly inputs: ReadonlySet<string> } & (
  | { readonly define: (values: Values) => Values }
  | { readonly hypothesis: number }
);

interface Reading {
  readonly inputs: Set<string>;
  /** The definitions that it needs, each after those that it needs itself. */
  readonly definitions: Set<Step>;
  readonly names: Set<string>;
}

/** The names that a function takes from its argument. One call shows them all where it unpacks them. */
function namesRead(f: (values: Values) => unknown, samples: readonly Case[], code: object = f): Set<string> {
  const names = new Set<string>();
  for (const { values } of String(code).startsWith("({") ? samples.slice(0, 1) : samples) {
    try {
      f(new Proxy(values, { get: (target, name: string) => names.add(name) && target[name] }));
    } catch {
      // What it read before it threw is still read.
    }
  }
  return names;
}

export class Formula {
  readonly variables: readonly Variable[];
  readonly free: readonly Variable[];
  /** The free variables on which the conclusion depends. */
  readonly concluded: readonly Variable[];
  /** Each definition comes just before the first part that needs it, so that a bound can guard it. */
  private readonly steps: readonly Step[];
  private readonly hypotheses: readonly Reading[];

  /** `samples` are whole cases, the smallest first. */
  constructor(
    readonly lemma: Lemma,
    samples: readonly Case[],
  ) {
    const definitions = new Map<string, Reading>();
    const readingOf = (read: ReadonlySet<string>): Reading => {
      const names = [...read].filter((name) => name in samples[0].values);
      const used = names.flatMap((name) => definitions.get(name) ?? []);
      return {
        inputs: new Set([...names.filter((name) => !definitions.has(name)), ...used.flatMap((of) => [...of.inputs])]),
        definitions: new Set(used.flatMap((of) => [...of.definitions])),
        names: new Set([...names, ...used.flatMap((of) => [...of.names])]),
      };
    };
    for (const stage of lemma.stages) {
      if (stage.kind !== "derived" || stage.free) continue;
      const reading = readingOf(namesRead(stage.valuesFor, samples));
      reading.definitions.add({ inputs: reading.inputs, define: stage.valuesFor });
      for (const name of Object.keys(stage.valuesFor(samples[0].values))) definitions.set(name, reading);
    }
    this.hypotheses = lemma.hypotheses.map(({ test }) => readingOf(namesRead(test, samples)));
    const conclusion = readingOf(
      namesRead((values) => lemma.conclusion(values, referenceOf(lemma.subjects)), samples, lemma.conclusion),
    );
    const checks = this.hypotheses.flatMap((of, hypothesis) => [...of.definitions, { inputs: of.inputs, hypothesis }]);
    this.steps = [...new Set([...checks, ...conclusion.definitions])];
    this.variables = Object.keys(samples[0].values)
      .filter((name) => [...this.hypotheses, conclusion].some(({ names }) => names.has(name)))
      .map((name) => ({ name, sort: sortOf(name, samples), defined: definitions.has(name) }));
    this.free = this.variables.filter(({ defined }) => !defined);
    this.concluded = this.free.filter(({ name }) => conclusion.inputs.has(name));
  }

  /**
   * Brings the defined values up to date after a change to a case that met the hypotheses, and gives the number of the
   * first that now fails, or -1.
   */
  firstUnmet(values: Record<string, unknown>, changed: readonly string[], dropped?: number): number {
    for (const step of this.steps) {
      if (!changed.some((name) => step.inputs.has(name))) continue;
      if ("define" in step) Object.assign(values, step.define(values));
      else if (step.hypothesis !== dropped && !this.meets(step.hypothesis, values)) return step.hypothesis;
    }
    return -1;
  }

  /** One hypothesis on its own, whatever those before it say. */
  meetsAlone(hypothesis: number, given: Values): boolean {
    return this.meets(hypothesis, defining(this.hypotheses[hypothesis].definitions, given));
  }

  inputsOf(hypothesis: number): Variable[] {
    return this.free.filter(({ name }) => this.hypotheses[hypothesis].inputs.has(name));
  }

  isGivenBy(saved: Values): boolean {
    return this.free.every(({ name }) => Object.hasOwn(saved, name));
  }

  /** The case with these values of the free variables. */
  caseWith(given: Values): Case {
    const picks = this.free.map(({ name }) => ({ name, value: given[name] }));
    const values = Object.fromEntries(picks.map(({ name, value }) => [name, value]));
    try {
      return { picks, values: defining(this.steps, values) };
    } catch (error) {
      return { picks, values, thrown: { error } };
    }
  }

  private meets(hypothesis: number, values: Values): boolean {
    const answer = this.lemma.hypotheses[hypothesis].test(values);
    return typeof answer === "boolean" ? answer : asComparison(answer).holds;
  }
}

function defining(steps: Iterable<Step>, given: Values): Values {
  const values = { ...given };
  for (const step of steps) if ("define" in step) Object.assign(values, step.define(values));
  return values;
}

function sortOf(name: string, samples: readonly Case[]): SortShape {
  const pick = samples[0].picks.find((pick) => pick.name === name && pick.value === samples[0].values[name]);
  return pick?.origin?.domain.sort ?? sortOfValues(samples.map(({ values }) => values[name]));
}

const SAMPLES = 30;

/** The formula of a lemma that has not been run; none if its generators give no case. */
export function sampledFormula(lemma: Lemma): Formula | undefined {
  const samples = sampleCases(lemma.stages, DEFAULT_SEED, SAMPLES, 1).filter(({ thrown }) => !thrown);
  return samples.length > 0 ? new Formula(lemma, samples) : undefined;
}

/** The names that a lemma's statement reads, with their sorts. Those that only steer a generator are left out. */
export const variablesOf = (lemma: Lemma): readonly Variable[] => sampledFormula(lemma)?.variables ?? [];
