import { bigOperator, coqBrackets } from "./coq-collections.js";
import { COQ_INFIXES, COQ_SUFFIXES, EXTENSIONAL, level, lexCoq, ORDERINGS } from "./coq-operators.js";
import type { Excerpt } from "./lexer.js";
import { symbolsOf } from "./mixfix.js";
import { type Infix, Parser } from "./parser.js";
import { coqProjection, coqRecord } from "./records.js";
import {
  type Arm,
  applied,
  type Binding,
  bound,
  builtin,
  guarded,
  HOLE,
  joined,
  named,
  patternLambda,
  patternLet,
  recursive,
  type Term,
} from "./term.js";

const RELATION = level(70);

const typed = (term: Term, sort?: Term): Term => (sort ? { kind: "typed", term, sort, at: term.at } : term);

export class CoqParser extends Parser {
  constructor(excerpt: Excerpt) {
    super(lexCoq(excerpt, symbolsOf(excerpt.notations ?? [])), excerpt, level(9));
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
    if (["struct", "measure", "wf"].includes(this.peek().text)) return this.before(closing, this.expression()) && [];
    const bindings = this.sorted(this.names());
    const term = this.accept(":=") ? this.expression() : undefined;
    return this.before(closing, term ? bindings.map((own) => ({ ...own, value: typed(term, own.sort) })) : bindings);
  }

  private sorted(bindings: Binding[]): Binding[] {
    const sort = this.accept(":") ? this.expression() : undefined;
    return sort ? bindings.map((binding) => ({ sort, ...binding })) : bindings;
  }

  protected infix(): Infix | undefined {
    const { kind, text } = this.peek();
    return kind === "symbol" ? COQ_INFIXES.get(text) : undefined;
  }

  protected override operation(left: Term, infix: Infix): Term {
    if (infix.power !== RELATION) return super.operation(left, infix);
    const sign = this.next();
    const { text, at, end } = sign;
    // In `n=1 -> P` no term follows the digit, so it is a number.
    const joinsSign = text === "=" && this.peek().at === end && (this.startsAtom(1) || this.sees("@", 1));
    const extensional = joinsSign ? EXTENSIONAL.get(this.peek().text) : undefined;
    if (extensional) return extensional.build(left, this.next() && this.expression(infix.rightPower), at);
    if (text === "\\is" && /^an?$/.test(this.peek().text) && this.startsAtom(1)) this.next();
    const right = this.operand(infix.rightPower);
    if (text === "<=" && this.sees("?=") && this.peek(1).text === "iff") {
      const condition = this.next() && this.next() && this.expression(infix.rightPower);
      return applied(named({ name: "leqif", at }), [left, right, condition]);
    }
    if (ORDERINGS.has(text) && ORDERINGS.has(this.peek().text)) {
      this.deepen();
      return joined("andb", [this.joinedBy(sign, infix, left, right), this.operation(right, this.infix() ?? infix)]);
    }
    if (this.accept(":>")) {
      const sort = this.expression(infix.rightPower);
      return this.joinedBy(sign, infix, typed(left, sort), right);
    }
    if (!this.accept("%[mod")) return this.joinedBy(sign, infix, left, right);
    const modulus = this.before("]", this.expression());
    return infix.build(builtin("modn", at, left, modulus), builtin("modn", at, right, modulus), at);
  }

  protected prefixed(): Term | undefined {
    const { at } = this.peek();
    if (this.accept("~")) return builtin("negb", at, this.expression(level(75)));
    if (this.accept("~~")) return builtin("negb", at, this.expression(level(35)));
    if (this.accept("-")) return builtin("oppz", at, this.expression(level(35)));
    if (this.accept("fix")) return this.fixpoint()[1];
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
    const bindings = pattern ? [] : this.sees("=>") ? [{ name: HOLE, at: this.peek().at }] : this.openBindings();
    if (!this.accept(",")) this.expect("=>");
    return pattern ? patternLambda(pattern, this.expression()) : bound("lambda", bindings, this.expression());
  }

