import { expect, test } from "vitest";
import { tracePath } from "./path.js";
import { traceTree } from "./tree.js";

const TREE = "1(2(5, 6), 3, 4(7, 8(10), 9))";

test("each step outputs the queue and the elder children, and leaves the rest of the frontier", () => {
  expect(tracePath(TREE, "2,1")).toMatchObject({
    valid: true,
    steps: [
      { child: 2, output: [0, 1, 2], fringe: [3, 4, 5] },
      { child: 1, output: [3, 4, 5, 6], fringe: [7, 8] },
    ],
    traversal: [0, 1, 2, 3, 4, 5, 6],
    fringe: [7, 8],
    loudsLt: "111011001110000",
  });
});

test("at every node the steps add up to the nodes before it, and it heads the fringe", () => {
  const repeated = "a(a(a, a(a)), a, a(a(a, a), a))";
  const { nodes } = traceTree(repeated);
  expect(nodes).toHaveLength(11);
  for (const { path, levelOrder, loudsPosition } of nodes) {
    const { steps, traversal, fringe, louds, loudsLt } = tracePath(repeated, JSON.stringify(path));
    expect(traversal).toEqual([...Array(levelOrder).keys()]);
    expect(steps.flatMap(({ output }) => output)).toEqual(traversal);
    expect(fringe).toEqual(fringe.map((_, k) => levelOrder + k));
    expect(loudsLt).toBe(louds.slice(0, loudsPosition));
  }
});

test("a path that leaves the tree is traced too, and a long one ends in the whole traversal", () => {
  expect(tracePath(TREE, "[:: 7; 0; 0; 0]")).toMatchObject({
    valid: false,
    fringe: [],
    traversal: [...Array(10).keys()],
  });
});

test.each([
  ["1,x", 'found "x"'],
  ["-1", 'found "-1"'],
  ["201", "from 0 to 200"],
  ["[1, 2", 'found "[1"'],
  ["0,".repeat(201), "at most 200 steps of a path"],
])("refusal of a path %#", (path, message) => expect(() => tracePath(TREE, path)).toThrow(message));
