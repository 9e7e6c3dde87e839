import { expect, test } from "vitest";
import { catalogue } from "../dist/properties/index.js";
import { ledgerOf } from "../harness/lemmas/evidence/ledger.js";
import { omissions } from "./omissions.js";

const ids = catalogue.map(({ id }) => id);
const ledger = ledgerOf(ids, omissions);
const idOf = ({ theory, name }) => `${theory}.${name}`;
const idsThat = (test) => ledger.filter(test).map(idOf);

test("a lemma filed under a source theory bears one of that theory's names", () => {
  const [theories, names] = [new Set(ledger.map(({ theory }) => theory)), new Set(ledger.map(idOf))];
  expect(ids.filter((id) => theories.has(id.split(".")[0]) && !names.has(id))).toEqual([]);
});

test("an omission names a source lemma that is not stated", () => {
  expect(idsThat((entry) => idOf(entry) in omissions && entry.status === "left out").sort()).toEqual(
    Object.keys(omissions).sort(),
  );
});

test("every core name is checked, or left out with a reason", () => {
  expect(idsThat((entry) => entry.class === "core" && entry.status === "not yet stated")).toEqual([]);
});

test("a name that is neither stated nor excused shows as not yet stated", () => {
  const statuses = new Map(
    ledgerOf(["rank_select.rank0"], { "rank_select.select0": "why" }).map((entry) => [idOf(entry), entry.status]),
  );
  expect(["rank0", "select0", "selectK"].map((name) => statuses.get(`rank_select.${name}`))).toEqual([
    "checked",
    "left out",
    "not yet stated",
  ]);
});
