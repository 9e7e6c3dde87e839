// A case written down: as JSON, and in the notation of its statement.
import type { Json } from "../../lemmas/engine/result.js";
import type { Values } from "../../lemmas/engine/variables.js";
import { abbreviated, show } from "../../lemmas/values/show.js";
import { encode } from "../../lemmas/values/sorted-json.js";
import { InputError } from "../../support/input-error.js";
import { argumentsOf, conjunctsOf, type Frame } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { compile, compileTruth } from "../evaluation/compile.js";
import type { Witness } from "../result.js";
import { shapeOfSort, unpaired } from "../sorts/shapes.js";
import { isSort, type KnownSort, known, NAT, partsOf, type Sort } from "../sorts/sort.js";
import { unlessTooHard } from "../values/meter.js";
import { ownJson } from "../values/own-text.js";
import { valueText } from "../values/value-text.js";
import { type List, membersOf } from "../values/values.js";
import { frameOf } from "./stages.js";

const LONGEST_SHOWN = 2000;

function jsonAroundOwn(sort: KnownSort, value: unknown): Json {
  const json = (part: Sort, inner: unknown): Json =>
    valueJson(part, inner, isSort(part, "->") ? valueText("coq", part, inner) : show(inner));
  if (sort.data) return ownJson(sort, value, json);
  if (sort.name === "*") return sort.args.map((part, i) => json(part, (value as List)[i]));
  if (!["seq", "set", "option"].includes(sort.name)) return show(value);
  return membersOf(value).map((item) => json(sort.args[0], item));
}

/** A function, or a number past 2^53 - 1, has no place in the notation of `eval`, and is given as text. */
function valueJson(sort: Sort, value: unknown, text: string): Json {
  const whole = known(sort) ?? NAT;
  if (partsOf(sort).some((part) => known(part)?.data)) return whole.name === "->" ? text : jsonAroundOwn(whole, value);
  const shape = shapeOfSort(sort);
  try {
    return known(sort)?.name === "multiset" ? text : encode(shape, unpaired(shape, value));
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

/** The sides of the first comparison in the conclusion that fails. */
function failingSides({ syntax, conclusion }: Statement, frame: Frame): Pick<Witness, "left" | "right"> {
  const failing = conjunctsOf(conclusion).find((part) => compileTruth(part)(frame) === false) ?? conclusion;
  const comparison = argumentsOf(failing, "negb")?.[0] ?? failing;
  if (comparison.kind !== "call" || !comparison.operandSort) return {};
  const { args, operandSort } = comparison;
  const [left, right] = args.map((side) =>
    abbreviated(valueText(syntax, operandSort, compile(side)(frame)), LONGEST_SHOWN),
  );
  return { left, right };
}

export function witnessOf(statement: Statement, values: Values, withSides: boolean): Witness {
  const written = [...statement.variables].map(([name, { sort }]) => {
    const text = valueText(statement.syntax, sort, values[name]);
    return { name, text: abbreviated(text, LONGEST_SHOWN), json: valueJson(sort, values[name], text) };
  });
  return {
    values: Object.fromEntries(written.map(({ name, json }) => [name, json])),
    shown: written.map(({ name, text }) => ({ name, text })),
    ...(withSides ? unlessTooHard(() => failingSides(statement, frameOf(statement, values))) : {}),
  };
}
