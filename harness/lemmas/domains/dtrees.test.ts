import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isRedblack, wfDtree, wfDtreePrime } from "../../../spec/dynamic/index.js";
import { show } from "../values/show.js";
import { blackHeight } from "./dtree-edits.js";
import { dtrees, dtreesOf } from "./dtrees.js";

function drawn(domain, count) {
  class Draws extends fc.Arbitrary {
    generate = (random) => new fc.Value(domain.draw(random, 1), undefined);
  }
  return fc.sample(new Draws(), { seed: 7, numRuns: count });
}

const upToSize = (domain, most) => Array.from({ length: most + 1 }, (_, size) => [...domain.ofSize(size)]).flat();
const everyRedBlack = (context) => (t) => isRedblack(t, context, blackHeight(t));

const kinds = [
  ["well-formed", { wellFormed: { low: 1, high: 3 } }, (t) => wfDtree(1, 3, t)],
  ["well-formed, or a short leaf", { wellFormed: { low: 2, high: 4, prime: true } }, (t) => wfDtreePrime(2, 4, t)],
  ["red-black under red", { redBlack: { context: "Red" } }, everyRedBlack("Red")],
  ["of height 1", { redBlack: { context: "Black", height: 1 } }, (t) => isRedblack(t, "Black", 1)],
  [
    "both",
    { wellFormed: { low: 1, high: 4 }, redBlack: { context: "Black" } },
    (t) => wfDtree(1, 4, t) && everyRedBlack("Black")(t),
  ],
];

describe.each(kinds)("trees that are %s", (_, options, valid) => {
  const domain = dtreesOf(options);

  test("are listed once each, at their own size", () => {
    for (let size = 0; size <= 3; size++) {
      const listed = [...domain.ofSize(size)];
      expect(listed.filter((t) => !valid(t) || domain.sizeOf(t) !== size)).toEqual([]);
      expect(new Set(listed.map(show)).size).toBe(listed.length);
    }
  });

  test("are all listed", () => {
    const listed = new Set(upToSize(domain, 3).map(show));
    const missed = upToSize(dtrees, 3).filter((t) => valid(t) && !listed.has(show(t)));
    expect(missed.map(show)).toEqual([]);
  });

  test("stay valid when drawn and shrunk", () => {
    const trees = drawn(domain, 15);
    expect(trees.flatMap((t) => [t, ...domain.shrink(t)]).filter((t) => !valid(t))).toEqual([]);
  });
});

test("every red-black shape is listed", () => {
  const shapes = dtreesOf({ wellFormed: { low: 0, high: 1 }, redBlack: { context: "Red" } });
  // By nodes, black roots of height h + 1 have the generating function x (T + x T^2)^2, with T that of height h.
  expect([0, 1, 2, 3, 4, 5, 6].map((nodes) => [...shapes.ofSize(nodes)].length)).toEqual([1, 1, 2, 2, 4, 8, 16]);
});

test("bounds that no leaf meets leave no tree, or only a short leaf", () => {
  expect(dtreesOf({ wellFormed: { low: 2, high: 2 } }).largestSize).toBe(-1);
  const lone = dtreesOf({ wellFormed: { low: 2, high: 2, prime: true } });
  expect(upToSize(lone, 5).map(show)).toEqual(['Leaf ""', 'Leaf "0"', 'Leaf "1"']);
});
