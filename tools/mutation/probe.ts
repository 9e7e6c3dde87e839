const MOST_MUTANTS = 2 ** 15;

/** What mutated code consults: which mutant is on, and how often each one's place has been passed. */
export class Probe {
  active = -1;
  hitsLeft = Number.POSITIVE_INFINITY;
  readonly hits = new Float64Array(MOST_MUTANTS);

  /** Called where the active mutant runs. Ends most endless loops without waiting for a clock. */
  hit(): true {
    if (--this.hitsLeft < 0) throw new Error("the mutant loops");
    return true;
  }

  /** The mutants passed since the last call, with their counts. */
  takeHits(): Record<string, number> {
    const passed: Record<string, number> = {};
    this.hits.forEach((count, mutant) => {
      if (count > 0) passed[mutant] = count;
    });
    this.hits.fill(0);
    return passed;
  }
}

export const PROBE_GLOBAL = "__mutationProbe";

/** Swaps Stryker's bookkeeping calls for inline reads of the probe: the calls make tight loops tens of times slower. */
export function withInlineProbe(instrumented: string): string {
  const counting = (_: string, ids: string): string => `(${ids.replace(/"(\d+)"/g, "__hits[$1]++")})`;
  const code = instrumented
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__probe.active === $1 && __probe.hit())")
    .replace(/stryCov_\w+\(("\d+"(?:,\s*"\d+")*)\)/g, counting);
  return `const __probe = globalThis.${PROBE_GLOBAL}, __hits = __probe.hits;\n${code}`;
}
