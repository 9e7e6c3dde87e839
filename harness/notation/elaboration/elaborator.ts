// Resolves names and infers sorts, turning a term as written into one that can be evaluated.
import { type Core, call, subtermsOf, type Variable } from "../core.js";
import { listOperation } from "../library/operation.js";
import { DEEPEST_NESTING, LARGEST_EXPANSION } from "../limits.js";
import { NotationError } from "../notation-error.js";
import { BOOL, functionSort, isSort, known, listSort, type Sort, sortNamed, Unknown, unify } from "../sorts/sort.js";
import { guardOf } from "../sorts/sort-terms.js";
import { builtin, guarded, type Term } from "../syntax/term.js";
import { applyAll } from "./application.js";
import { inferNumeral } from "./arithmetic.js";
import { applyBuiltin } from "./builtins.js";
import { type Context, erasedBy, type Inference, namesHypothesis, type Typed } from "./context.js";
import { inferMeaning, inferName, isConstructor } from "./names.js";
import { delimitedBy, ownNotation, withOpen } from "./notation-scopes.js";
import { asPattern, isOwnConstant, withoutParameters } from "./own-names.js";
import { checkUnrestricted } from "./record-invariants.js";
import type { Closure, Scope } from "./scope.js";

type Of<Kind> = Extract<Term, { kind: Kind }>;

export class Elaborator implements Inference {
  private size = 0;
  private depth = 0;

  constructor(readonly context: Context) {}

  check(closure: Closure, expected: Sort): Core {
    return this.context.coerce(this.infer(closure, [], expected), expected);
  }

  infer({ term, scope }: Closure, args: readonly Closure[] = [], expected?: Sort): Typed {
    if (++this.size > LARGEST_EXPANSION || ++this.depth > 3 * DEEPEST_NESTING) {
      throw new NotationError("the statement is past the limit of size or nesting once it is written out", term.at);
    }
    const { caller } = this.context;
    this.context.caller = undefined;
    const typed = this.applied(term, scope, args, expected);
    this.context.caller = caller;
    this.depth--;
    return { ...typed, at: term.at };
  }

  private applied(term: Term, scope: Scope, args: readonly Closure[], expected?: Sort): Typed {
    const here = (parts: readonly Term[]): Closure[] => [...parts.map((part) => ({ term: part, scope })), ...args];
    const own = ownNotation(term, scope, expected);
    if (own && term.spelling)
      return inferMeaning(
        this,
        { name: `"${term.spelling.key}"`, at: term.at },
        own,
        scope,
        here(term.spelling.args),
        expected,
      );
    if (term.kind === "name") return inferName(this, term, scope, args, expected);
    if (term.kind === "builtin") return applyBuiltin(this, term, scope, args, expected);
    if (term.kind === "apply") return this.infer({ term: term.head, scope }, here(term.args), expected);
    if (term.kind !== "scoped")
      return applyAll(this, this.unapplied(term, scope, args.length === 0 ? expected : undefined), args);
    const name = delimitedBy(scope, term.delimiter);
    return this.infer(
      { term: term.term, scope: withOpen(scope, name) },
      args,
      name === "type_scope" ? BOOL : undefined,
    );
  }

  private unapplied(
    term: Exclude<Term, Of<"name" | "builtin" | "apply" | "scoped">>,
    scope: Scope,
    expected?: Sort,
  ): Typed {
    const { at } = term;
    switch (term.kind) {
      case "number":
        return inferNumeral(this.context, term, scope, expected);
      case "list": {
        const [hint] = (expected && isSort(expected, "seq") && known(expected)?.args) || [];
        const { cores, sort } = this.context.together(
          term.items.map((item) => this.infer({ term: item, scope }, [], hint)),
        );
        return { core: call(listOperation(cores.length), ...cores), sort: listSort(sort), at };
      }
      case "typed": {
        const sort = this.context.sortOf(term.sort, scope);
        return { core: this.check({ term: term.term, scope }, sort), sort, at };
      }
      case "let": {
        const patterns = [{ kind: "name", name: term.name, at } as const];
        return this.match(
          { kind: "match", subjects: [term.value], arms: [{ patterns, body: term.body }], at },
          scope,
          expected,
        );
      }
      case "match":
        return this.match(term, scope, expected);
      case "binder":
        return this.binder(term, scope, expected);
    }
  }

