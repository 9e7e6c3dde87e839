// Cases of a lemma's variables: enumerated, drawn, shrunk, or rebuilt from saved values.
import type { Random } from "fast-check";
import { InputError } from "../../support/input-error.js";
import { type Domain, isEmpty } from "../domains/domain.js";
import { show } from "../values/show.js";
import type { Comparison } from "./comparison.js";
import { withUnreadClaims } from "./lost-claims.js";
import { namesFrom, type Stage, type Values } from "./variables.js";

export interface Pick {
  readonly name: string;
  readonly value: unknown;
  /** Absent in a saved case, which is not shrunk again. */
  readonly origin?: { readonly domain: Domain<unknown>; readonly recipe: unknown; readonly size: number };
  /** The value as shown, once asked for. Enumerated cases share their earlier picks. */
  text?: string;
}

export interface Case {
  readonly picks: readonly Pick[];
  /** The picks and the derived values. */
  readonly values: Values;
  /** The false claims that `.let` built, for as long as nothing reads them. */
  readonly unread?: readonly ReadonlySet<Comparison>[];
  /** What a generator threw; the picks stop there. */
  readonly thrown?: { readonly error: unknown };
}

interface Slot {
  readonly name: string;
  readonly domain: Domain<unknown>;
  readonly earlier: readonly Pick[];
  readonly dependent: boolean;
  readonly last: boolean;
}

/** The recipes to try for one variable. */
type Chooser = (slot: Slot) => Iterable<unknown>;

export const sizeOfPicks = (picks: readonly Pick[]): number =>
  picks.reduce((total, { origin }) => total + (origin?.size ?? 0), 0);

export function describePicks(picks: readonly Pick[]): string {
  for (const pick of picks) pick.text ??= `${pick.name} = ${show(pick.value)}`;
  return picks.map(({ text }) => text).join(", ");
}

/** A case in the making, and the variable that comes next in it. */
interface Unfinished extends Case {
  readonly at: number;
  readonly entries: readonly (readonly [string, Domain<unknown>])[];
  readonly next: number;
}

const START: Unfinished = { picks: [], values: {}, at: -1, entries: [], next: 0 };

/** Goes through the stages up to the next variable. Gives a whole case where none is left, or a stage threw. */
function advanced(stages: readonly Stage[], sofar: Unfinished): Unfinished | Case {
  if (sofar.next < sofar.entries.length) return sofar;
  let { picks, values, unread } = sofar;
  try {
    for (let at = sofar.at + 1; at < stages.length; at++) {
      const stage = stages[at];
      if (stage.kind === "derived") {
        const [derived, claims] = withUnreadClaims(() => stage.valuesFor(values));
        values = Object.assign({}, values, namesFrom(derived, ".let"));
        if (claims.size > 0) unread = [...(unread ?? []), claims];
        continue;
      }
      const entries = Object.entries(
        stage.kind === "fixed" ? stage.domains : namesFrom(stage.domainsFor(values), ".and"),
      );
      if (entries.length > 0) return { picks, values, unread, at, entries, next: 0 };
    }
    return { picks, values, unread };
  } catch (error) {
    return { picks, values, thrown: { error } };
  }
}

function withPick({ picks, values, unread, at, entries, next }: Unfinished, recipe: unknown): Unfinished {
  const [name, domain] = entries[next];
  const value = domain.build(recipe);
  const extended: Record<string, unknown> = Object.assign({}, values);
  extended[name] = value;
  return {
    picks: [...picks, { name, value, origin: { domain, recipe, size: domain.sizeOf(recipe) }, text: undefined }],
    values: extended,
    unread,
    at,
    entries,
    next: next + 1,
  };
}

/** Goes through the variables in order, branching on whatever the chooser offers. */
function* casesChosen(stages: readonly Stage[], choose: Chooser, from: Unfinished = START): Generator<Case> {
  const sofar = advanced(stages, from);
  if (!("entries" in sofar)) return yield sofar;
  const { picks, values, at, entries, next } = sofar;
  const [name, domain] = entries[next];
  if (isEmpty(domain)) return;
  const last = next === entries.length - 1 && at === stages.findLastIndex((stage) => stage.kind !== "derived");
  try {
    for (const recipe of choose({ name, domain, earlier: picks, dependent: stages[at].kind === "dependent", last })) {
      yield* casesChosen(stages, choose, withPick(sofar, recipe));
    }
  } catch (error) {
    yield { picks, values, thrown: { error } };
  }
}

