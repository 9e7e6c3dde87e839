import { InputError } from "../../support/input-error.js";
import type { DomainsOf } from "../domains/domain.js";
import { asComparison, type Claim } from "./claims.js";
import { checkLemmaParts, checkSubjects, checkTheoryParts } from "./lemma-parts.js";
import type { LemmaKind, Statement } from "./result.js";
import type { Implementation, Refiner, Subjects } from "./subjects.js";
import { type Stage, strayIn, type Values, type Variables, variables } from "./variables.js";

type Conditions<V> = Readonly<Record<string, (values: V) => boolean>>;

/** How much a lemma is tested, where the profile's amounts do not suit it. */
export interface Effort {
  /** Every case up to this size is tried, however many there are. */
  readonly exhaustiveTo?: number;
  /** Scales the numbers of small, boundary and random cases. The floor stays. */
  readonly factor?: number;
  /** The generators only steer: the lemma claims every value of its variables' sorts, and the walker tries others. */
  readonly walk?: boolean;
}

interface Premises<V> extends Effort {
  readonly forAll: DomainsOf<V> | Variables<V>;
  /** Named hypotheses, tried in order: a bound goes before the read that it guards. */
  readonly assuming?: Conditions<NoInfer<V>>;
  /** Situations that some case must reach, or the lemma is inconclusive. */
  readonly covering?: Conditions<NoInfer<V>>;
  /** Other names to find it by, such as "Theorem 6". */
  readonly aliases?: readonly string[];
  /** Replaces the theory's citation. */
  readonly source?: string;
}

export type LemmaBody<V, Operations> = Premises<V> &
  (
    | { readonly shows: (values: NoInfer<V>, operations: Operations) => Claim }
    /** For a lemma that concludes `False`: each condition must occur, and never all at once. */
    | { readonly neverTogether: Conditions<NoInfer<V>> }
  );

export interface Condition {
  readonly name: string;
  readonly test: (values: Values) => boolean;
}

export interface Lemma extends Effort {
  readonly id: string;
  readonly area?: string;
  readonly kind: LemmaKind;
  readonly sentence: string;
  readonly source: string;
  readonly aliases: readonly string[];
  readonly expected: "holds" | "refuted";
  readonly stages: readonly Stage[];
  readonly hypotheses: readonly Condition[];
  readonly situations: readonly Condition[];
  readonly conclusion: (values: Values, operations: object) => Claim;
  readonly subjects: Subjects;
  /** Text for a lemma whose functions were compiled from a statement, or composed. */
  readonly statement?: Partial<Statement>;
  /** What was given with the lemma or its theory, and is ignored. */
  readonly notes?: readonly string[];
}

export type State<Operations> = <V>(name: string, sentence: string, body: LemmaBody<V, Operations>) => Lemma;

export interface Theory<Operations> {
  readonly lemma: State<Operations>;
  /** A statement that its source left unproved. */
  readonly conjecture: State<Operations>;
  /** A statement known to be false. The gate fails unless it is refuted. */
  readonly falseVariant: State<Operations>;
}

export interface TheoryOptions<Operations> extends Pick<Effort, "walk"> {
  readonly source: string;
  /** The operations that conclusions receive, as the spec defines them. */
  readonly spec?: Operations;
  readonly implementations?: readonly Implementation<NoInfer<Operations>>[];
}

/** Starts a group of lemmas whose ids begin with `prefix`. */
export function theory<Operations extends object = object>(
  prefix: string,
  options: TheoryOptions<Operations>,
): Theory<Operations> {
  const notes = checkTheoryParts(prefix, options);
  const { source, spec = {}, implementations = [], walk } = options;
  notes.push(...checkSubjects(`the theory ${prefix}`, { spec, implementations }));
  return {
    lemma: stating(prefix, source, "lemma", { spec, implementations }, { notes, walk }),
    conjecture: stating(prefix, source, "conjecture", { spec, implementations }, { notes, walk }),
    falseVariant: stating(prefix, source, "pitfall", { spec, implementations: [] }, { notes, walk }),
  };
}

/** Starts `refines.` lemmas, whose conclusion compares each subject with the spec. Every subject must reach the floor. */
export function refinements<Operations extends object>(
  source: string,
  subjects: readonly Refiner<Operations>[],
): State<Operations> {
  const notes = checkSubjects(`the refinements of ${source}`, { implementations: subjects });
  return stating("refines", source, "refinement", { implementations: subjects }, { notes });
}

const conditions = (named: object = {}): Condition[] => Object.entries(named).map(([name, test]) => ({ name, test }));

function stating<Operations>(
  prefix: string,
  source: string,
  kind: LemmaKind,
  subjects: Subjects,
  shared: Pick<Lemma, "notes" | "walk">,
): State<Operations> {
  return (name, sentence, body) => {
    const id = `${prefix}.${name}`;
    const notes = [...(shared.notes ?? []), ...checkLemmaParts(id, sentence, body)];
    const clashing = "neverTogether" in body ? conditions(body.neverTogether) : [];
    const shows = "shows" in body ? (body.shows as Lemma["conclusion"]) : undefined;
    const listed = clashing.map((condition) => `\n  ${condition.name}: ${condition.test}`).join("");
    return {
      id,
      kind,
      sentence,
      source: body.source ?? source,
      aliases: body.aliases ?? [],
      expected: kind === "pitfall" ? "refuted" : "holds",
      stages: stagesOf(id, body.forAll),
      hypotheses: conditions(body.assuming),
      situations: [...conditions(body.covering), ...clashing],
      conclusion: shows ?? ((values) => !clashing.every(({ test }) => asComparison(test(values)).holds)),
      statement: shows ? undefined : { conclusion: `never together:${listed}` },
      subjects,
      exhaustiveTo: body.exhaustiveTo,
      factor: body.factor,
      walk: body.walk ?? shared.walk,
      notes,
    };
  };
}

function stagesOf<V>(id: string, forAll: DomainsOf<V> | Variables<V>): readonly Stage[] {
  if (typeof forAll !== "object" || forAll === null) throw new InputError(`${id} has no variables: give it "forAll"`);
  const { stages } =
    "stages" in forAll && Array.isArray(forAll.stages) ? (forAll as Variables<V>) : variables(forAll as DomainsOf<V>);
  for (const stage of stages) {
    const stray = stage.kind === "fixed" && strayIn(stage.domains);
    if (stray) throw new InputError(`${id}: ${stray}`);
  }
  return stages;
}

export const isLemma = (value: unknown): value is Lemma =>
  typeof value === "object" && value !== null && "id" in value && "stages" in value && "conclusion" in value;

export const theoryOf = (id: string): string => id.slice(0, id.indexOf("."));

export const nameOf = (id: string): string => id.slice(id.indexOf(".") + 1);
