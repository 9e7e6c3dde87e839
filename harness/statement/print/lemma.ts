// A formula as a whole lemma of a Coq or Isabelle file.
import type { Syntax } from "../../notation/syntax/term.js";
import type { Formula } from "../formula.js";
import { subterms } from "../terms/term.js";
import { NOTATIONS } from "./notations.js";
import { SortWriter } from "./sorts.js";
import { ATOM, Writer } from "./writer.js";

/** Tighter than `->`, so that a hypothesis which is itself an implication gets brackets. */
const COQ_HYPOTHESIS = 102;
const WIDTH = 100;

const identifier = (text: string): string => text.replace(/[^\p{L}\d_']/gu, "_").replace(/^(?!\p{L})/u, "x");

/** As many words to a line as fit. */
function filled(first: string, words: readonly string[], indent: string): string[] {
  const lines = [first];
  for (const next of words) {
    if (`${lines.at(-1)} ${next}`.length > WIDTH) lines.push(indent + next);
    else lines[lines.length - 1] += ` ${next}`;
  }
  return lines;
}

function coqLemma(name: string, formula: Formula, writer: Writer, groups: Groups, sorts: SortWriter): string[] {
  const binders = groups.map(([names, sort]) => `(${names} : ${sort})`);
  const universes = sorts.variables.length > 0 ? [`(${sorts.variables.join(" ")} : eqType)`] : [];
  const premises = formula.premises.map((premise) =>
    premise.kind === "definition"
      ? `  let ${writer.at(ATOM, premise.variable)} := ${writer.at(0, premise.term)} in`
      : `  ${writer.proposition(COQ_HYPOTHESIS, premise.term)} ->  (* ${identifier(premise.name)} *)`,
  );
  const head = filled(`Lemma ${name}`, [...universes, ...binders, ":"], "    ");
  return [...head, ...premises, `  ${writer.proposition(0, formula.conclusion)}.`];
}

function isabelleLemma(name: string, { premises, conclusion }: Formula, writer: Writer, groups: Groups): string[] {
  const fixed = groups.map(([names, sort], i) => `${i === 0 ? "fixes" : "and"} ${names} :: "${sort}"`);
  const elements = premises.map((premise, i) => {
    const keyword = premise.kind === "definition" ? "defines" : "assumes";
    const opening = premises[i - 1]?.kind === premise.kind ? "    and" : keyword;
    return premise.kind === "definition"
      ? `  ${opening} "${writer.at(ATOM, premise.variable)} ≡ ${writer.at(3, premise.term)}"`
      : `  ${opening} ${label(premise.name)}: "${writer.at(0, premise.term)}"`;
  });
  const fixes = fixed.length > 0 ? filled(" ", fixed, "    ") : [];
  return [`lemma ${label(name)}:`, ...fixes, ...elements, `  shows "${writer.at(0, conclusion)}"`];
}

const ISAR =
  /^(lemma|theorem|fixes|assumes|defines|shows|obtains|and|if|for|is|in|where|begin|end|fun|next|from|with)$/;

const label = (name: string): string => identifier(name).replace(ISAR, "$&_");

/** Neighbours of one sort, with that sort. */
type Groups = [names: string, sort: string][];

export function lemmaText(name: string, formula: Formula, syntax: Syntax): string {
  const terms = [...formula.premises.map(({ term }) => term), formula.conclusion].flatMap(subterms);
  const defined = formula.premises.flatMap((premise) => (premise.kind === "definition" ? [premise.variable] : []));
  let writer = [...formula.variables, ...defined].reduce(
    (outer, each) => outer.introducing(each, terms, each.head === "alpha" ? "α" : each.head),
    new Writer(NOTATIONS[syntax], new Map()),
  );
  const variables = terms.filter(({ kind }) => kind === "variable").map(({ head }) => head);
  const sorts = new SortWriter(syntax, variables);
  const groups: Groups = [];
  for (const each of formula.variables) {
    const [last, own, sort] = [groups.at(-1), writer.at(ATOM, each), sorts.text(each.sort)];
    if (last?.[1] === sort) last[0] += ` ${own}`;
    else groups.push([own, sort]);
  }
  // Coq cannot tell the sort of an empty list that meets no variable.
  for (const empty of syntax === "coq" ? terms.filter((term) => term.is("nil")) : []) {
    const [known, sort] = [sorts.variables.length, sorts.text(empty.sort)];
    if (sorts.variables.length > known) writer = writer.calling(empty, `([::] : ${sort})`);
  }
  const write = syntax === "coq" ? coqLemma : isabelleLemma;
  return write(identifier(name), formula, writer, groups, sorts).join("\n");
}