/** What an enumeration learnt about the domains that it passed through. */
export interface Extent {
  /** Some case is larger than the size asked for. */
  larger: boolean;
  /** Some domain does not list all its values. */
  partial: boolean;
  /** It was given up, since the earlier variables' values led to no case. */
  abandoned?: boolean;
}

/** Values tried in a row without completing a case, before an enumeration is given up. */
const MOST_DEAD_ENDS = 100_000;
const MOST_DEAD_ENDS_IF_PARTIAL = 1000;

/** Every case whose variables' sizes add up to `size`. */
export function* casesOfSize(stages: readonly Stage[], size: number, extent: Extent): Generator<Case> {
  let deadEnds = 0;
  const found = casesChosen(stages, function* ({ domain, earlier, last }) {
    const left = size - sizeOfPicks(earlier);
    extent.larger ||= domain.largestSize > left;
    extent.partial ||= domain.partial === true;
    for (let own = last ? left : 0; own <= Math.min(left, domain.largestSize); own++) {
      for (const recipe of domain.ofSize(own)) {
        extent.abandoned ||= ++deadEnds > (extent.partial ? MOST_DEAD_ENDS_IF_PARTIAL : MOST_DEAD_ENDS);
        if (extent.abandoned) return;
        yield recipe;
      }
    }
  });
  for (const next of found) {
    deadEnds = 0;
    yield next;
  }
}

/** A variable held at one recipe while the others are drawn. */
export interface Pin {
  readonly name: string;
  readonly family: string;
  readonly recipe: unknown;
}

/** One random case, or none where a dependent domain turned out empty. */
export function drawCase(stages: readonly Stage[], random: Random, scale: number, pin?: Pin): Case | undefined {
  let sofar = advanced(stages, START);
  while ("entries" in sofar) {
    const [name, domain] = sofar.entries[sofar.next];
    if (isEmpty(domain)) return undefined;
    try {
      sofar = advanced(stages, withPick(sofar, name === pin?.name ? pin.recipe : domain.draw(random, scale)));
    } catch (error) {
      return { picks: sofar.picks, values: sofar.values, thrown: { error } };
    }
  }
  return sofar;
}

export function* boundaryPins(stages: readonly Stage[], scale = 1): Generator<Pin> {
  for (const stage of stages) {
    for (const [name, domain] of Object.entries(stage.kind === "fixed" ? stage.domains : {})) {
      for (const member of domain.families?.(scale) ?? []) yield { name, ...member };
    }
  }
}

/** Cases with one variable smaller, and those after it moved along so that they stay in their domains. */
export function* smallerCases(stages: readonly Stage[], { picks }: Case): Generator<Case> {
  for (const [target, { origin }] of picks.entries()) {
    if (!origin) return;
    for (const smaller of origin.domain.shrink(origin.recipe)) {
      const lost = origin.size - origin.domain.sizeOf(smaller);
      yield* casesChosen(stages, ({ domain, earlier, dependent }) => {
        const before = picks[earlier.length]?.origin;
        if (earlier.length === target) return [smaller];
        if (!before) return [];
        // An arbitrary cannot refit, but need not where it depends on nothing.
        const unmoved = earlier.length < target || (!dependent && domain.partial);
        return unmoved ? [before.recipe] : domain.refit(before.recipe, lost);
      });
    }
  }
}

/** The case with these values of the generated variables. */
export function caseWith(stages: readonly Stage[], given: Values): Case {
  const picks: Pick[] = [];
  let values: Values = {};
  for (const stage of stages) {
    let names: string[] = [];
    try {
      if (stage.kind === "derived") values = { ...values, ...namesFrom(stage.valuesFor(values), ".let") };
      else names = Object.keys(stage.kind === "fixed" ? stage.domains : namesFrom(stage.domainsFor(values), ".and"));
    } catch (error) {
      return { picks, values, thrown: { error } };
    }
    for (const name of names) {
      if (!Object.hasOwn(given, name)) throw new InputError(`it gives no value for the variable ${name}`);
      picks.push({ name, value: given[name] });
      values = { ...values, [name]: given[name] };
    }
  }
  return { picks, values };
}
