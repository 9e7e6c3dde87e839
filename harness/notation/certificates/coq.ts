// A counterexample as a Coq lemma: the statement, at the sorts that were tried, implies False.
import { argumentsOf, type Layer, type Variable } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import { guardOf } from "../sorts/sort-terms.js";
import { operandsOf, type Term } from "../syntax/term.js";
import { bracketed } from "../values/value-text.js";
import { hasLargeNatural, isComputed } from "./computable.js";
import { Proofs } from "./coq-proofs.js";
import { type Instance, looksLikeProposition, oneLine, wordsIn } from "./instance.js";
import { refuse, sortLiteral } from "./literals.js";

/** The text, unless it names a sort variable or a test of equality, which the instance does not have. */
function textAt({ statement: { written } }: Instance, term?: Pick<Term, "text">): string | undefined {
  const erased = written.layers
    .slice(0, -1)
    .flatMap(({ term: own, variable, premise }) =>
      own.kind === "binder" && !variable && !premise ? own.binding.name : [],
    );
  const isGone = (word: string): boolean =>
    erased.includes(word) || written.sortVariables.includes(word) || written.scope.get(word)?.kind === "decider";
  return term?.text === undefined || wordsIn(term.text).some(isGone) ? undefined : oneLine(term.text);
}

function binderOf(instance: Instance, variable: Variable, written?: Term): string {
  const { dialect } = instance;
  const inferred = sortLiteral(variable.sort, dialect);
  const isProposition = written ? /\bProp\W*$/.test(written.text ?? "") : looksLikeProposition(variable, dialect);
  const isBounded = written && guardOf({ name: "", at: 0, sort: written });
  const sort =
    textAt(instance, written) ??
    (isBounded ? refuse() : isProposition ? inferred.replace(/bool(\)*)$/, "Prop$1") : inferred);
  return `forall (${variable.name} : ${sort}), `;
}

const sortAt = ({ term }: Layer): Term | undefined => (term.kind === "binder" ? term.binding.sort : undefined);

/** The statement from one layer on. Sorts are written for its variables as far as its parts have texts of their own. */
function textFrom(instance: Instance, [layer, ...later]: readonly Layer[]): string | undefined {
  const { term, variable, premise } = layer;
  const rest = later.length > 0 && !operandsOf("implb", term) ? textFrom(instance, later) : undefined;
  if (rest === undefined) return textAt(instance, term);
  if (variable) return binderOf(instance, variable, sortAt(layer)) + rest;
  const own = textAt(instance, term.kind === "let" ? term.value : (sortAt(layer) ?? operandsOf("implies", term)?.[0]));
  if (term.kind === "binder" && !premise) return rest;
  if (own === undefined) return textAt(instance, term);
  return term.kind === "let" ? `let ${term.name} := ${own} in ${rest}` : `${asPremise(own)} -> ${rest}`;
}

const asPremise = (text: string): string =>
  /->|\b(forall|exists2?|let|if|fun)\b|[→↔∀∃]/.test(text) ? `(${text})` : text;

/** The variables that a name such as `commutative` binds. */
function hiddenIn({ variables, written: { layers, outer } }: Statement): Variable[] {
  const known = [...outer, ...layers.flatMap(({ variable }) => variable ?? [])];
  return [...variables.values()].filter((own) => !known.includes(own)).sort((a, b) => a.slot - b.slot);
}

export function coqCertificate(instance: Instance): string {
  const { statement, dialect, frame, terms, literalOf } = instance;
  const { name, layers, outer, assumed } = statement.written;
  if (hasLargeNatural(terms, [...statement.variables.values()], frame)) refuse();
  const proofs = new Proofs(dialect);
  const last = layers.find(({ term }) => operandsOf("implb", term)) ?? layers[layers.length - 1];
  const lastText = oneLine(last.term.text ?? layers.findLast(({ term }) => term.text)?.term.text ?? "");
  const hidden = hiddenIn(statement);
  const isDenial = /^[Ff]alse$/.test(layers[layers.length - 1].term.text ?? "");
  const inner = statement.hypotheses.filter(
    (own) => !assumed.includes(own) && !layers.some(({ premise }) => premise === own),
  );
  // Under `{in s, …}` a hidden premise may stand between two hidden variables.
  if (inner.some(({ core }) => !isComputed([core])) || (hidden.length > 1 && /\{\s*in\b/.test(lastText))) refuse();

  type Argument = { readonly value: string } | { readonly premise: NonNullable<Layer["premise"]> };
  const valueAt = (variable: Variable, sort?: Term): Argument => {
    const text = bracketed(literalOf(variable, sort));
    return { value: sort && guardOf({ name: "", at: 0, sort }) ? `ltac:(exists ${text}; reflexivity)` : text };
  };
  const all: Argument[] = [
    ...outer.map((variable) => valueAt(variable, declaredSort(statement, variable))),
    ...assumed.map((premise) => ({ premise })),
    ...layers.slice(0, layers.indexOf(last)).flatMap((layer): Argument[] => {
      if (layer.variable) return [valueAt(layer.variable, sortAt(layer))];
      return layer.premise ? [{ premise: layer.premise }] : [];
    }),
    ...hidden.map((variable) => valueAt(variable)),
  ];
  const conclusion = isDenial ? undefined : statement.conclusion;
  const mustProve = conclusion !== undefined && proofs.needsPremisesProved(conclusion, lastText);
  const given =
    all.findLastIndex((own) => mustProve || "value" in own || !proofs.isPlain(own.premise.core, own.premise.text)) + 1;
  const args = all
    .slice(0, given)
    .map((own) => ("value" in own ? own.value : proofs.ofPremise(own.premise.core, own.premise.text, frame)));
  const left = [
    ...all.slice(given),
    ...inner.map((premise) => ({ premise })),
    ...layers.slice(layers.indexOf(last)),
  ].flatMap((own) => ("premise" in own && own.premise?.core) || []);
  const context = outer.map((variable) => binderOf(instance, variable, declaredSort(statement, variable)));
  const premises = assumed.map(({ text }) => `${asPremise(textAt(instance, { text }) ?? refuse())} -> `);
  const claim = [...context, ...premises, textFrom(instance, layers) ?? refuse()]
    .join("")
    .replaceAll("), forall (", ") (");
  const finish =
    conclusion && !argumentsOf(conclusion, "false")
      ? proofs.against(conclusion, lastText, left, frame)
      : proofs.against({ kind: "value", value: false }, "", left, frame);
  const use = args.length > 0 ? `specialize (claim ${args.join(" ")}); ` : "";
  return [
    ...(proofs.usesOrder ? ["Require PeanoNat."] : []),
    `Lemma ${name}_refuted : (${claim}) -> False.`,
    `Proof. intro claim; ${use}${finish}. Qed.`,
  ].join("\n");
}

function declaredSort({ written: { scope } }: Statement, { name }: Variable): Term | undefined {
  const meaning = scope.get(name);
  return meaning?.kind === "declared" ? meaning.binding.sort : undefined;
}
