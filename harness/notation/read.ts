// From text to statements: one typed on the command line, or all those of a file.
import { basename, extname, resolve } from "node:path";
import { plainTypography, readTextFile } from "../support/files/read-text.js";
import { InputError } from "../support/input-error.js";
import { fromPlace } from "./elaboration/clashes.js";
import { EMPTY_SCOPE, type Scope } from "./elaboration/scope.js";
import { instancesOf, type Statement } from "./elaboration/statement.js";
import { readCoq } from "./files/coq-file.js";
import { PREFIX, STATEMENTS, withoutCoqComments } from "./files/coq-sentences.js";
import { findCoqImport, findIsabelleImport } from "./files/find-import.js";
import { HOL_LIBRARY } from "./files/hol-library.js";
import { libraryByLook, MATHCOMP_SCOPE, STDLIB_SCOPE } from "./files/imports.js";
import { readIsabelle } from "./files/isabelle-file.js";
import { looksLikeLean, refuseLean } from "./files/lean.js";
import { SourceFile } from "./files/source-file.js";
import { LARGEST_SOURCE_FILE, LONGEST_STATEMENT, MOST_IMPORTS } from "./limits.js";
import { attempt, NotationError, pointedAt, positionIn } from "./notation-error.js";
import { withoutComments } from "./syntax/lexer.js";
import { parseTerm, syntaxesByLook } from "./syntax/parse.js";
import type { Syntax } from "./syntax/term.js";