  private binder({ binder, binding, body: inner, at }: Of<"binder">, outer: Scope, expected?: Sort): Typed {
    const erased = erasedBy(binding, inner, outer);
    if (erased) return this.infer({ term: inner, scope: outer.set(binding.name, erased) }, [], expected);
    const quantifies = binder === "forall" || binder === "exists";
    if (quantifies && namesHypothesis(binding, outer)) {
      return this.infer({ term: guarded(binder, [], binding.sort, inner), scope: outer });
    }
    const variable = this.context.bind(binding, outer, quantifies);
    const scope = outer.set(binding.name, { kind: "variable", variable });
    if (binder !== "lambda") this.context.later(() => checkUnrestricted(variable.sort, at));
    const over = (body: Core, sort: Sort): Typed => ({ core: { kind: "binder", binder, variable, body }, sort, at });
    if (quantifies) return over(this.check({ term: guarded(binder, [], guardOf(binding), inner), scope }, BOOL), BOOL);
    if (binder === "lambda") {
      const [from, to] = (expected && isSort(expected, "->") && known(expected)?.args) || [];
      if (from) unify(variable.sort, from);
      const body = this.infer({ term: inner, scope }, [], to);
      const sort = to && known(to) ? to : body.sort;
      return over(
        sort === body.sort ? body.core : this.context.coerce(body, sort),
        functionSort([variable.sort], sort),
      );
    }
    const members = sortNamed("set", new Unknown());
    const bodySort = inner.kind === "binder" ? members : sortNamed("*", BOOL, members.args[0]);
    return over(this.check({ term: inner, scope }, bodySort), members);
  }

  private match(term: Of<"match">, outer: Scope, expected?: Sort): Typed {
    const subjects = term.subjects.map((subject) => this.infer({ term: subject, scope: outer }));
    const variables: Variable[] = [];
    const arms = term.arms.map(({ patterns: written, body }, arm) => {
      if (written.length !== subjects.length)
        throw new NotationError(`expected ${subjects.length} pattern(s)`, body.at);
      const own = new Map<string, Variable>();
      const opened = written.map((pattern) => this.withVariables(pattern, own, outer));
      const scope = outer.merge([...own].map(([name, variable]) => [name, { kind: "variable", variable }] as const));
      variables.push(...own.values());
      const patterns = opened.map((pattern, i) => this.pattern({ term: pattern, scope }, subjects[i].sort));
      // No prover takes an arm that cannot be reached, so one of these names is a constructor.
      if (arm < term.arms.length - 1 && written.length > 0 && patterns.every(({ kind }) => kind === "variable"))
        throw new NotationError("this pattern holds a constructor that is not known", written[0].at);
      return { patterns, body: this.infer({ term: body, scope }, [], expected) };
    });
    const { cores, sort } = this.context.together(arms.map(({ body }) => body));
    const joined = arms.map(({ patterns }, i) => ({ patterns, body: cores[i] }));
    return {
      core: { kind: "match", subjects: subjects.map(({ core }) => core), arms: joined, variables },
      sort,
      at: term.at,
    };
  }

  /** Makes a variable of each name in a pattern that is no constructor. Each `_` gets a name of its own. */
  private withVariables(pattern: Term, own: Map<string, Variable>, scope: Scope): Term {
    const inside = (part: Term): Term => this.withVariables(part, own, scope);
    if (pattern.kind === "apply") {
      const { head, args, spelling } = pattern;
      const written = asPattern(head, scope);
      // The answers of a test such as `eq_dec` carry proofs, which have no value.
      const answer = head.kind === "name" && args.length === 1 && ["right", "left"].indexOf(head.name);
      if ((answer === 0 || answer === 1) && !scope.has(answer ? "left" : "right"))
        return builtin(String(answer === 1), pattern.at);
      return {
        ...pattern,
        head: written ?? head,
        args: withoutParameters(pattern, scope).map(inside),
        spelling: spelling && { ...spelling, args: spelling.args.map(inside) },
      };
    }
    if (pattern.kind === "list") return { ...pattern, items: pattern.items.map(inside) };
    if (pattern.kind === "typed" || pattern.kind === "scoped") return { ...pattern, term: inside(pattern.term) };
    if (pattern.kind !== "name" || pattern.spelling || isConstructor(this.context.syntax, pattern.name)) return pattern;
    if (isOwnConstant(pattern, scope)) return pattern;
    const abbreviated = asPattern(pattern, scope, 0);
    if (abbreviated) return abbreviated;
    if (/^\p{Lu}\p{L}/u.test(pattern.name)) this.context.assumeNotImported(pattern.name, scope);
    const name = pattern.name === "_" ? `hole ${pattern.at}` : pattern.name;
    own.set(name, own.get(name) ?? this.context.fresh(name, pattern.at));
    return { ...pattern, name };
  }

  private pattern(closure: Closure, sort: Sort): Core {
    const core = this.context.coerce(this.infer(closure, [], sort), sort);
    this.context.later(() => {
      const stray = subtermsOf(core).find((part) =>
        part.kind === "call" ? !part.operation.split : part.kind === "binder" || part.kind === "match",
      );
      if (stray) throw new NotationError("a pattern may hold only constructors and variables", closure.term.at);
    });
    return core;
  }
}
