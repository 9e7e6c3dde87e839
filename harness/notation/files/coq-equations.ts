// The Equations plugin's definitions by clauses, as functions that match their arguments against each in turn.

import { erasedBy } from "../elaboration/context.js";
import type { SourceDefinition } from "../elaboration/define.js";
import type { Scope } from "../elaboration/scope.js";
import { NotationError } from "../notation-error.js";
import type { CoqParser } from "../syntax/coq-parser.js";
import { type Arm, bound, named, spineOf, type Term } from "../syntax/term.js";

/** `inspect e` gives `e` with a proof, which a pattern binds by `eqn: H`. Evaluation has no use for it. */
function viewed(parser: CoqParser): Term {
  if (parser.peek().text === "inspect") parser.next();
  return parser.expression();
}

function viewPattern(parser: CoqParser): Term {
  const written = parser.expression();
  const { head, args } = spineOf(written);
  const last = args.at(-1);
  if (last?.kind !== "name" || last.name !== "eqn" || !parser.accept(":")) return written;
  parser.name();
  return args.length > 1 ? { kind: "apply", head, args: args.slice(0, -1), at: written.at } : head;
}

function expectArrow(parser: CoqParser): void {
  if (!parser.accept(":=")) parser.expect("=>");
}

/** `:= body`, or `with e := { | pattern := body; … }`. */
function rightSide(parser: CoqParser): Term {
  const { at } = parser.peek();
  const subject = parser.accept("with") ? viewed(parser) : undefined;
  expectArrow(parser);
  if (!subject) return parser.expression();
  if (!parser.accept("{|")) for (const symbol of ["{", "|"]) parser.expect(symbol);
  const arms: Arm[] = [];
  do {
    arms.push({ patterns: [viewPattern(parser)], body: rightSide(parser) });
    parser.accept(";");
  } while (parser.accept("|"));
  return parser.before("}", { kind: "match", subjects: [subject], arms, at });
}

export function equationsIn(parser: CoqParser, scope: Scope): SourceDefinition {
  const { name, at } = parser.name();
  const parameters = parser.bindings();
  const sort = parser.before(":", true) && parser.expression();
  // `by wf m lt` is taken for arguments of the result, and tells only why the recursion ends.
  const result = withoutMeasure(sort);
  parser.expect(":=");
  const isBraced = parser.accept("{");
  const clauses = parser.repeated((): Arm | undefined => {
    if (parser.peek().text !== name) return undefined;
    const clause = { patterns: spineOf(parser.expression()).args, body: rightSide(parser) };
    parser.accept(";");
    return clause;
  });
  if (isBraced) parser.expect("}");
  if (clauses.length === 0) parser.fail(`a clause of ${name}`);
  const typed = (term: Term): Term => ({ kind: "typed", term, sort: result, at });
  const values = parameters.filter(
    (own, i) => !erasedBy(own, bound("lambda", parameters.slice(i + 1), typed(result)), scope),
  );
  const surplus = clauses[0].patterns.length - values.length;
  if (surplus < 0) throw new NotationError(`expected a pattern for each argument of ${name}`, at);
  const further = Array.from({ length: surplus }, (_, i) => ({ name: `argument ${i}`, at }));
  const match: Term = { kind: "match", subjects: [...values, ...further].map(named), arms: clauses, at };
  return { name, at, recursive: true, value: bound("lambda", parameters, typed(bound("lambda", further, match))) };
}

function withoutMeasure(sort: Term): Term {
  if (sort.kind !== "apply") return sort;
  const { head, args } = sort;
  if (head.kind === "builtin") return { ...sort, args: args.with(-1, withoutMeasure(args[args.length - 1])) };
  const end = args.findIndex((part) => part.kind === "name" && part.name === "by");
  return end < 0 ? sort : end === 0 ? head : { ...sort, args: args.slice(0, end) };
}
