import { readFileSync } from "node:fs";
import { packageFile } from "../../../oracles/package-file.js";
import { InputError } from "../input-error.js";
import { readJsonFile } from "./read-text.js";

/** Checks a stored document against `docs/schemas/NAME.schema.json`, after its format and version. */
export async function validated<T>(document: unknown, name: string, path: string): Promise<T> {
  const schema = JSON.parse(readFileSync(packageFile(`docs/schemas/${name}.schema.json`), "utf8"));
  const { const: only, maximum } = schema.properties.version;
  const expected = { format: schema.properties.format.const, version: only ?? maximum };
  const { format, version }: { format?: unknown; version?: unknown } =
    typeof document === "object" ? { ...document } : {};
  if (format !== expected.format) {
    const found = typeof format === "string" ? `, not "${format.slice(0, 60)}"` : "";
    throw new InputError(`${path}: its "format" must be "${expected.format}"${found}`);
  }
  if (typeof version === "number" && version > expected.version) {
    throw new InputError(
      `${path} has version ${version}, and this release reads up to ${expected.version}; upgrade succinct-spec`,
    );
  }
  const { Ajv2020 } = await import("ajv/dist/2020.js");
  const validate = new Ajv2020({ strict: false }).compile(schema);
  if (validate(document)) return document as T;
  const [fault] = validate.errors ?? [];
  throw new InputError(`${path}: ${fault.instancePath || "the document"} ${fault.message}`);
}

export const readDocument = <T>(path: string, name: string): Promise<T> => validated(readJsonFile(path), name, path);
