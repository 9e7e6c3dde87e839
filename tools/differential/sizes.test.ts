import { expect, it } from "vitest";
import { Random } from "../../oracles/seeded-random.js";
import { placesTo } from "./sizes.js";

it.each([0, 1, 2, 3, 70, 2 ** 32])("gives whole places from 0 to %d, with both ends", (last) => {
  const places = placesTo(last, 200, new Random(`places ${last}`));
  expect(places.filter((place) => !Number.isInteger(place) || place < 0 || place > last)).toEqual([]);
  expect(places).toEqual(expect.arrayContaining([0, last]));
});
