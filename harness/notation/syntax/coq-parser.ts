import { bigOperator, coqBrackets } from "./coq-collections.js";
import { COQ_INFIXES, COQ_SUFFIXES, EXTENSIONAL, level, lexCoq, ORDERINGS } from "./coq-operators.js";
import type { Excerpt } from "./lexer.js";
import { type Infix, Parser } from "./parser.js";
import { coqProjection, coqRecord } from "./records.js";
import {
  type Arm,
  type Binding,
  bound,
  builtin,
  guarded,
  HOLE,
  joined,
  named,
  patternLambda,
  patternLet,
  type Term,
} from "./term.js";

const RELATION = level(70);

export class CoqParser extends Parser {
  constructor(excerpt: Excerpt) {
    super(lexCoq(excerpt), excerpt);
  }

  /** Names, bare or in groups with their sort: `b (i j : nat) {T}`. */
  bindings(): Binding[] {
    return this.repeated(() => this.bindingGroup()).flat();
  }

  /** The same, or names that share a sort without brackets: `i j : nat`. */
  openBindings(): Binding[] {
    const bindings = this.bindings();
    if (bindings.length === 0) this.fail("a name");
    return this.sorted(bindings);
  }

  bindingGroup(): Binding[] | undefined {
    if (this.peek().kind === "name") return [this.name()];
    const closing = this.accept("(") ? ")" : this.accept("{") ? "}" : undefined;
    if (!closing) return undefined;
    if (!["struct", "measure"].includes(this.peek().text)) return this.before(closing, this.sorted(this.names()));
    return this.before(closing, this.names()).slice(0, 0);
  }

  private sorted(bindings: Binding[]): Binding[] {
    const sort = this.accept(":") ? this.expression() : undefined;
    return sort ? bindings.map((binding) => ({ sort, ...binding })) : bindings;
  }

  protected infix(): Infix | undefined {
    const { kind, text } = this.peek();
    return kind === "symbol" ? COQ_INFIXES.get(text === "/" ? "%/" : text) : undefined;
  }

  protected override operation(left: Term, infix: Infix): Term {
    if (infix.power !== RELATION) return super.operation(left, infix);
    const { text, at, end } = this.next();
    // In `n=1 -> P` no term follows the digit, so it is a number.
    const joinsSign = text === "=" && this.peek().at === end && (this.startsAtom(1) || this.sees("@", 1));
    const extensional = joinsSign ? EXTENSIONAL.get(this.peek().text) : undefined;
    if (extensional) return extensional.build(left, this.next() && this.expression(infix.rightPower), at);
    const right = this.operand(infix.rightPower);
    if (ORDERINGS.has(text) && ORDERINGS.has(this.peek().text)) {
      this.deepen();
      return joined("andb", [infix.build(left, right, at), this.operation(right, this.infix() ?? infix)]);
    }
    if (this.accept(":>")) {
      const sort = this.expression(infix.rightPower);
      return infix.build({ kind: "typed", term: left, sort, at: left.at }, right, at);
    }
    if (!this.accept("%[mod")) return infix.build(left, right, at);
    const modulus = this.before("]", this.expression());
    return infix.build(builtin("modn", at, left, modulus), builtin("modn", at, right, modulus), at);
  }

  protected prefixed(): Term | undefined {
    const { at } = this.peek();
    if (this.accept("~")) return builtin("negb", at, this.expression(level(75)));
    if (this.accept("~~")) return builtin("negb", at, this.expression(level(35)));
    if (this.accept("forall")) return this.quantified("forall");
    if (this.accept("exists")) return this.quantified("exists");
    if (this.accept("exists2")) {
      const bindings = this.before(",", this.openBindings());
      return guarded("exists", bindings, this.before("&", this.expression()), this.expression());
    }
    if (this.accept("fun")) return this.lambda();
    if (this.accept("let") || this.accept("let:")) return this.local();
    if (this.accept("if")) return this.conditional(at);
    return bigOperator(this);
  }

  private quantified(binder: "forall" | "exists"): Term {
    const bindings = this.openBindings();
    const last = bindings[bindings.length - 1];
    const bounding = this.infix();
    const guard = bounding && this.written(last.at, this.operation(named(last), bounding));
    this.expect(",");
    return guarded(binder, bindings, guard, this.expression());
  }

  private lambda(): Term {
    const pattern = this.accept("'") ? this.atom() : undefined;
    const bindings = pattern ? [] : this.openBindings();
    if (!this.accept(",")) this.expect("=>");
    return pattern ? patternLambda(pattern, this.expression()) : bound("lambda", bindings, this.expression());
  }

  private local(): Term {
    const destructures = this.accept("'") || this.sees("(") || this.peek(-1).text === "let:";
    const pattern = destructures ? this.expression() : named(this.name());
    const value = this.definiens(destructures ? [] : this.bindings());
    this.expect("in");
    return patternLet(pattern, value, this.expression());
  }

  /** `[: sort] := body`, as a function of the parameters. */
  definiens(parameters: readonly Binding[]): Term {
    const sort = this.accept(":") ? this.expression() : undefined;
    this.expect(":=");
    const term = this.expression();
    return bound("lambda", parameters, sort ? { kind: "typed", term, sort, at: term.at } : term);
  }

  private conditional(at: number): Term {
    const subject = this.expression();
    const inverted = this.accept("isn't");
    const pattern = inverted || this.accept("is") ? this.expression() : undefined;
    this.expect("then");
    const branches = [this.before("else", this.expression()), this.expression()];
    if (!pattern) return builtin("if", at, subject, ...branches);
    const [matching, other] = inverted ? branches.reverse() : branches;
    const arms = [
      { patterns: [pattern], body: matching },
      { patterns: [named({ name: HOLE, at })], body: other },
    ];
    return { kind: "match", subjects: [subject], arms, at };
  }

  protected bracketed(): Term | undefined {
    const { at } = this.peek();
    if (this.accept("(")) return this.before(")", this.parenthesized());
    if (this.sees("{|")) return coqRecord(this);
    if (this.accept("@")) return named(this.name());
    if (this.accept("'I_")) {
      this.deepen();
      return builtin("ordinal", at, this.atom() ?? this.fail("a bound"));
    }
    if (!this.accept("match")) return coqBrackets(this);
    const subjects = this.before("with", this.terms(","));
    this.accept("|");
    return { kind: "match", subjects, arms: this.before("end", this.separated("|", () => this.arms()).flat()), at };
  }

  private parenthesized(): Term {
    const parts = this.separated(",", (): Term => {
      const term = this.expression();
      if (this.accept("as")) return builtin("alias", term.at, term, named(this.name()));
      return this.accept(":") ? { kind: "typed", term, sort: this.expression(), at: term.at } : term;
    });
    return parts.reduce((left, right) => builtin("pair", left.at, left, right));
  }

  private arms(): Arm[] {
    const alternatives = this.listed("|", "=>", () => this.terms(","));
    const body = this.expression();
    return alternatives.map((patterns) => ({ patterns, body }));
  }

  terms(separator: string): Term[] {
    return this.separated(separator, () => this.expression());
  }

  protected suffixed(term: Term): Term | undefined {
    if (this.sees(".(")) return coqProjection(this, term);
    if (this.accept(".-tuple")) return builtin("tuple_of", term.at, term);
    const suffix = COQ_SUFFIXES.get(this.peek().text);
    if (suffix) this.next();
    return suffix?.(term);
  }
}
