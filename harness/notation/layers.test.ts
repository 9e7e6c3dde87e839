import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const LAYERS = [
  "syntax",
  "sorts",
  "values",
  "library",
  "elaboration",
  "files",
  "domains",
  "evaluation",
  "certificates",
  "search",
];

test.each(LAYERS)("%s imports no later layer", (layer) => {
  const folder = new URL(`${layer}/`, import.meta.url);
  const sources = readdirSync(folder).filter((name) => !name.endsWith(".test.ts"));
  const imported = sources.flatMap((name) =>
    [...readFileSync(new URL(name, folder), "utf8").matchAll(/from "\.\.\/(\w+)\//g)].map(([, other]) => other),
  );
  expect(imported.filter((other) => LAYERS.indexOf(other) > LAYERS.indexOf(layer))).toEqual([]);
});
