// Known-failures files of version 1 name cases by input family and place, so those cases must stay as release 0.1.0
// made them. The fixture holds, from that release, each input family's count and a digest. New cases go at the end.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { numbersIn } from "../../../oracles/references/repeats.js";
import { familyNamed, subjectOf } from "../families/index.js";
import type { Family } from "../family.js";
import released from "../fixtures/released-cases.json" with { type: "json" };
import { type Case, casesOf } from "../inputs/cases.js";
import { COMMONEST } from "../protocol/conventions.js";

function digestOf(cases: readonly Case[]) {
  const hash = createHash("sha256");
  for (const { index, id, size, episodes } of cases) {
    hash.update(`${index} ${id}`);
    for (const { input, steps } of size <= 1100 && index % 11 === 3 ? episodes() : [])
      hash.update(JSON.stringify([[...numbersIn(input)], steps.map(({ op, groups }) => [op.name, groups])]));
  }
  return hash.digest("hex").slice(0, 8);
}

test.each(Object.entries(released.cases))("the released operations of %s get the released cases", (name, expected) => {
  const family = familyNamed(name) as Family;
  const subject = subjectOf({ ops: released.ops, limits: {} }, family, { ...COMMONEST, missing: "none" });
  const cases = casesOf({ ...subject, reach: family.reach.default }, 1);
  const found = Object.entries(expected).map(([inputs, pinned]) => {
    const count = Number.parseInt(pinned, 10);
    return [
      inputs,
      `${count} ${digestOf(cases.filter(({ source, index }) => source.name === inputs && index < count))}`,
    ];
  });
  expect(Object.fromEntries(found)).toEqual(expected);
});
