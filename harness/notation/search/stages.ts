// The variables of a statement as stages of the engine: in an order in which the hypotheses can steer each one.
import type { Domain } from "../../lemmas/domains/domain.js";
import type { Stage, Values } from "../../lemmas/engine/variables.js";
import { type Core, conjunctsOf, type Frame, freeVariablesOf, type Variable } from "../core.js";
import { domainOf } from "../domains/domains.js";
import type { Wishes } from "../domains/wishes.js";
import type { Statement } from "../elaboration/statement.js";
import { compileTruth } from "../evaluation/compile.js";
import { forgetDerivations } from "../evaluation/derivations.js";
import { isSort, known } from "../sorts/sort.js";
import { guessOf } from "../values/doubt.js";
import { unlessTooHard } from "../values/meter.js";
import { GENERAL_STEERING, type Guide } from "./guides.js";
import { consequencesOf, INVARIANT_STEERING } from "./invariants.js";
import { landmarksAfter, landmarksIn } from "./landmarks.js";
import { comparesNumbers, keeping } from "./own-invariants.js";
import { afterItsTrees, derivationGuides } from "./random-derivations.js";

/** Draws of one variable, until the hypotheses that it completes are met. */
const ATTEMPTS = 8;
/** Sorts whose values are chosen late, so that they can be chosen to fit the others. */
const LATE_SORTS = ["nat", "int", "set"];

export function frameOf({ variables }: Statement, values: Values): Frame {
  const frame: Frame = [];
  for (const [name, { slot }] of variables) if (Object.hasOwn(values, name)) frame[slot] = values[name];
  return frame;
}

/** Each variable comes after those that its guides wait for, as far as that can be had. */
function ordered(guides: ReadonlyMap<Variable, readonly Guide[]>): Variable[] {
  const placed: Variable[] = [];
  const lateness = ({ sort }: Variable): number => LATE_SORTS.indexOf(known(sort)?.name ?? "");
  const variables = [...guides.keys()].sort((a, b) => lateness(a) - lateness(b));
  // A set is better made to hold a list's items than the list to keep within a random set.
  const awaited = (variable: Variable): Variable[] =>
    (guides.get(variable) ?? [])
      .flatMap(({ waits, needs }) => (waits ? needs : []))
      .filter((need) => !isSort(need.sort, "set") || lateness(variable) >= 0);
  const isFixed = (variable: Variable): boolean =>
    guides.get(variable)?.some(({ fixes, needs }) => fixes && needs.every((need) => placed.includes(need))) === true;
  function place(variable: Variable, waiting: readonly Variable[]): void {
    if (placed.includes(variable) || waiting.includes(variable)) return;
    const chain = [...waiting, variable];
    if (!isFixed(variable)) for (const other of awaited(variable)) place(other, chain);
    placed.push(variable);
    // What is now fixed comes at once: after `s`, `size s = n` may say how long the next list must be.
    for (const other of variables) if (isFixed(other)) place(other, waiting);
  }
  for (const variable of variables) if (isFixed(variable)) place(variable, []);
  for (const variable of variables) place(variable, []);
  return placed;
}

/** Gives the kind of draw that can be afforded. It may throw, to end a search whose draws give no cases. */
export type BeforeDraw = (scale: number) => { readonly scale: number; readonly aimed: boolean };

export function stagesOf(statement: Statement, beforeDraw: BeforeDraw): Stage[] {
  forgetDerivations();
  const stated = statement.hypotheses.flatMap(({ core }) => conjunctsOf(core));
  const facts = stated.flatMap(consequencesOf);
  const names = new Map([...statement.variables].map(([name, variable]) => [variable, name]));
  const steer = (variable: Variable): Guide[] =>
    [...GENERAL_STEERING, ...INVARIANT_STEERING]
      .flatMap((steering) => facts.flatMap((fact) => steering(fact, variable)))
      .filter(({ needs }) => !needs.includes(variable));
  const guides = new Map(
    [...names.keys()].map((variable) => [variable, afterItsTrees(facts, variable, steer(variable))]),
  );
  const order = ordered(guides);
  const terms = [...stated, statement.conclusion];
  const fixed = landmarksIn(terms);

  return order.map((variable, i): Stage => {
    const earlier = order.slice(0, i);
    const usable = guides.get(variable)?.filter(({ needs }) => needs.every((need) => earlier.includes(need))) ?? [];
    usable.push(...derivationGuides(facts, variable, earlier));
    const completes = (fact: Core): boolean =>
      Math.max(...freeVariablesOf(fact).map((used) => order.indexOf(used))) === i;
    const tests = stated.filter(completes).map(compileTruth);
    const invariants = stated.filter((fact) => completes(fact) && !comparesNumbers(fact)).map(compileTruth);
    const landmarksAt = landmarksAfter(fixed, terms, earlier, variable);

    function domainFor(frame: Frame): Domain<unknown> {
      const wishes: Wishes = { keeps: keeping(invariants, frame, variable) };
      for (const { apply } of usable) unlessTooHard(() => apply(wishes, frame));
      function wished(aimed: boolean): Domain<unknown> {
        const landmarks = { ...landmarksAt(frame), aimed };
        return (
          unlessTooHard(() => domainOf(variable.sort, wishes, landmarks)) ?? domainOf(variable.sort, {}, landmarks)
        );
      }
      const domain = wished(false);
      function fits(recipe: unknown): boolean {
        frame[variable.slot] = domain.build(recipe);
        return unlessTooHard(() => tests.every((test) => guessOf(test(frame)) !== false)) ?? true;
      }
      return {
        ...domain,
        draw(random, scale) {
          for (let attempt = 1; ; attempt++) {
            const afforded = beforeDraw(scale);
            const recipe = (afforded.aimed ? wished(true) : domain).draw(random, afforded.scale);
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
