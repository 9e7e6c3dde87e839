// A value in the notation of its statement.
import type { DTree } from "../../../spec/dynamic/index.js";
import type { Tree } from "../../../spec/trees/index.js";
import type { Values } from "../../lemmas/engine/variables.js";
import { show } from "../../lemmas/values/show.js";
import { sortOfShape } from "../sorts/shapes.js";
import { BOOL, known, listSort, NAT, partsOf, resultOf, type Sort } from "../sorts/sort.js";
import type { Syntax } from "../syntax/term.js";
import { ownText } from "./own-text.js";
import { type List, type Made, membersOf } from "./values.js";

/** A run of equal items this long is written with `nseq` or `replicate`. */
const LONG_RUN = 8;

const SPELLINGS = {
  coq: { empty: "[::]", open: "[:: ", separator: "; ", join: " ++ ", run: "nseq", booleans: ["false", "true"] },
  isabelle: { empty: "[]", open: "[", separator: ", ", join: " @ ", run: "replicate", booleans: ["False", "True"] },
} as const;

/** The text as an argument: in brackets, unless it is one word or has them already. */
export function bracketed(text: string): string {
  // A word before a bracket, as in `cycle(0)`, makes an application.
  let bare = text.replace(/^\w+\(/, "f (");
  for (let before = ""; before !== bare; )
    [before, bare] = [bare, bare.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|⦇[^⦇⦈]*⦈/g, "x")];
  return /^[\w.']+(%\w+)?$/.test(bare) ? text : `(${text})`;
}

function listText(syntax: Syntax, items: readonly string[]): string {
  const { empty, open, separator, join, run } = SPELLINGS[syntax];
  const pieces: (string | string[])[] = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    while (items[end] === items[start]) end++;
    const last = pieces.at(-1);
    if (end - start >= LONG_RUN) pieces.push(`${run} ${end - start} ${bracketed(items[start])}`);
    else if (Array.isArray(last)) last.push(...items.slice(start, end));
    else pieces.push(items.slice(start, end));
  }
  return pieces.map((piece) => (Array.isArray(piece) ? `${open}${piece.join(separator)}]` : piece)).join(join) || empty;
}

export function valueText(syntax: Syntax, sort: Sort, value: unknown): string {
  const { name, args, shape } = known(sort) ?? NAT;
  const text = (partSort: Sort, part: unknown): string => valueText(syntax, partSort, part);
  const items = (): string[] => membersOf(value).map((item) => text(args[0], item));
  const built = (head: string, ...parts: readonly string[]): string => [head, ...parts.map(bracketed)].join(" ");
  if (known(sort)?.data) return ownText(syntax, known(sort) ?? NAT, value, text, built);
  if (shape?.kind === "enum") return shape.values.includes("S") ? `${value}_type` : String(value);
  if (shape?.kind === "record" && name === "deleted_dtree") {
    const fields = Object.entries(shape.fields);
    return built("MkD", ...fields.map(([field, part]) => text(sortOfShape(part), (value as Values)[field])));
  }
  switch (name) {
    case "char": {
      const letter = String.fromCharCode(value as number);
      return /\w/.test(letter) ? `CHR ''${letter}''` : `CHR 0x${(value as number).toString(16).padStart(2, "0")}`;
    }
    case "bool":
      return SPELLINGS[syntax].booleans[Number(value)];
    case "seq":
      return listText(syntax, items());
    case "->": {
      const result = resultOf(sort);
      const table = partsOf(result).some((part) => known(part)?.data) && (value as Made).table;
      return table ? `cycle(${table.map((entry) => text(result, entry)).join(", ")})` : show(value);
    }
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
