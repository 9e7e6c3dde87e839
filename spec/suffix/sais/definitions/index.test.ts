import { describe, expect, test } from "vitest";
import { applyDefinition } from "../../../../harness/explore/apply-definition.js";
import { saisDefinitions } from "./index.js";

const T = [2, 1, 2, 0];
const ST = ["L", "S", "L", "S"];
const beforeL = [[0, 1, 2], [3, 1, 4, 4], 0];
const beforeS = [[0, 2, 4], [3, 4, 2, 0], 2];

describe("the table of SA-IS", () => {
  test("names each parameter of each row", () => {
    const unnamed = saisDefinitions.filter(({ parameters }) => parameters.some(({ name }) => !name));
    expect(unnamed).toEqual([]);
  });

  test.each([
    ["bucket_insert_step", [[[1, 2, 4], [4, 4, 4, 4], 0], T, [1, 3]], [[1, 1, 4], [4, 1, 4, 4], 1]],
    ["induce_l_step_r0", [beforeL, T], [[0, 1, 3], [3, 1, 2, 4], 1]],
    ["induce_l_step", [beforeL, T, ST], [[0, 1, 3], [3, 1, 2, 4], 1]],
    ["induce_s_step_r0", [beforeS, T], [[0, 1, 4], [3, 1, 2, 0], 1]],
    ["induce_s_step_r1", [beforeS, T, ST], [[0, 1, 4], [3, 1, 2, 0], 1]],
    ["induce_s_step_r2", [beforeS, T, ST], [[0, 1, 4], [3, 1, 2, 0], 1]],
    ["induce_s_step", [beforeS, T, ST], [[0, 1, 4], [3, 1, 2, 0], 1]],
    ["sa_induce", [T, ST, [1, 3]], [3, 1, 2, 0]],
    ["l_perm_pre", [T, beforeL[0], beforeL[1]], true],
    ["l_perm_pre", [T, beforeL[0], [1, 3, 4, 4]], false],
  ])("evaluates %s with the identity for the alphabet map", (name, args, value) => {
    expect(applyDefinition(name, args)).toEqual(value);
  });

  test.each([
    ["bucket_ends", [[]]],
    ["abs_bucket_insert", [T, [1, 2, 4], [4, 4, 4, 4], [4]]],
    ["induce_s_step", [[beforeS[0], beforeS[1], 4], T, ST]],
  ])("refuses a value of %s that the logic leaves open", (name, args) => {
    expect(() => applyDefinition(name, args)).toThrow(/outside a list/);
  });
});
