import { expect, test } from "vitest";
import { triedFiles } from "../fixtures/tried.js";

test("a sort clash names the definition that was used, and where it comes from", () => {
  expect(
    triedFiles({
      "a.v": `Require Import Mine. Definition twice n := n + n.
        Lemma a : twice [::] = 0. Lemma b : rank true 0 [::] = 0. Lemma c : rev (size [:: 1]) = [::].`,
      "Mine.v": "Definition rank (s : seq nat) := size s.",
    }),
  ).toEqual([
    expect.stringContaining("twice here is the file's own, of sort nat -> nat"),
    expect.stringContaining("rank here is the one from Mine.v, of sort seq nat -> nat"),
    expect.stringMatching(/rev here is the library's.*size here is the library's/),
  ]);
});

test("a clash says so where the spec's definition only stands in", () => {
  expect(triedFiles({ "a.v": "Definition insert x t := weird. Lemma a : insert 0 0 = 0." })).toEqual([
    expect.stringContaining("insert here is the spec's, standing in for the file's, which cannot be read"),
  ]);
});

test("a Lean file is told that Lean is not read", () => {
  expect(() => triedFiles({ "a.lean": "theorem a : 1 = 1 := rfl" })).toThrow("is Lean, which is not read");
  expect(() => triedFiles({ "a.txt": "import Mathlib\nlemma a : 1 = 1 := by simp" })).toThrow("is Lean");
});
