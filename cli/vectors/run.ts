import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ALL_OPERATIONS, FAMILY_NAMES } from "../../harness/conformance/families/index.js";
import { parseConventions } from "../../harness/conformance/protocol/conventions.js";
import { parseLimits, parseOperations } from "../../harness/conformance/protocol/hello.js";
import { vectorFiles } from "../../harness/conformance/vectors.js";
import { parseJson } from "../../harness/support/files/read-text.js";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { within } from "../../harness/support/input-error.js";
import { packageFile } from "../../oracles/package-file.js";
import { counted, oneLine } from "../../reports/text.js";
import { print } from "../shared/terminal.js";

const SCHEMA = "vectors.schema.json";

export interface VectorsFlags {
  readonly out: string;
  readonly ops?: readonly string[];
  readonly conventions?: string;
  readonly limits?: string;
}

/** JSON, with or without the `"conventions":` that a report prints before it, or `name=value` pairs. */
function conventionsIn(text: string): unknown {
  if (text.includes("{")) return parseJson(text.replace(/^\s*"conventions"\s*:/, ""));
  const pairs = text.split(",").map((pair) => pair.split("=").map((part) => part.trim()));
  return Object.fromEntries(
    pairs.map(([name, value = ""]) => [name, /^(0|1|true|false)$/.test(value) ? JSON.parse(value) : value]),
  );
}

const withFamiliesSpelledOut = (names: readonly string[]): string[] =>
  names.flatMap((name) =>
    FAMILY_NAMES.includes(name) ? ALL_OPERATIONS.filter((op) => op.startsWith(`${name}.`)) : name,
  );

export function runVectors({ out, ops = FAMILY_NAMES, conventions = "{}", limits = "{}" }: VectorsFlags): void {
  const files = vectorFiles({
    ops: within("--ops", () => parseOperations(withFamiliesSpelledOut(ops))),
    conventions: within("--conventions", () => parseConventions(conventionsIn(conventions))),
    limits: within("--limits", () => parseLimits(parseJson(limits))),
  });
  for (const { family, cases, text } of files) {
    const path = join(out, `${family}.json`);
    writeWhole(path, text);
    print(`${oneLine(path)}: ${counted(cases, "case")}`);
  }
  writeWhole(join(out, SCHEMA), readFileSync(packageFile(`docs/schemas/${SCHEMA}`), "utf8"));
  print(`${oneLine(join(out, SCHEMA))}: their schema`);
}
