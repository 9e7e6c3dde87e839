import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ddelete, dinsert } from "../../../spec/dynamic/index.js";
import { dtree } from "../../../spec/sorts.js";
import { show } from "../../lemmas/values/show.js";
import { decode, encode } from "../../lemmas/values/sorted-json.js";
import { InputError } from "../../support/input-error.js";
import { traceDeletion, traceInsertion } from "./update.js";

const EXAMPLE = "B(100, R(101, 1111))";
const actions = ({ steps }) => steps.map(({ action, at }) => `${action} ${at}`.trim());

const bitsOf = (B) => (typeof B === "string" ? B : bitsOf(B.left) + bitsOf(B.right));
const subtreeAt = (B, at) => [...at].reduce((node, turn) => (turn === "L" ? node.left : node.right), B);
const withoutCounts = (B) => (typeof B === "string" ? B : [B.color, withoutCounts(B.left), withoutCounts(B.right)]);

function replaced(B, at, by) {
  const side = at[0] === "L" ? "left" : "right";
  return at === "" ? by : { ...B, [side]: replaced(B[side], at.slice(1), by) };
}

describe("the source's examples", () => {
  test("an insertion splits the full leaf, rotates and paints the root", () => {
    const trace = traceInsertion(EXAMPLE, 9, 0, { high: 5 });
    expect(actions(trace)).toEqual(["right", "right R", "split RR", "join R", "rotate", "blacken"]);
    expect(trace.steps.map(({ i }) => i)).toEqual([9, 6, 3, 6, 9, 9]);
    expect(withoutCounts(trace.after)).toEqual(["Black", ["Black", "100", "101"], ["Black", "11", "101"]]);
  });

  test("a deletion regroups three leaves and merges two", () => {
    const trace = traceDeletion(EXAMPLE, 2);
    expect(actions(trace)).toEqual(["regroup", "left", "merge L", "join"]);
    expect(trace).toMatchObject({ bit: 0, after: { color: "Black", left: "10101", num: 5, ones: 3, right: "1111" } });
  });
});

test("each step starts where the last ended, and the last ends in the spec's result", () => {
  const seen = new Set();
  const updates = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0, 1, "delete")), { maxLength: 60, size: "max" });
  function replay(low, growth, removals) {
    let B = "";
    for (const [n, bit] of [...growth, ...removals.map((n) => [n, "delete"])]) {
      const [bits, written, tree] = [bitsOf(B), JSON.stringify(B), decode(dtree, B)];
      if (bit === "delete" && bits === "") continue;
      const i = n % (bits.length + Number(bit !== "delete"));
      const trace = bit === "delete" ? traceDeletion(written, i, { low }) : traceInsertion(written, i, bit, { low });
      for (const { action, definition, at, before, after, down } of trace.steps) {
        expect(withoutCounts(before)).toEqual(withoutCounts(subtreeAt(B, at)));
        B = replaced(B, at, after);
        seen.add(`${action} ${definition}${down && action === "rotate" ? " down" : ""}`);
      }
      expect(B).toEqual(encode(dtree, bit === "delete" ? ddelete(low, tree, i) : dinsert(2 * low, tree, bit === 1, i)));
      const expected = bits.slice(0, i) + (bit === "delete" ? bits.slice(i + 1) : bit + bits.slice(i));
      expect(trace).toMatchObject({ after: B, bitsAfter: expected, wellFormed: true, redBlack: true });
    }
  }
  const removals = fc.array(fc.nat(), { minLength: 20, maxLength: 20 });
  fc.assert(fc.property(fc.constantFrom(1, 2), updates, removals, replay), { seed: 1, numRuns: 12 });
  expect([...seen].sort()).toEqual([
    ...["blacken binsert", "borrow delete_from_leaves", "delete bdel", "delete delete_from_leaves", "insert dins_leaf"],
    ...["join balanceL", "join balanceL'", "join balanceR", "join balanceR'", "left lt_index"],
    ...["merge delete_from_leaves", "regroup bdel", "right lt_index", "rotate balanceL", "rotate balanceL'"],
    ...["rotate balanceL' down", "rotate balanceR", "rotate balanceR'", "rotate balanceR' down", "split dins_leaf"],
  ]);
});

test("a tree reads alike by hand, from a report and from eval", () => {
  const { before } = traceDeletion(EXAMPLE, 0);
  for (const written of [show(decode(dtree, before)), JSON.stringify(before), "black(100; red(101; 1111))"])
    expect(traceDeletion(written, 0).before).toEqual(before);
  expect(traceDeletion("1001 0111_11", 0)).toMatchObject({ bitsBefore: "1001011111", before: { left: "100" } });
  expect(traceInsertion("", 0, 1).after).toBe("1");
});

test("bounds that leave no room for a split are traced, and the broken invariant is reported", () => {
  expect(traceInsertion("B(100, 101)", 0, 1, { low: 3, high: 4 })).toMatchObject({ wellFormed: false, redBlack: true });
});

test.each([
  [EXAMPLE, 10, {}, "there is no bit at position 10: the 10 bits count from 0"],
  [EXAMPLE, 0, { low: 4 }, 'the leaf "100" is too short: with --low 4'],
  [EXAMPLE, 0, { high: 4 }, 'the leaf "1111" is too long: with --high 4'],
  [EXAMPLE, 0, { low: 5, high: 5 }, "--low 5 must be less than --high 5"],
  ["R(100, R(101, 111))", 0, {}, "the root is red and has a red child"],
  ["B(100, R(101, B(111, 000)))", 0, {}, "the node at R has black height 0 on its left and 1 on its right"],
  ["B(100, 3, 2, 101)", 0, {}, "the root counts 3, 2, but its left subtree has 3, 1"],
  ["G(100, 101)", 0, {}, 'expected B or R for a node\'s colour, but found "G"'],
  ["B(100)", 0, {}, "a node has two subtrees"],
  ["B(100, 102)", 0, {}, 'expected a leaf of 0 and 1, but found "102"'],
  ["B(100, 101", 0, {}, "expected ) in the tree, but found the end"],
  ['{"color": "Red"}', 0, {}, "the tree is not JSON of a dynamic tree"],
  ["10x", 0, {}, 'expected 0 or 1, but found "x" at column 3'],
  ["1".repeat(300), 0, {}, "at most 48 leaves"],
  ["1".repeat(3000), 0, {}, "at most 2048 bits"],
  ['{"left":'.repeat(50_000), 0, {}, "at most 48 leaves"],
  ["B(".repeat(50_000), 0, {}, "at most 200 nodes"],
])("refusal %#", (written, i, bounds, message) => {
  expect(() => traceDeletion(written, i, bounds)).toThrow(InputError);
  expect(() => traceDeletion(written, i, bounds)).toThrow(message);
});
