// Values of own types written down.
import type { Json } from "../../lemmas/engine/result.js";
import { type Constructed, PROOF, variantsOf } from "../sorts/own-sorts.js";
import { SUM, UNIT } from "../sorts/small-types.js";
import { type KnownSort, known, type Sort } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";

export interface Field {
  readonly label: string;
  readonly sort: Sort;
  readonly value: unknown;
}

/** The arguments of a value's constructor. Those of an extended record follow its parent's. */
export function fieldsOf(sort: KnownSort, value: unknown): Field[] {
  const [name, ...values] = value as Constructed;
  const { fields, labels } = variantsOf(sort).find((variant) => variant.name === name) ?? { fields: [], labels: [] };
  const own = fields
    .map((field, i) => ({ label: labels[i], sort: field, value: values[i] }))
    .filter(({ label }) => label !== PROOF);
  if (sort.data?.record !== "extensible") return own;
  const more = known(fields[fields.length - 1]);
  return [...own.slice(0, -1), ...(more?.data?.record ? fieldsOf(more, values.at(-1)) : [])];
}

const isLabelled = (sort: KnownSort, fields: readonly Field[]): boolean =>
  sort.data?.record !== undefined && fields.length > 0 && fields.every(({ label }) => label);

export function ownText(
  syntax: Syntax,
  sort: KnownSort,
  value: unknown,
  text: (sort: Sort, value: unknown) => string,
  built: (head: string, ...parts: readonly string[]) => string,
): string {
  const [name] = value as Constructed;
  const fields = fieldsOf(sort, value);
  const listed = (sign: string): string[] =>
    fields.map((field) => `${field.label} ${sign} ${text(field.sort, field.value)}`);
  if (isLabelled(sort, fields))
    return syntax === "coq" ? `{| ${listed(":=").join("; ")} |}` : `⦇${listed("=").join(", ")}⦈`;
  if (syntax === "isabelle" && sort.data === UNIT) return "()";
  const head = syntax === "isabelle" && sort.data === SUM ? name.replace("i", "I") : name;
  return built(head, ...fields.map((field) => text(field.sort, field.value)));
}

/** A constant is its name, a record an object of its fields, and any other value `{constructor: [arguments]}`. */
export function ownJson(sort: KnownSort, value: unknown, json: (sort: Sort, value: unknown) => Json): Json {
  const [name] = value as Constructed;
  const fields = fieldsOf(sort, value);
  const values = fields.map((field) => json(field.sort, field.value));
  if (isLabelled(sort, fields)) return Object.fromEntries(fields.map(({ label }, i) => [label, values[i]]));
  return fields.length === 0 ? name : Object.fromEntries([[name, values]]);
}
