import { namedFunction, tabulated } from "../values/functions.js";
import { elementOf } from "./choices.js";
import { mapped } from "./combine.js";
import type { Domain } from "./domain.js";
import { listOf } from "./lists.js";

/** Functions on the naturals, each given by a table that repeats: `f(n)` is entry `n` modulo the table's length. */
export const functionTo = <T>(results: Domain<T>, reach = 8): Domain<(n: number) => T> =>
  mapped(listOf(results, { minLength: 1, reach }), `function to ${results.description}`, tabulated);

/** One of a few functions. Counterexamples show its name, and regression files find it by that name. */
export const oneFunctionOf = <F extends (...args: never[]) => unknown>(named: Readonly<Record<string, F>>): Domain<F> =>
  elementOf(Object.entries(named).map(([name, f]) => namedFunction(name, f)));
