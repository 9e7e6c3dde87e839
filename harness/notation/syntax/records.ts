// Record literals, updates and projections, as calls of the functions that a record's declaration provides.
import type { Parser } from "./parser.js";
import { applied, type Binding, bound, named, type Term } from "./term.js";

type Field = readonly [Binding, Term];

/** A literal may give its fields in any order. */
export const recordName = (labels: readonly string[]): string => `the record of ${labels.toSorted().join(", ")}`;

function literal(fields: readonly Field[], at: number): Term {
  const sorted = fields.toSorted(([a], [b]) => (a.name < b.name ? -1 : 1));
  const name = recordName(fields.map(([label]) => label.name));
  return applied(
    named({ name, at }),
    sorted.map(([, value]) => value),
  );
}

/** `{| x := 1; y := 2 |}`. */
export function coqRecord(parser: Parser): Term | undefined {
  const { at } = parser.peek();
  if (!parser.accept("{|")) return undefined;
  const fields = parser.repeated((): Field | undefined => {
    if (parser.sees("|}")) return undefined;
    const field = [parser.before(":=", parser.name()), parser.expression()] as const;
    return parser.sees("|}") ? field : parser.before(";", field);
  });
  return parser.before("|}", literal(fields, at));
}

/** `p.(x)`. */
export const coqProjection = (parser: Parser, record: Term): Term | undefined =>
  parser.accept(".(") ? { ...applied(parser.before(")", parser.expression()), [record]), at: record.at } : undefined;

const isabelleFields = (parser: Parser, sign: string, value: () => Term): Field[] =>
  parser.listed(",", "⦈", () => [parser.before(sign, parser.name()), value()]);

/** `⦇x = 1, y = 2⦈`. */
export function isabelleRecord(parser: Parser, value: () => Term): Term | undefined {
  const { at } = parser.peek();
  return parser.accept("⦇") ? literal(isabelleFields(parser, "=", value), at) : undefined;
}

/** `p⦇x := 1⦈`. */
export function isabelleUpdate(parser: Parser, record: Term, value: () => Term): Term | undefined {
  if (!parser.sees(":=", 2) || !parser.accept("⦇")) return undefined;
  return isabelleFields(parser, ":=", value).reduce<Term>((before, [{ name, at }, changed]) => {
    const change = bound("lambda", [{ name: "the old value", at }], changed);
    return { ...applied(named({ name: `${name}_update`, at }), [change, before]), at: record.at };
  }, record);
}
