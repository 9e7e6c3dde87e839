// The tactics that settle a statement's parts at one case.
import { argumentsOf, type Call, type Core, conjunctsOf, type Frame, type Layer } from "../core.js";
import { COMPILER, compile } from "../evaluation/compile.js";
import { derive, forgetDerivations } from "../evaluation/derivations.js";
import { modesFor } from "../evaluation/relations.js";
import { relationOf } from "../evaluation/rule-plans.js";
import { freshCopy, isSort, known, type Sort, type Unknown, unify } from "../sorts/sort.js";
import { bracketed } from "../values/value-text.js";
import { extentOf, type List } from "../values/values.js";
import { invertible, isComputed, reachedFrom } from "./computable.js";
import { anyValueOf } from "./instance.js";
import { type Dialect, literal, refuse } from "./literals.js";

/** The standard library's inductive predicates on lists, by the number of their arguments. */
const LIST_PREDICATES: Readonly<Record<string, number>> = {
  NoDup: 1,
  Forall: 2,
  Exists: 2,
  Forall2: 3,
  Sorted: 2,
  StronglySorted: 2,
  LocallySorted: 2,
  HdRel: 3,
};
const RESTS_ON: Readonly<Record<string, string>> = { Sorted: "HdRel", StronglySorted: "Forall" };
const UNCOMPUTED = new RegExp(
  String.raw`\b(${Object.keys(LIST_PREDICATES).join("|")}|Permutation|Add|ForallOrdPairs|ForallPairs|incl|reflect|leqif)\b|\?= iff`,
  "g",
);
const DEEPEST_DERIVATION = 60;

/** Inductive where the standard library defines them, and hidden inside a function of the file. */
const mayBeInductive = (term: Core): boolean =>
  argumentsOf(term, "uniq", "sorted", "pairwise", "perm_eq", "all", "all2", "has") !== undefined;

const pattern = (name: string, arity: number): string => name + " _".repeat(arity);

export class Proofs {
  /** Whether an order on naturals occurs that may be `le`, which does not compute. */
  usesOrder = false;

  constructor(private readonly dialect: Dialect) {}

  /** `place` is where it computes: ` in *`, say. */
  private computation(terms: readonly Core[], text: string, place = ""): string {
    const { own, defined } = reachedFrom(terms);
    const { isMathComp } = this.dialect;
    if (!isMathComp && defined.some(mayBeInductive)) refuse();
    const hasOrder = !isMathComp && [...own, ...defined].some((term) => argumentsOf(term, "leq", "ltn", "geq", "gtn"));
    this.usesOrder ||= hasOrder;
    const unlock = /\\(sum|prod|max|big)/.test(text)
      ? `rewrite ?big_mkcond ?big_ord_recl ?big_ord0 ?unlock${place}; `
      : "";
    const order = hasOrder ? `rewrite <- ?PeanoNat.Nat.leb_le${place}; vm_compute${place}; ` : "";
    return `${unlock}vm_compute${place}; ${order}intuition congruence`;
  }

  /** The list predicate that the text applies, with those that it rests on. It may hold no other. */
  private listPredicatesIn(text: string): string[] {
    const [first, ...others] = text.match(UNCOMPUTED) ?? [];
    if (!first) return [];
    const isAlone = new RegExp(String.raw`^${first} [^()\/\\=<>]*(\(.*\)[^()\/\\=<>]*)?$`).test(
      text.replace(/\([^()]*\)/g, "x"),
    );
    if (others.length > 0 || !isAlone || !(first in LIST_PREDICATES || first === "Permutation")) refuse();
    return [first, ...(first in RESTS_ON ? [RESTS_ON[first]] : [])];
  }

  private permuted(term: Core, frame: Frame): List[] {
    const [item] = (term.kind === "call" && term.operandSort && known(term.operandSort)?.args) || [];
    const lists = (argumentsOf(term, "perm_eq") ?? refuse()).map((side) => compile(side)(frame) as List);
    if (!item || !isSort(item, "nat")) refuse();
    this.usesOrder = true;
    return lists;
  }

