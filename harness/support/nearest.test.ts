import { expect, test } from "vitest";
import { nearest } from "./nearest.js";

const NAMES = ["if", "bfs", "bwt", "rank", "rank1", "select", "size", "height", "foldr"];

test.each([
  ["wf", []],
  ["bst", []],
  ["mirror", []],
  ["rnak", ["rank"]],
  ["Select", ["select"]],
  ["heigth", ["height"]],
  ["rank0", ["rank", "rank1"]],
])("near %s are %j", (typed, close) => expect(nearest(typed, NAMES)).toEqual(close));
