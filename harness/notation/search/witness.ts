// A case written down: as JSON, and in the notation of its statement.
import type { DTree } from "../../../spec/dynamic/index.js";
import type { Tree } from "../../../spec/trees/index.js";
import type { Json } from "../../lemmas/engine/result.js";
import type { Values } from "../../lemmas/engine/variables.js";
import { abbreviated, show } from "../../lemmas/values/show.js";
import { encode } from "../../lemmas/values/sorted-json.js";
import { InputError } from "../../support/input-error.js";
import { argumentsOf, conjunctsOf, type Frame } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { compile, compileTruth } from "../evaluation/compile.js";
import type { Witness } from "../result.js";
import { shapeOfSort, sortOfShape, unpaired } from "../sorts/shapes.js";
import { BOOL, type KnownSort, known, listSort, NAT, partsOf, type Sort } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import { unlessTooHard } from "../values/meter.js";
import { type List, membersOf } from "../values/values.js";
import { ownJson, ownText } from "./own-text.js";
import { frameOf } from "./stages.js";

const LONGEST_SHOWN = 2000;
/** A run of equal items this long is written with `nseq` or `replicate`. */
const LONG_RUN = 8;

const SPELLINGS = {
  coq: { empty: "[::]", open: "[:: ", separator: "; ", join: " ++ ", run: "nseq", booleans: ["false", "true"] },
  isabelle: { empty: "[]", open: "[", separator: ", ", join: " @ ", run: "replicate", booleans: ["False", "True"] },
} as const;

const asArgument = (text: string): string => (/^(\S+|\([^()]*\)|\[[^+@]*\])$/.test(text) ? text : `(${text})`);

function listText(syntax: Syntax, items: readonly string[]): string {
  const { empty, open, separator, join, run } = SPELLINGS[syntax];
  const pieces: (string | string[])[] = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    while (items[end] === items[start]) end++;
    const last = pieces.at(-1);
    if (end - start >= LONG_RUN) pieces.push(`${run} ${end - start} ${asArgument(items[start])}`);
    else if (Array.isArray(last)) last.push(...items.slice(start, end));
    else pieces.push(items.slice(start, end));
  }
  return pieces.map((piece) => (Array.isArray(piece) ? `${open}${piece.join(separator)}]` : piece)).join(join) || empty;
}

export function valueText(syntax: Syntax, sort: Sort, value: unknown): string {
  const { name, args, shape } = known(sort) ?? NAT;
  const text = (partSort: Sort, part: unknown): string => valueText(syntax, partSort, part);
  const items = (): string[] => membersOf(value).map((item) => text(args[0], item));
  const built = (head: string, ...parts: readonly string[]): string => [head, ...parts.map(asArgument)].join(" ");
  if (known(sort)?.data) return ownText(syntax, known(sort) ?? NAT, value, text, built);
  if (shape?.kind === "enum") return shape.values.includes("S") ? `${value}_type` : String(value);
  if (shape?.kind === "record" && name === "deleted_dtree") {
    const fields = Object.entries(shape.fields);
    return built("MkD", ...fields.map(([field, part]) => text(sortOfShape(part), (value as Values)[field])));
  }
  switch (name) {
    case "bool":
      return SPELLINGS[syntax].booleans[Number(value)];
    case "seq":
      return listText(syntax, items());
    case "set":
      return `{${items().join(", ")}}`;
    case "*":
      return `(${args.map((part, i) => text(part, (value as List)[i])).join(", ")})`;
    case "option":
      return (value as List).map((item) => built("Some", text(args[0], item)))[0] ?? "None";
    case "tree": {
      const { label, children } = value as Tree<unknown>;
      return built("Node", text(args[0], label), text(listSort(sort), children));
    }
    case "dtree": {
      const t = value as DTree;
      if (t.kind === "leaf") return built("Bleaf _", text(listSort(BOOL), t.bits));
      return built("Bnode", t.color, text(sort, t.left), `(${t.num}, ${t.ones})`, text(sort, t.right));
    }
    default:
      return show(value);
  }
}

function jsonAroundOwn(sort: KnownSort, value: unknown): Json {
  const json = (part: Sort, inner: unknown): Json => valueJson(part, inner, show(inner));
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
