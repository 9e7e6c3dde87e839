// Isabelle's `inductive` and `inductive_set`.
import { declareRelations } from "../elaboration/declare-relations.js";
import type { Meanings } from "../elaboration/declare-sorts.js";
import type { Meaning, Scope } from "../elaboration/scope.js";
import {
  applied,
  type Binding,
  bound,
  builtin,
  joined,
  named,
  operandsOf,
  spineOf,
  type Term,
} from "../syntax/term.js";
import { fixes, propositions, sortOf, termOf } from "./isabelle-statement.js";
import { completed, nameIn } from "./isabelle-types.js";
import type { Words } from "./isabelle-words.js";

function headsIn(words: Words): Binding[] {
  const head = nameIn(words);
  const written = words.accept("::") && words.next();
  words.skipGroup("(", ")");
  return [{ ...head, sort: written ? sortOf(written) : undefined }, ...(words.accept("and") ? headsIn(words) : [])];
}

/** `name: "C" if "A" and "B" for x`, and those after it. */
function rulesIn(words: Words): { readonly name: string; readonly term: Term }[] {
  const name = words.label() ?? "";
  const goals = propositions(words).map(termOf);
  const premises = words.accept("if") ? propositions(words).map(termOf) : [];
  const variables = words.accept("for") ? fixes(words) : [];
  const rules = goals.map((goal) => ({
    name,
    term: bound("forall", variables, joined("implies", [...premises, goal])),
  }));
  return [...rules, ...(words.accept("|") ? rulesIn(words) : [])];
}

/** The sort of the predicate that tells a set's members. */
function predicateSort(sort: Term): Term {
  const [from, to] = operandsOf("implies", sort) ?? [];
  if (from) return builtin("implies", sort.at, from, predicateSort(to));
  const { head, args } = spineOf(sort);
  const member = head.kind === "name" && head.name === "rel" ? builtin("muln", sort.at, args[0], args[0]) : args[0];
  return builtin("implies", sort.at, member ?? sort, named({ name: "bool", at: sort.at }));
}

/** `x ∈ S a` as `Sp a x`, which is how Isabelle names the predicate of a set `S`. */
function withPredicates(term: Term, sets: readonly string[]): Term {
  const inside = (part: Term): Term => withPredicates(part, sets);
  if (term.kind === "binder") return { ...term, body: inside(term.body) };
  if (term.kind !== "apply") return term;
  const [member, set] = operandsOf("member", term) ?? [];
  const { head, args } = spineOf(set ?? term);
  if (set && head.kind === "name" && sets.includes(head.name))
    return { ...applied({ ...head, name: `${head.name}p` }, [...args, member]), text: term.text };
  return { ...term, args: term.args.map(inside) };
}

function setOf(predicate: Meaning, { name, at }: Binding, scope: Scope): Meaning {
  const count = predicate.kind === "defined" ? predicate.operation.arity - predicate.supplied.length : 1;
  const [member, ...parameters] = Array.from({ length: count }, (_, i) => ({ name: `argument ${i}`, at }));
  const condition = applied(named({ name, at }), [...parameters, member].map(named));
  const term = bound("collect", [member], joined("pair", [condition, named(member)]));
  return {
    kind: "abbreviation",
    parameters: parameters.map((own) => own.name),
    term,
    scope: scope.set(name, predicate),
  };
}

export function inductiveMeanings(words: Words, scope: Scope, areSets: boolean): Meanings {
  const heads = headsIn(words);
  const fixed = words.accept("for") ? fixes(words) : [];
  const sets = areSets ? heads.map(({ name }) => name) : [];
  const written = words.accept("where") ? rulesIn(words) : [];
  if (words.accept("monos")) while (words.next());
  const rules = completed(words, written).map(({ name, term }) => ({
    name,
    term: bound("forall", fixed, withPredicates(term, sets)),
  }));
  const group = heads.map(({ name, at, sort }, i) => ({
    ...(areSets ? { name: `${name}p`, sort: sort && predicateSort(sort) } : { name, sort }),
    at,
    parameters: [],
    rules: i === 0 ? rules : [],
  }));
  // Inside the rules, a set that is used other than by `∈` must not pass for a variable.
  const hidden = scope.merge(
    sets.map((name) => [name, { kind: "unreadable", reason: "is used other than by ∈" }] as const),
  );
  const predicates = declareRelations("isabelle", group, hidden);
  return [...predicates, ...sets.map((name, i) => [name, setOf(predicates[i][1], heads[i], scope)] as const)];
}
