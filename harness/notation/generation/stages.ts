// The variables of a statement as stages of the engine: in an order in which the hypotheses can steer each one.
import type { Domain } from "../../domains/domain.js";
import type { Stage, Values } from "../../engine/variables.js";
import { type Core, conjunctsOf, type Frame, freeVariablesOf, subtermsOf, type Variable } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { compile, compileTruth } from "../evaluation/compile.js";
import { guessOf } from "../evaluation/doubt.js";
import { startCase, unlessTooHard } from "../evaluation/meter.js";
import type { Natural } from "../evaluation/naturals.js";
import { known, listSort, sortText } from "../sorts/sort.js";
import { domainOf } from "./domains.js";
import { GENERAL_STEERING, type Guide } from "./guides.js";
import { consequencesOf, INVARIANT_STEERING } from "./invariants.js";
import type { Landmarks, Wishes } from "./wishes.js";

/** Draws of one variable, until the hypotheses that it completes are met. */
const ATTEMPTS = 8;
/** Sorts whose values are chosen late, so that they can be chosen to fit the others. */
const LATE_SORTS = ["nat", "set"];

export function frameOf({ variables }: Statement, values: Values): Frame {
  const frame: Frame = [];
  for (const [name, { slot }] of variables) if (Object.hasOwn(values, name)) frame[slot] = values[name];
  return frame;
}

function ordered(variables: readonly Variable[], guides: ReadonlyMap<Variable, readonly Guide[]>): Variable[] {
  const placed: Variable[] = [];
  const lateness = ({ sort }: Variable): number => LATE_SORTS.indexOf(known(sort)?.name ?? "");
  const awaited = (variable: Variable): Variable[] =>
    guides.get(variable)?.flatMap(({ waits, needs }) => (waits ? needs : [])) ?? [];
  function place(variable: Variable, waiting: readonly Variable[]): void {
    if (placed.includes(variable) || waiting.includes(variable)) return;
    const first = awaited(variable).filter((other) => lateness(other) < 1 || lateness(variable) >= 0);
    for (const other of first) place(other, [...waiting, variable]);
    placed.push(variable);
    // A number that is now bounded or fixed comes at once: `n = size s` may say how long the next list must be.
    const ready = (other: Variable): boolean =>
      lateness(other) === 0 && awaited(other).length > 0 && awaited(other).every((need) => placed.includes(need));
    const isFixed = (other: Variable): boolean => guides.get(other)?.some(({ fixes }) => fixes) === true;
    for (const other of variables) if (ready(other) && isFixed(other)) place(other, waiting);
  }
  for (const variable of variables.toSorted((a, b) => lateness(a) - lateness(b))) place(variable, []);
  return placed;
}

/** The numbers in a statement, with `2 ^ 32` and the like worked out. */
function literalsOf(terms: readonly Core[]): Natural[] {
  startCase();
  const closed = terms
    .flatMap(subtermsOf)
    .filter((term) =>
      subtermsOf(term).every((part) => part.kind === "value" || (part.kind === "call" && part.args.length > 0)),
    );
  const values = closed.map((term) => unlessTooHard(() => compile(term)([])));
  return [...new Set(values.filter((value) => typeof value === "number" || typeof value === "bigint"))];
}

function landmarksFor(
  variable: Variable,
  earlier: readonly Variable[],
  fixed: Pick<Landmarks, "literals" | "huge">,
): (frame: Frame) => Landmarks {
  const ofSort = (text: string): Variable[] => earlier.filter(({ sort }) => sortText(sort) === text);
  const [alike, lists] = [ofSort(sortText(variable.sort)), ofSort(sortText(listSort(variable.sort)))];
  return (frame) => ({
    ...fixed,
    measures: earlier
      .map(({ slot }) => frame[slot])
      .map((value) => (Array.isArray(value) ? value.length : value))
      .filter((value) => typeof value === "number"),
    peers: [...alike.map(({ slot }) => frame[slot]), ...lists.flatMap(({ slot }) => frame[slot] as unknown[])],
  });
}

/** `beforeDraw` may throw, to end a search whose draws give no cases. */
export function stagesOf(statement: Statement, beforeDraw: () => void): Stage[] {
  const terms = [...statement.hypotheses.map(({ core }) => core), statement.conclusion];
  const stated = statement.hypotheses.flatMap(({ core }) => conjunctsOf(core));
  const facts = stated.flatMap(consequencesOf);
  const names = new Map([...statement.variables].map(([name, variable]) => [variable, name]));
  const steer = (variable: Variable): Guide[] =>
    [...GENERAL_STEERING, ...INVARIANT_STEERING]
      .flatMap((steering) => facts.flatMap((fact) => steering(fact, variable)))
      .filter(({ needs }) => !needs.includes(variable));
  const guides = new Map([...names.keys()].map((variable) => [variable, steer(variable)]));
  const order = ordered([...names.keys()], guides);
  // The spec's own loops cannot be stopped at a number's size, so they get no huge ones.
  const huge = !terms.flatMap(subtermsOf).some((term) => term.kind === "call" && term.operation.origin === "spec");
  const literals = literalsOf(terms);

  return order.map((variable, i): Stage => {
    const earlier = order.slice(0, i);
    const usable = guides.get(variable)?.filter(({ needs }) => needs.every((need) => earlier.includes(need))) ?? [];
    const completes = (fact: Core): boolean =>
      Math.max(...freeVariablesOf(fact).map((used) => order.indexOf(used))) === i;
    const tests = stated.filter(completes).map(compileTruth);
    const landmarksAt = landmarksFor(variable, earlier, { literals, huge });

    function domainFor(frame: Frame): Domain<unknown> {
      const wishes: Wishes = {};
      startCase();
      for (const { apply } of usable) unlessTooHard(() => apply(wishes, frame));
      const landmarks = landmarksAt(frame);
      const domain =
        unlessTooHard(() => domainOf(variable.sort, wishes, landmarks)) ?? domainOf(variable.sort, {}, landmarks);
      function fits(recipe: unknown): boolean {
        frame[variable.slot] = domain.build(recipe);
        return unlessTooHard(() => tests.every((test) => guessOf(test(frame)) !== false)) ?? true;
      }
      return {
        ...domain,
        draw(random, scale) {
          for (let attempt = 1; ; attempt++) {
            beforeDraw();
            startCase();
            const recipe = domain.draw(random, scale);
            if (tests.length === 0 || attempt === ATTEMPTS || fits(recipe)) return recipe;
          }
        },
      };
    }
    return {
      kind: "dependent",
      domainsFor: (values) => ({ [names.get(variable) ?? ""]: domainFor(frameOf(statement, values)) }),
    };
  });
}
