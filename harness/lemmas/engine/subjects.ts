// One statement, many subjects: the operations that a conclusion receives, and which of them it really used.

/** What an implementation's operation returns for arguments outside its domain. The spec then answers instead. */
export const NOT_OFFERED: unique symbol = Symbol.for("succinct-spec.not-offered");

type Offered<F> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result | typeof NOT_OFFERED
  : never;

/** An implementation of some of a theory's operations, with the spec's signatures. */
export interface Implementation<Operations> {
  readonly name: string;
  readonly operations: { readonly [K in keyof Operations]?: Offered<Operations[K]> };
}

/** A subject of refinement lemmas, which offers every operation. */
export interface Refiner<Operations> {
  readonly name: string;
  readonly operations: Operations;
}

export interface Subjects {
  /** Absent in a refinement, whose conclusion calls the spec itself. */
  readonly spec?: object;
  readonly implementations: readonly Refiner<object>[];
}

/** The operations on which a statement is read without regard to any implementation's domain. */
export const referenceOf = ({ spec, implementations }: Subjects): object => spec ?? implementations[0].operations;

export const SPEC = "spec";

type Operation = (...args: unknown[]) => unknown;

/** A subject's operations, wrapped to note each one whose own code answered. */
export class WatchedSubject {
  readonly operations: Record<string, unknown>;
  readonly reached = new Set<string>();
  private readonly offered: ReadonlySet<string>;

  constructor(
    readonly name: string,
    own: object,
    fallback: object = {},
  ) {
    const inherited: Record<string, unknown> = { ...fallback };
    this.offered = new Set(Object.keys(own));
    this.operations = { ...inherited };
    for (const [key, operation] of Object.entries(own) as [string, Operation][]) {
      this.operations[key] = (...args: unknown[]): unknown => {
        let answer: unknown;
        try {
          answer = operation(...args);
        } finally {
          // A refusal is an answer too.
          if (answer !== NOT_OFFERED) this.reached.add(key);
        }
        return answer === NOT_OFFERED ? (inherited[key] as Operation)(...args) : answer;
      };
    }
  }

  offersAny(keys: Iterable<string>): boolean {
    for (const key of keys) if (this.offered.has(key)) return true;
    return false;
  }
}
