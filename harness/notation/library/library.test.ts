import { expect, test } from "vitest";
import { isSort, known, type Sort } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import { globalNamed, globalNames } from "./index.js";

const argumentsTaken = (sort: Sort): number =>
  isSort(sort, "->") ? 1 + argumentsTaken(known(sort)?.args[1] ?? sort) : 0;

test.each<Syntax>(["coq", "isabelle"])(
  "every %s function takes the arguments of its sort, and every abbreviation parses",
  (syntax) => {
    for (const name of globalNames(syntax)) {
      const global = globalNamed(syntax, name);
      if (global && "run" in global) expect([name, global.arity]).toEqual([name, argumentsTaken(global.sort())]);
      else expect(global?.body()).toHaveProperty("kind");
    }
  },
);
