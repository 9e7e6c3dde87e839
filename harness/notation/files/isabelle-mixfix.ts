// Isabelle's syntax annotations, such as `(infixl "+" 65)` and `("⟨_,/ _⟩" [0, 0] 100)`.
import type { Meaning } from "../elaboration/scope.js";
import { attempt, NotationError } from "../notation-error.js";
import { ISABELLE_INFIXES, lexIsabelle } from "../syntax/isabelle-operators.js";
import { whole } from "../syntax/lexer.js";
import { keyOf, type Mixfix } from "../syntax/mixfix.js";
import { named } from "../syntax/term.js";
import type { Word, Words } from "./isabelle-words.js";
import type { SourceFile } from "./source-file.js";

const ATOMIC = 1000;
const MARKUP = /(‹|\\<open>)((?!‹|\\<open>)[\s\S])*?(›|\\<close>)/g;

/** The usual spelling of a symbol that the grammar has. */
function usualSpelling(symbol: string): string | undefined {
  const tokens = attempt(() => lexIsabelle(whole(symbol)));
  return !(tokens instanceof NotationError) && tokens.length === 2 && tokens[0].kind === "symbol"
    ? tokens[0].text
    : undefined;
}

/** The symbols of a template, with 0 for each operand. Brackets and slashes only guide the printer. */
function partsOf({ text, from, to }: Word): (string | number)[] {
  const plain = text.slice(from, to).replace(MARKUP, "").replace(MARKUP, "");
  const pieces = plain.match(/\(\d*|[)/\s]|_|(?:\\<\^?\w+>|'[\s\S]|[^()/\s_])+/g) ?? [];
  return pieces.flatMap((piece): (string | number)[] => {
    const symbol = piece.replace(/'([\s\S])/g, "$1").trim();
    return piece === "_" ? [0] : /^[()/\s]/.test(piece) || !symbol ? [] : [usualSpelling(symbol) ?? symbol];
  });
}

/** Reads the annotation that comes next, if one does. */
export function mixfixIn(words: Words): Mixfix | undefined {
  const fixity = words.peek(1)?.word ?? "-";
  if (words.peek()?.word !== "(" || words.peek(2)?.word === ":" || !/^(infix[lr]?|binder|)$/.test(fixity))
    return undefined;
  const inside: Word[] = [];
  for (let word = words.next(); word && word.word !== ")"; word = words.next()) inside.push(word);
  const template = inside.find(({ word }) => word === "");
  const numbers = inside.filter(({ word }) => /^\d+$/.test(word)).map(({ word }) => Number(word));
  const written = template ? partsOf(template) : [];
  const listed = inside.some(({ word }) => word === "[")
    ? numbers.splice(0, written.filter((part) => part === 0).length)
    : [];
  const [power = ATOMIC] = numbers;
  const parts = fixity.startsWith("infix")
    ? [power + Number(fixity !== "infixl"), ...written, power + Number(fixity !== "infixr")]
    : written.map((part) => (part === 0 ? (listed.shift() ?? 0) : part));
  return parts.some((part) => typeof part === "string") ? { key: keyOf(parts), parts, power } : undefined;
}

/** Gives a constant its notation. `isLate` is for one that is used inside the constant's own definition. */
export function declareMixfix(file: SourceFile, name: string, rule: Mixfix | undefined, isLate = false): void {
  if (!rule) return;
  const { key, parts, power } = rule;
  const latest: Meaning = {
    kind: "abbreviation",
    parameters: [],
    term: named({ name, at: 0 }),
    scope: isLate ? undefined : file.scope,
  };
  const isInGrammar = parts.length === 3 && ISABELLE_INFIXES.get(String(parts[1]))?.power === power;
  file.notate({ key, latest, rule: isInGrammar ? undefined : rule });
}

/** For the annotations of what cannot be read. `onlyNew` leaves those be that have none but the grammar's symbols. */
export function refuseMixfixes(file: SourceFile, words: Words, onlyNew = false): void {
  while (words.peek()) {
    const rule = mixfixIn(words);
    if (!rule) words.next();
    if (!rule || (onlyNew && rule.parts.every((part) => typeof part === "number" || usualSpelling(part)))) continue;
    file.notate({ key: rule.key, rule, latest: { kind: "unreadable", reason: "is a notation that cannot be read" } });
  }
}

/** The constructors or predicates of a declaration that have an annotation. */
export function annotatedIn(words: Words): [string, Mixfix][] {
  const found: [string, Mixfix][] = [];
  let name: string | undefined;
  for (let before = "and"; words.peek() && before !== "where"; ) {
    const rule = mixfixIn(words);
    if (rule && name) found.push([name, rule]);
    if (rule) continue;
    const word = words.next()?.word ?? "";
    if (["and", "=", "|"].includes(before)) name = words.peek()?.word === ":" ? words.peek(1)?.word : word;
    before = word;
  }
  return found;
}
