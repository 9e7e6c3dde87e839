import { expect, test } from "vitest";
import { height, nodes, numberOfNodes } from "../../../spec/trees/index.js";
import { checkLemma } from "../engine/check-lemma.js";
import { theory } from "../engine/lemma.js";
import { variables } from "../engine/variables.js";
import { show } from "../values/show.js";
import { bit, forestOf, forests, pathsIn, treeOf, trees } from "./index.js";

const CATALAN = [1, 1, 2, 5, 14, 42, 132, 429];

const valuesOfSize = (domain, size) => [...domain.ofSize(size)].map((recipe) => domain.build(recipe));

function distinctOfSize(domain, size) {
  const shown = valuesOfSize(domain, size).map(show);
  expect(new Set(shown).size).toBe(shown.length);
  return shown.length;
}

const { lemma } = theory("test", { source: "test" });

test("each tree and forest of n nodes is listed once", () => {
  expect(CATALAN.map((_, n) => distinctOfSize(forests, n))).toEqual(CATALAN);
  expect(CATALAN.map((_, n) => distinctOfSize(trees, n + 1))).toEqual(CATALAN);
  expect(valuesOfSize(trees, 0)).toEqual([]);
});

test("labels come from their domain in every combination, or count up in pre-order", () => {
  expect(distinctOfSize(treeOf(bit), 4)).toBe(5 * 2 ** 4);
  expect(distinctOfSize(forestOf(bit), 2)).toBe(2 * 2 ** 2);
  expect(valuesOfSize(trees, 4).map(nodes)).toEqual(Array(5).fill([0, 1, 2, 3]));
});

test("random trees take every shape of five nodes", () => {
  const seen = new Set();
  const random = { ...trees, ofSize: () => [], partial: true, families: undefined };
  const collect = ({ t }) => numberOfNodes(t) !== 5 || seen.add(show(t)).size > 0;
  checkLemma(lemma("shapes", "", { forAll: { t: random }, factor: 20, shows: collect }));
  expect(seen.size).toBe(14);
});

test("a large counterexample shrinks to the smallest, and its path stays valid", () => {
  const forAll = variables({ t: trees }).and(({ t }) => ({ p: pathsIn(t) }));
  const sizes = [];
  const shallow = ({ t, p }) => {
    if (p.length >= 9) sizes.push([numberOfNodes(t), height(t)]);
    return p.length < 9;
  };
  expect(checkLemma(lemma("shallow", "", { forAll, shows: shallow })).verdict).toBe("refuted");
  expect(sizes[0][0]).toBeGreaterThan(10);
  expect(sizes.at(-1)).toEqual([10, 10]);
});