const COMMAND: Readonly<Record<Syntax, RegExp>> = {
  coq: new RegExp(
    String.raw`^\s*${PREFIX}(${STATEMENTS}|Goal|Section|Variables?|Definition|Fixpoint|From|Require|Inductive|Record|Open|Notation)\s`,
  ),
  isabelle:
    /^\s*((lemma|theorem|corollary|proposition|theory|definition|fun|primrec|abbreviation|context)\s[\s\S]*("|‹|\\<open>))/,
};
const HEADLESS_ISABELLE = /^\s*(assumes\s|shows\s|fixes\s|"|‹|\\<open>)/;

/** A Coq file binds its variables. A long name that it does not is more likely a constant from a file that it imports. */
const isShort = (name: string): boolean => /^(\p{L}{1,2}[\d']*|low|high)$/u.test(name);

function readIn(syntax: Syntax, text: string, scope: Scope): readonly Statement[] {
  const bare = syntax === "coq" ? withoutCoqComments(text) : withoutComments(text);
  const isHeadless = syntax === "isabelle" && HEADLESS_ISABELLE.test(bare);
  if (!isHeadless && !COMMAND[syntax].test(bare)) {
    const term = parseTerm(syntax, bare);
    return instancesOf({ syntax, term, scope, assumptions: [], allowsFree: () => true });
  }
  const file = new SourceFile(syntax, () => true);
  const [first, second] = (syntax === "coq" ? readCoq(file, text, scope) : readIsabelle(file, text, isHeadless)).found;
  if (!first) throw new NotationError("expected a lemma or theorem", text.length);
  if (second) throw new NotationError("this is a second statement; check several with --file", second.at);
  const instances = first.read();
  if (instances instanceof NotationError) throw instances;
  return instances;
}

const RIVAL_NAMES = /\b(nth|last|hd|find|repeat|seq|pred|prefix|suffix)\b/;

/** Where a Coq statement may be written for either library, it is refuted only if it is false in both. */
function readAs(syntax: Syntax, text: string): readonly Statement[] {
  if (syntax === "isabelle" || !RIVAL_NAMES.test(text)) return readIn(syntax, text, EMPTY_SCOPE);
  const library = libraryByLook(text);
  const [standard, spec, own] = [STDLIB_SCOPE, EMPTY_SCOPE, MATHCOMP_SCOPE].map((scope) =>
    attempt(() => readIn(syntax, text, scope)),
  );
  const mathComp = spec instanceof NotationError ? own : spec;
  if (!(mathComp instanceof NotationError) && (library === "mathcomp" || standard instanceof NotationError))
    return mathComp;
  if (standard instanceof NotationError) throw library === "stdlib" ? standard : spec;
  if (library === "stdlib" || mathComp instanceof NotationError) return standard;
  const note = "it is read with Coq's standard library; with MathComp's order of arguments it is false";
  const otherReading = standard.map((instance) => ({ ...instance, notes: [...instance.notes, note] }));
  return mathComp.map((instance) => ({ ...instance, otherReading }));
}

/** Where the syntax is not given and the likelier one fails, the other is tried; the likelier one's fault is reported. */
export function readStatement(written: string, syntax?: Syntax): readonly Statement[] {
  if (written.length > LONGEST_STATEMENT)
    throw new InputError(`the statement is longer than the limit of ${LONGEST_STATEMENT} characters`);
  const text = plainTypography(written).replace(/\r\n?/g, "\n");
  if (looksLikeLean(text) && !syntax) refuseLean("this statement");
  const faults: NotationError[] = [];
  for (const candidate of syntax ? [syntax] : syntaxesByLook(text)) {
    const read = attempt(() => readAs(candidate, text));
    if (!(read instanceof NotationError)) return read;
    faults.push(read);
  }
  throw new InputError(pointedAt(text, faults[0]));
}

export interface FileStatement {
  readonly name: string;
  readonly line: number;
  /** Its instances, or why it cannot be read. */
  readonly read: readonly Statement[] | string;
}

const SYNTAX_OF_EXTENSION: ReadonlyMap<string, Syntax> = new Map([
  [".v", "coq"],
  [".thy", "isabelle"],
]);

export const textOf = (path: string): string => plainTypography(readTextFile(path, LARGEST_SOURCE_FILE, true));

/** `imported` has what each file gives that has been read. A file that imports itself gets nothing. */
function readFile(
  syntax: Syntax,
  path: string,
  text: string,
  imported = new Map<string, Scope | undefined>(),
): SourceFile {
  function follow(name: string, root?: string): Scope | undefined {
    const known = HOL_LIBRARY.get(name);
    if (known && !imported.has(name))
      imported.set(name, readIsabelle(new SourceFile(syntax, () => false), known).exports);
    if (known) return imported.get(name);
    try {
      const found = syntax === "coq" ? findCoqImport(path, name, root) : findIsabelleImport(path, name);
      if (!found || imported.has(found) || imported.size > MOST_IMPORTS) return imported.get(found ?? "");
      imported.set(found, fromPlace(readFile(syntax, found, textOf(found), imported).exports, basename(found)));
      return imported.get(found);
    } catch (error) {
      // It then counts as an import that was not read.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
  imported.set(resolve(path), undefined);
  if (syntax === "isabelle") return readIsabelle(new SourceFile(syntax, () => true, follow), text);
  const library = libraryByLook(withoutCoqComments(text)) === "stdlib" ? STDLIB_SCOPE : EMPTY_SCOPE;
  return readCoq(new SourceFile(syntax, isShort, follow), text, library);
}

/** Each statement is read when it is first asked for. */
export function statementsIn(path: string, text: string, given?: Syntax): FileStatement[] {
  const extension = extname(path).toLowerCase();
  if (extension === ".lean" || (!given && !SYNTAX_OF_EXTENSION.has(extension) && looksLikeLean(text))) refuseLean(path);
  const syntax = given ?? SYNTAX_OF_EXTENSION.get(extension) ?? syntaxesByLook(text)[0];
  const found = attempt(() => readFile(syntax, path, text).found);
  if (found instanceof NotationError) throw new InputError(`${path}, ${pointedAt(text, found)}`);
  if (found.length === 0)
    throw new InputError(`${path} holds no lemma or theorem in ${syntax === "coq" ? "Coq" : "Isabelle"} notation`);
  let line = 1;
  return found.map(({ name, at, read }, i) => {
    line += text.slice(found[i - 1]?.at ?? 0, at).split("\n").length - 1;
    return {
      name,
      line,
      get read(): FileStatement["read"] {
        const instances = read();
        if (!(instances instanceof NotationError)) return instances;
        // A fault inside a notation or a hypothesis may lie in another file.
        const isOwn = instances.at >= at && instances.at < (found[i + 1]?.at ?? text.length + 1);
        const fault = positionIn(text, isOwn ? instances.at : at);
        return `line ${fault.line}, column ${fault.column}: ${instances.message}`;
      },
    };
  });
}

export const readStatementFile = (path: string, given?: Syntax): FileStatement[] =>
  statementsIn(path, textOf(path), given);
