import type { Domain, DomainsOf } from "../domains/domain.js";
import { Misuse, refusePromise } from "./misuse.js";

export type Values = Readonly<Record<string, unknown>>;

export type NamedDomains = Readonly<Record<string, Domain<unknown>>>;

/** Generated variables, fixed or dependent on earlier ones, or values computed from earlier ones. */
export type Stage =
  | { readonly kind: "fixed"; readonly domains: NamedDomains }
  | { readonly kind: "dependent"; readonly domainsFor: (earlier: Values) => NamedDomains }
  | { readonly kind: "derived"; readonly valuesFor: (earlier: Values) => Values };

/** What a stage's function gave, which must be names with their values or domains. */
export function namesFrom<T extends object>(given: T, stage: ".and" | ".let"): T {
  refusePromise(given, `the result of ${stage}`);
  if (typeof given !== "object" || given === null) {
    throw new Misuse(`${stage} must give an object of names, as in ${stage}(({ s }) => ({ name: … }))`);
  }
  const stray = stage === ".and" && strayIn(given);
  if (stray) throw new Misuse(stray);
  return given;
}

/** The complaint about a variable that has no domain. */
export function strayIn(domains: object): string | undefined {
  const stray = Object.entries(domains).find(([, domain]) => typeof domain?.ofSize !== "function");
  return stray && `${stray[0]} is not a domain; wrap a fast-check arbitrary in fromArbitrary`;
}

/** The variables of a lemma, in the order in which they are chosen. */
export class Variables<V> {
  constructor(readonly stages: readonly Stage[]) {}

  /** More variables. A function may choose their domains from the earlier values; they then shrink together. */
  and<W>(more: DomainsOf<W> | ((earlier: V) => DomainsOf<W>)): Variables<V & W> {
    const stage =
      typeof more === "function" ? { kind: "dependent", domainsFor: more } : { kind: "fixed", domains: more };
    return new Variables([...this.stages, stage as Stage]);
  }

  /** Names for values computed from the variables, once a case and before the hypotheses. */
  let<W>(valuesFor: (earlier: V) => W): Variables<V & W> {
    return new Variables([...this.stages, { kind: "derived", valuesFor } as Stage]);
  }
}

export function variables<V>(domains: DomainsOf<V>): Variables<V> {
  return new Variables([{ kind: "fixed", domains: domains as NamedDomains }]);
}
