import { bigOperator, listForm, multisetForm, setForm, updated } from "./isabelle-collections.js";
import { BODY, ISABELLE_INFIXES, lexIsabelle } from "./isabelle-operators.js";
import type { Excerpt, Token } from "./lexer.js";
import { symbolsOf } from "./mixfix.js";
import { type Infix, Parser } from "./parser.js";
import { isabelleRecord, isabelleUpdate } from "./records.js";
import type { Term } from "./term.js";
import {
  applied,
  type Binding,
  bound,
  builtin,
  guarded,
  joined,
  named,
  numeral,
  patternLambda,
  patternLet,
} from "./term.js";

const RELATION = 50;
/** A sort variable stands for the naturals where they belong to its classes, and otherwise for the integers. */
export const CLASS_OF_NATURALS =
  /^(type|equal|ord|bot|order_bot|(pre|lin|well)?order|zero|one|plus|minus|times|power|numeral|zero_neq_one|(?!.*(group|field|complete|[^i]ring|^ring|idom_|_idom|^idom))\w*(monoid_(add|mult|diff)|semiring(_[01]|_char_0)?|semidom)|\w*semigroup_(add|mult))$/;
const CLASS_OF_INTEGERS = /^(uminus|abs|\w*group_add(_abs)?|(comm_|ordered_|linordered_)?(ring(_1)?|idom))$/;

export class IsabelleParser extends Parser {
  /** Set where `|` separates, as in `case` and `{e | x. P}`, and so cannot mean "or". */
  private barSeparates = false;
  private isInBars = false;

  constructor(excerpt: Excerpt) {
    super(lexIsabelle(excerpt, symbolsOf(excerpt.notations ?? [])), excerpt, 1000);
  }

  /** An expression, with its sort if one is given. */
  term(barSeparates = false, least = 0): Term {
    const outer = this.barSeparates;
    this.barSeparates = barSeparates;
    const term = this.expression(least);
    this.barSeparates = outer;
    return this.accept("::") ? { kind: "typed", term, sort: this.sort(), at: term.at } : term;
  }

  sort(): Term {
    this.deepen();
    const left = this.separated("+", () => this.productSort()).reduceRight((sum, part) =>
      builtin("addn", part.at, part, sum),
    );
    if (this.accept("⇀"))
      return builtin("implies", left.at, left, applied(named({ name: "option", at: left.at }), [this.sort()]));
    return this.accept("⇒") ? builtin("implies", left.at, left, this.sort()) : left;
  }

  private productSort(): Term {
    const listed = this.accept("(") ? this.listed(",", ")", () => this.sort()) : [named(this.name())];
    const written = listed.length > 1 ? applied(named(this.name()), listed) : listed[0];
    const base = this.accept("::") ? this.classified(written) : written;
    const left = this.names().reduce((of, name) => applied(named(name), [of]), base);
    return this.accept("×") || this.accept("*") ? builtin("muln", left.at, left, this.productSort()) : left;
  }

  private classified(variable: Term): Term {
    const known = new RegExp(`${CLASS_OF_NATURALS.source}|${CLASS_OF_INTEGERS.source}`);
    const read = (): string =>
      known.test(this.peek().text) ? this.next().text : this.fail("a class of orders or of whole numbers");
    const classes = this.accept("{") ? this.listed(",", "}", read) : [read()];
    if (classes.every((name) => CLASS_OF_NATURALS.test(name))) return variable;
    if (classes.some((name) => /bot|wellorder|canonically/.test(name)))
      this.fail("classes that the naturals or the integers have");
    return builtin("alias", variable.at, variable, named({ name: "int", at: variable.at }));
  }

  bindings(): Binding[] {
    const bindings = this.repeated((): Binding | undefined => {
      if (this.accept("(")) return { ...this.before("::", this.name()), sort: this.before(")", this.sort()) };
      if (this.peek().kind !== "name") return undefined;
      return { ...this.name(), sort: this.accept("::") ? this.sort() : undefined };
    });
    return bindings.length > 0 ? bindings : this.fail("a name");
  }

  protected infix(): Infix | undefined {
    const { kind, text } = this.peek();
    return kind === "symbol" && !(text === "|" && this.barSeparates) ? ISABELLE_INFIXES.get(text) : undefined;
  }

  protected prefixed(): Term | undefined {
    const { at } = this.peek();
    if (this.accept("¬")) return builtin("negb", at, this.expression(40));
    if (this.accept("-")) return builtin("oppz", at, this.expression(81));
    if (this.accept("⋀")) return bound("forall", this.before(".", this.bindings()), this.expression());
    if (this.accept("∀") || this.accept("!")) return this.quantified("forall");
    if (this.accept("∃"))
      return this.accept("!") ? builtin("is_singleton", at, this.witnesses()) : this.quantified("exists");
    if (this.accept("∄")) return builtin("negb", at, this.quantified("exists"));
    if (this.accept("LEAST")) return builtin("Least", at, this.lambda());
    if (this.accept("GREATEST")) return builtin("Max", at, this.witnesses());
    if (this.accept("THE") || this.accept("SOME")) return builtin("the_elem", at, this.witnesses());
    if (this.accept("λ")) return this.lambda();
    if (this.accept("let")) return this.local();
    if (this.accept("case")) return this.cases(at);
    if (this.accept("if")) {
      const parts = ["then", "else"].map((word) => this.before(word, this.term()));
      return builtin("if", at, ...parts, this.expression(BODY));
    }
    if (!this.accept("⟦")) return bigOperator(this);
    const premises = this.listed(";", "⟧", () => this.term());
    this.expect("⟹");
    return joined("implies", [...premises, this.expression(1)]);
  }

