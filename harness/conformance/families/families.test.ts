// A family has one home. What cannot follow from its entries is held to them here.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../../oracles/package-file.js";
import { CONVENTION_NAMES, valuesOf } from "../protocol/conventions.js";
import { ALL_OPERATIONS, FAMILIES, FAMILY_NAMES } from "./index.js";

const textOf = (path: string) => readFileSync(packageFile(path), "utf8");
const filesIn = (folder: string) =>
  readdirSync(packageFile(folder), { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`);
const schemaOf = (name: string) => JSON.parse(textOf(`docs/schemas/${name}.schema.json`));

test("nothing outside families/ names a family", () => {
  // As a kind of item or of reply, "bits" is no family.
  const names = FAMILY_NAMES.join("|");
  const naming = new RegExp(`"(?!bits")(${names})[".]|family(\\.name)? [!=]== "|\\b(louds|dfuds)\\b|families/\\w+/`);
  const files = [
    ...filesIn("harness/conformance"),
    ...filesIn("reports").filter((path) => /conform|input-/.test(path)),
  ];
  const general = files.filter((path) => path.endsWith(".ts") && !/\.test\.ts$|fixtures|families/.test(path));
  const code = (path: string) => textOf(path).replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
  expect(general.length).toBeGreaterThan(30);
  expect(
    [...general, ...filesIn("docs/schemas").filter((path) => !path.includes("check"))].filter((path) =>
      naming.test(code(path)),
    ),
  ).toEqual([]);
});

test("the manual's table has each operation with its arguments, and no other", () => {
  const rows = textOf("docs/protocol.md")
    .split("## Requests")[1]
    .split(/\n\| Family /)[1]
    .split("\n\n")[0]
    .split("\n");
  const quoted = (cell = "") => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text);
  let families: readonly string[] = [];
  const listed = rows.slice(2).flatMap((row) => {
    const [, first, requests] = row.split("|");
    if (first.trim() !== "") families = first.trim() === "all" ? FAMILY_NAMES : quoted(first);
    return families.flatMap((family) => quoted(requests).map((request) => `${family}.${request}`));
  });
  const entries = FAMILIES.flatMap(({ operations }) => Object.values(operations));
  expect(listed.sort()).toEqual(entries.map(({ id, entry }) => `${id} ${entry.args}`.trim()).sort());
});

test("the schemas take each operation and convention", () => {
  const { pattern } = schemaOf("conform").$defs.failure.properties.op;
  expect(ALL_OPERATIONS.filter((op) => !new RegExp(pattern).test(op))).toEqual([]);
  const expected = Object.fromEntries(CONVENTION_NAMES.map((name) => [name, { enum: valuesOf(name) }]));
  for (const name of ["conform", "vectors"]) expect(schemaOf(name).properties.conventions.properties).toEqual(expected);
});