  private fixpoint(): [Binding, Term] {
    const self = this.name();
    return [self, recursive(self, this.definiens(this.bindings()))];
  }

  private local(): Term {
    if (this.accept("fix")) {
      const [self, value] = this.before("in", this.fixpoint());
      return patternLet(named(self), value, this.expression());
    }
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
    if (this.peek().text === "Eval") while (!this.accept("in")) if (this.next().kind === "end") this.fail('"in"');
    return bound("lambda", parameters, typed(this.expression(), sort));
  }

  /** `as x in T return U` only helps Coq to find the sorts. */
  private annotation(): void {
    for (const word of ["as", "in", "return"]) if (this.accept(word)) this.expression();
  }

  private conditional(at: number): Term {
    const subject = this.expression();
    const inverted = this.accept("isn't");
    const pattern = inverted || this.accept("is") ? this.expression() : undefined;
    this.annotation();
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
    if (this.accept("(")) return this.before(")", this.section() ?? this.parenthesized());
    if (this.sees("%", 1) && this.peek(2).text === "O") return this.section(true);
    if (this.sees("{|")) return coqRecord(this);
    if (this.accept("@")) return named(this.name());
    if (this.sees("'") && this.peek(1).text === "C" && this.sees("(", 2)) {
      for (const _ of "'C(") this.next();
      return builtin("binomial", at, this.before(",", this.expression()), this.before(")", this.expression()));
    }
    if (this.accept("`|")) return builtin("absz", at, this.before("|", this.expression()));
    if (this.accept("'I_")) {
      this.deepen();
      return builtin("ordinal", at, this.atom() ?? this.fail("a bound"));
    }
    if (!this.accept("match")) return coqBrackets(this);
    const subjects = this.listed(",", "with", () => {
      const subject = this.expression();
      this.annotation();
      return subject;
    });
    this.accept("|");
    return { kind: "match", subjects, arms: this.before("end", this.separated("|", () => this.arms()).flat()), at };
  }

  /** MathComp's `(< y)`, which is `fun x => x < y`, and `<%O`, which `isWhole`. */
  private section(isWhole = false): Term | undefined {
    const infix = ORDERINGS.has(this.peek().text) && isWhole === this.sees("%", 1) ? this.infix() : undefined;
    if (!infix) return undefined;
    const { at } = this.next();
    const [x, y] = ["x°", "y°"].map((name) => ({ name, at }));
    if (!isWhole) return bound("lambda", [x], infix.build(named(x), this.expression(infix.rightPower), at));
    return this.next() && this.next() && bound("lambda", [x, y], infix.build(named(x), named(y), at));
  }

  private parenthesized(): Term {
    // `(A := nat)` passes a sort by its name, and sorts are no arguments.
    if (this.sees(":=", 1) && /^[A-Z]/.test(this.peek().text)) this.before(":=", this.name());
    const parts = this.separated(",", () => typed(this.aliased(), this.accept(":") ? this.expression() : undefined));
    if (parts.length === 1 && this.sees("|")) return builtin("dvdn", this.next().at, parts[0], this.expression());
    return parts.reduce((left, right) => builtin("pair", left.at, left, right));
  }

  private aliased(): Term {
    const term = this.expression();
    return this.accept("as") ? builtin("alias", term.at, term, named(this.name())) : term;
  }

  private arms(): Arm[] {
    const alternatives = this.listed("|", "=>", () => this.separated(",", () => this.aliased()));
    const body = this.expression();
    return alternatives.map((patterns) => ({ patterns, body }));
  }

  terms(separator: string): Term[] {
    return this.separated(separator, () => this.expression());
  }

  protected suffixed(term: Term): Term | undefined {
    if (this.sees(".(")) return coqProjection(this, term);
    if (this.accept(".-tuple")) return builtin("tuple_of", term.at, term);
    if (this.accept("%")) return { kind: "scoped", term, delimiter: this.name().name, at: term.at };
    const suffix = COQ_SUFFIXES.get(this.peek().text);
    return suffix && { ...suffix(term), spelling: { key: `_ ${this.next().text}`, args: [term] } };
  }
}