  /** Variables up to the dot, with the bound of the last one if it has any: `i < n.` */
  boundedBindings(): { readonly bindings: Binding[]; readonly guard?: Term } {
    const bindings = this.bindings();
    const last = bindings[bindings.length - 1];
    const relation = this.infix();
    const guard =
      relation?.power === RELATION ? this.written(last.at, this.operation(named(last), relation)) : undefined;
    return this.before(".", { bindings, guard });
  }

  private quantified(binder: "forall" | "exists"): Term {
    if (this.sees("(") && !this.sees("::", 2)) {
      const pattern = this.before("∈", this.atom() ?? this.fail("a pattern"));
      const members = builtin("sorted_list_of_set", pattern.at, this.before(".", this.term()));
      return builtin(
        binder === "forall" ? "all" : "has",
        pattern.at,
        patternLambda(pattern, this.expression(BODY)),
        members,
      );
    }
    const { bindings, guard } = this.boundedBindings();
    return guarded(binder, bindings, guard, this.expression(BODY));
  }

  /** `x. P`, as the set of such `x`. */
  private witnesses(): Term {
    const { bindings, guard } = this.boundedBindings();
    const condition = joined("andb", [...(guard ? [guard] : []), this.expression(BODY)]);
    return bound("collect", bindings, joined("pair", [condition, ...bindings.map(named)]));
  }

  private lambda(): Term {
    const parameters = this.repeated((): Term | undefined => {
      const term = this.atom();
      return term && this.accept("::") ? { kind: "typed", term, sort: this.sort(), at: term.at } : term;
    });
    if (parameters.length === 0) this.fail("a name");
    this.expect(".");
    return parameters.reduceRight((body, pattern) => patternLambda(pattern, body), this.expression(3));
  }

  private local(): Term {
    const equation = (): [Term, Term] => [this.before("=", this.expression(RELATION + 1)), this.term()];
    const equations = this.before("in", this.separated(";", equation));
    return equations.reduceRight((body, [pattern, value]) => patternLet(pattern, value, body), this.expression(BODY));
  }

  private cases(at: number): Term {
    const subjects = [this.before("of", this.term())];
    const arms = this.separated("|", () => ({
      patterns: [this.before("⇒", this.term())],
      body: this.term(true, BODY),
    }));
    return { kind: "match", subjects, arms, at };
  }

  /** A string is the list of its characters. */
  protected override atom(): Term | undefined {
    const isCharacter = this.acceptWord("CHR");
    const { text, at } = this.peek();
    if (!text.startsWith("''")) return super.atom();
    const items = [...this.next().text.slice(2, -2)].map((letter) =>
      builtin("char_of", at, numeral(letter.charCodeAt(0), at)),
    );
    return isCharacter && items.length === 1 ? items[0] : { kind: "list", items, at };
  }

  protected bracketed(): Term | undefined {
    const { at } = this.peek();
    if (this.seesUpdate("[", ["↦"]) && this.next())
      return this.before("]", updated(this, named({ name: "Map.empty", at })));
    if (this.accept("[")) return this.before("]", listForm(this, at));
    if (this.accept("{#")) return multisetForm(this, at);
    if (this.accept("{")) return this.before("}", setForm(this, at));
    if (this.sees("¦") && !this.isInBars) return this.magnitude();
    if (!this.accept("(")) return isabelleRecord(this, () => this.term());
    if (this.accept(")")) return builtin("tt", at);
    const section = this.sees(")", 1) ? this.infix() : undefined;
    const sign = this.peek();
    const part = (): Term => this.term();
    if (!section) return joined("pair", this.listed(",", ")", part));
    const [x, y] = ["x°", "y°"].map((name) => ({ name, at: this.next().at }));
    return bound("lambda", [x, y], this.joinedBy(sign, section, named(x), named(y)));
  }

  private magnitude(): Term {
    const { at } = this.next();
    this.isInBars = true;
    const term = this.before("¦", this.term());
    this.isInBars = false;
    return builtin("Z.abs", at, term);
  }

  protected override spelt({ text }: Token): string {
    return text;
  }

  protected suffixed(term: Term): Term | undefined {
    if (this.seesUpdate("(") && this.next()) return this.before(")", updated(this, term));
    if (!this.seesUpdate("[", [":="])) return isabelleUpdate(this, term, () => this.term());
    const { at } = this.next();
    const updates = this.listed(",", "]", () => [this.before(":=", this.term()), this.term()]);
    return updates.reduce((list, update) => builtin("list_update", at, list, ...update), term);
  }

  /** Tells `xs[i := x]` from a function applied to a list. */
  private seesUpdate(opening: string, signs = [":=", "↦"]): boolean {
    if (!this.sees(opening)) return false;
    const count = (ahead: number, ...symbols: string[]): number =>
      Number(symbols.some((symbol) => this.sees(symbol, ahead)));
    for (let ahead = 1, depth = 1; depth > 0 && this.peek(ahead).kind !== "end"; ahead++) {
      if (depth === 1 && count(ahead, ...signs)) return true;
      depth += count(ahead, "[", "(", "⦇") - count(ahead, "]", ")", "⦈");
    }
    return false;
  }
}