  /** A term that proves a true premise. */
  ofPremise(premise: Core, text: string, frame: Frame, depth = 0): string {
    if (premise.kind === "call" && relationOf(premise)) return this.derivation(premise, frame, depth);
    if (!isComputed([premise])) refuse();
    const names = this.listPredicatesIn(text);
    if (names[0] === "Exists") refuse();
    if (names[0] === "Permutation") {
      const bound = extentOf(this.permuted(premise, frame)).largest + 1;
      return `ltac:(apply (Permutation_count_occ PeanoNat.Nat.eq_dec); intro k; do ${bound} (destruct k; [reflexivity|]); reflexivity)`;
    }
    const arms = names.map((name) => `|- ${pattern(name, LIST_PREDICATES[name])} => constructor`);
    const build = arms.length > 0 ? `vm_compute; repeat match goal with ${arms.join(" | ")} end; ` : "";
    return `ltac:(${build}${this.computation([premise], text)})`;
  }

  /** Whether computation alone settles the premise, so that it can be left in the claim. */
  isPlain(premise: Core, text: string): boolean {
    return isComputed([premise]) && text.match(UNCOMPUTED) === null;
  }

  private derivation(fact: Call, frame: Frame, depth: number, sort: Sort | undefined = fact.sort): string {
    // What was only noted as derived has lost its derivation.
    forgetDerivations();
    const { mode } = modesFor(COMPILER, fact).premise(fact, new Set(), sort);
    const { plan, frame: values } =
      derive(
        mode,
        fact.args.map((argument) => compile(argument)(frame)),
      ).found[0] ?? {};
    if (
      !plan ||
      !values ||
      depth > DEEPEST_DERIVATION ||
      mode.relation.isSectional ||
      !this.dialect.scope.has(plan.rule.name)
    )
      refuse();
    const copies = new Map<Unknown, Sort>();
    const here = (own: Sort): Sort => freshCopy(own, copies);
    unify(here(plan.rule.conclusion.sort ?? mode.sort), mode.sort);
    const argumentAt = ({ term, variable, premise }: Layer): string[] => {
      if (variable) {
        const own = here(variable.sort);
        return [
          isSort(own, "->") ? "_" : bracketed(literal(own, values[variable.slot] ?? anyValueOf(own), this.dialect)),
        ];
      }
      if (!premise) return term.kind === "binder" ? ["_"] : [];
      const { core, text } = premise;
      if (core.kind !== "call" || !relationOf(core)) return [this.ofPremise(core, text, values, depth + 1)];
      return [this.derivation(core, values, depth + 1, core.sort && here(core.sort))];
    };
    const args = plan.rule.layers.slice(0, -1).flatMap(argumentAt);
    return args.length > 0 ? `(@${plan.rule.name} ${args.join(" ")})` : plan.rule.name;
  }

  /** The tactics that make a contradiction of `claim`: the false conclusion, under the premises that are `left`. */
  against(conclusion: Core, text: string, left: readonly Core[], frame: Frame): string {
    const names = this.listPredicatesIn(text.startsWith("reflect ") ? text.slice(8) : text);
    if (names[0] === "Permutation") {
      const [s, t] = this.permuted(conclusion, frame);
      const count = (items: List, x: unknown): number => items.filter((item) => item === x).length;
      const item = [...s, ...t].find((x) => count(s, x) !== count(t, x));
      return `generalize (proj1 (Permutation_count_occ PeanoNat.Nat.eq_dec _ _) claim ${item}); vm_compute; congruence`;
    }
    const facts = conjunctsOf(conclusion);
    const relations = facts.flatMap((fact) => relationOf(fact) ?? []).flatMap((own) => invertible(own) ?? refuse());
    const plain = [...facts, ...relations.flatMap(({ rules }) => rules.flatMap(({ premises }) => premises))].flatMap(
      (fact) => (fact.kind === "call" && relationOf(fact) ? fact.args : fact),
    );
    if (!isComputed(plain)) refuse();
    const patterns = [
      ...names.map((name) => pattern(name, LIST_PREDICATES[name])),
      ...relations.map(({ name }) => `context [@${name}]`),
      ...(text.startsWith("reflect ") ? ["Bool.reflect _ _"] : []),
    ];
    if (patterns.length === 0) return this.computation([...plain, ...left], text, " in claim");
    const arms = [...new Set(patterns)].map((own) => `H : ${own} |- _ => inversion_clear H`);
    return `repeat (vm_compute in *; match goal with ${arms.join(" | ")} end); ${this.computation(plain, text, " in *")}`;
  }

  needsPremisesProved(conclusion: Core, text: string): boolean {
    return !this.isPlain(conclusion, text) || /\\(sum|prod|max|big)/.test(text);
  }
}
