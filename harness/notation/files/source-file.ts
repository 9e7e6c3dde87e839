// What the readers of Coq and Isabelle files share: nested blocks, their variables, hypotheses and definitions.
import { definitions } from "../../../spec/definitions.js";
import { erasedBy, namesHypothesis } from "../elaboration/context.js";
import { define, type SourceDefinition } from "../elaboration/define.js";
import { isSortTerm } from "../elaboration/erased-arguments.js";
import { notationKey } from "../elaboration/notation-scopes.js";
import {
  type Declared,
  EMPTY_SCOPE,
  type Meaning,
  type Scope,
  standingFor,
  UNREAD_IMPORT,
} from "../elaboration/scope.js";
import { type Assumption, assumption, instancesOf, type Statement } from "../elaboration/statement.js";
import { globalNamed, isBorrowed, specNamed } from "../library/index.js";
import { attempt, NotationError, withinLimits } from "../notation-error.js";
import { guardOf } from "../sorts/sort-terms.js";
import type { Mixfix } from "../syntax/mixfix.js";
import { applied, type Binding, named, type Syntax, type Term } from "../syntax/term.js";
import { isFamiliar } from "./imports.js";

/** A statement of a file. */
export interface Found {
  readonly name: string;
  readonly at: number;
  /** Its instances, or why it cannot be read. */
  readonly read: () => readonly Statement[] | NotationError;
}

type Notation = Extract<Meaning, { kind: "notation" }>;

export interface Block {
  readonly scope: Scope;
  readonly assumptions: readonly Assumption[];
  /** Why no statement here can be read. */
  readonly obstacle?: string;
  readonly notations: readonly Notation[];
}

/** Reads a text of the file, unless something in its block may give it another meaning. */
function parsedIn<T>({ obstacle, notations }: Block, text: string, at: number, parse: () => T): T {
  if (obstacle) throw new NotationError(obstacle, at);
  const words = new Set(text.match(/[\p{L}\d_']+/gu));
  const occurs = (symbol: string): boolean =>
    /^[\p{L}\d_]+$/u.test(symbol) ? words.has(symbol) : text.includes(symbol);
  const used = notations.find(({ refused }) => refused?.every(occurs));
  if (used) throw new NotationError(`the file gives "${used.key}" a meaning that cannot be read`, at);
  return withinLimits(at, parse);
}

const standingIn = (owner: string, name: string): Record<"notes" | "caveats", string[]> => ({
  notes: [`the ${owner}'s ${name} stands in for the file's, which cannot be read`],
  caveats: [`the file's own ${name} may differ from the ${owner}'s`],
});

export class SourceFile {
  readonly found: Found[] = [];
  /** Whether what is bound now stays inside its module or file. */
  isLocal = false;
  private block: Block = { scope: EMPTY_SCOPE, assumptions: [], notations: [] };
  private readonly enclosing: Block[] = [];
  /** The meanings that outlive their section. */
  private readonly exported = new Set<Meaning>();
  private readonly local = new Set<Meaning>();

  constructor(
    private readonly syntax: Syntax,
    private readonly allowsFree: (name: string) => boolean,
    /** The names that an import gives, if its file can be found. */
    readonly follow: (path: string, root?: string) => Scope | undefined = () => undefined,
  ) {}

  get scope(): Scope {
    return this.block.scope;
  }

  /** What a file that imports this one gets. */
  get exports(): Scope {
    return this.scope.filter((meaning) => !this.local.has(meaning));
  }

  /** The rules that the file has added to the grammar, longest first. */
  get notations(): Mixfix[] {
    return this.block.notations.flatMap(({ rule }) => rule ?? []).sort((a, b) => b.parts.length - a.parts.length);
  }

  open(): void {
    this.enclosing.push(this.block);
  }

  /**
   * The block's variables become arguments of its definitions. Those of a module get its name as a `qualifier`.
   * Gives what the block added, so that it can be entered again.
   */
  close(qualifier = ""): Block {
    const [inner, outer] = [this.block, this.enclosing.pop() ?? this.block];
    const added = inner.scope.filter((meaning, name) => outer.scope.get(name) !== meaning);
    this.block = outer;
    const isOpen = (variable: Declared): boolean => outer.scope.get(variable.binding.name) === variable;
    for (const [name, meaning] of added) {
      if (qualifier ? this.local.has(meaning) : !this.exported.has(meaning)) continue;
      const closed = meaning.kind === "defined" ? { ...meaning, supplied: meaning.supplied.filter(isOpen) } : meaning;
      this.publish(qualifier + name, closed);
    }
    return { ...inner, scope: added, assumptions: inner.assumptions.slice(outer.assumptions.length) };
  }

  /** Adds what a block had added. */
  enter({ scope, assumptions, obstacle = this.block.obstacle }: Block): void {
    for (const [name, meaning] of scope) this.bind(name, meaning);
    this.block = { ...this.block, obstacle, assumptions: [...new Set([...this.block.assumptions, ...assumptions])] };
  }

  /** Gives a name a meaning until the block ends. */
  bind(name: string, meaning: Meaning): void {
    const { scope, notations } = this.block;
    const isNotation = meaning.kind === "notation" && meaning.key === name;
    const all = isNotation ? [meaning, ...notations.filter(({ key }) => key !== name)] : notations;
    if (this.isLocal) this.local.add(meaning);
    else this.local.delete(meaning);
    this.block = { ...this.block, scope: scope.set(name, meaning), notations: all };
  }

  /** Gives a name a meaning for the rest of the file. */
  publish(name: string, meaning: Meaning): void {
    this.exported.add(meaning);
    this.bind(name, meaning);
  }

  /** Gives the symbols a meaning, in one of Coq's scopes or in all. */
  notate(notation: Omit<Notation, "kind">, scope = ""): void {
    this.bind(notation.key, { kind: "notation", ...notation });
    if (!notation.refused) this.bind(notationKey(notation.key, scope), notation.latest);
  }

  /** Takes these meanings out of scope. */
  forget(meanings: Scope): void {
    this.block = { ...this.block, scope: this.scope.filter((meaning, name) => meanings.get(name) !== meaning) };
  }

  /** Notes an import that is not read. */
  leaveUnread(path: string): void {
    if (!isFamiliar(path)) this.publish(UNREAD_IMPORT, { kind: "unreadable", reason: `${path}, which was not read` });
  }

  private isSort(term: Term): boolean {
    return isSortTerm({ term, scope: this.scope });
  }

  obstruct(obstacle: string | undefined): void {
    this.block = { ...this.block, obstacle };
  }

  /** What `isProof` is a hypothesis, unless its sort is plainly one of values. */
  declare(binding: Binding, isProof = false): void {
    const { name, sort } = binding;
    const erased = erasedBy(binding);
    if (binding.value) {
      this.bind(name, standingFor({ term: binding.value, scope: this.scope }));
    } else if (erased) {
      this.bind(name, erased);
    } else if (sort && (namesHypothesis(binding, this.scope) || (isProof && !this.isSort(sort)))) {
      this.assume(name, sort.text ?? "", () => sort);
      this.bind(name, { kind: "unreadable", reason: `is a proof, or has the unknown sort ${sort.text}` });
    } else {
      const { obstacle } = this.block;
      const unreadable = { kind: "unreadable", reason: `cannot be read: ${obstacle}` } as const;
      this.bind(name, obstacle ? unreadable : { kind: "declared", binding, scope: this.scope });
      const guard = guardOf(binding);
      if (guard) this.assume(name, name, () => guard);
    }
  }

  /** The section's variables of which a text speaks; none, where it may speak of any. */
  variablesIn(text: string, onlyNamed = false): Declared[] {
    const meanings = (text.match(/[\p{L}_][\p{L}\d_']*/gu) ?? []).flatMap((word) => this.scope.get(word) ?? []);
    if (!onlyNamed && meanings.some(({ kind }) => ["sort", "abbreviation", "unreadable"].includes(kind))) return [];
    return meanings.flatMap((meaning) =>
      meaning.kind === "defined" ? meaning.supplied : meaning.kind === "declared" ? [meaning] : [],
    );
  }

  assume(name: string, text: string, parse: () => Term, isClosed = false): void {
    const { scope, assumptions } = this.block;
    const about = this.variablesIn(text);
    const term = attempt(() => parsedIn(this.block, text, 0, parse));
    const read =
      term instanceof NotationError
        ? { name, about, content: term }
        : assumption(this.syntax, name, { term, scope }, about, isClosed);
    this.block = { ...this.block, assumptions: [...assumptions, read] };
  }

  /** A definition that cannot be read gives way to the spec's or the library's of the same name, if there is one. */
  define(name: string, text: string, parse: () => SourceDefinition): void {
    const meaning = attempt(() => parsedIn(this.block, text, 0, () => define(this.syntax, parse(), this.scope)));
    const isRead = !(meaning instanceof NotationError);
    this.publish(name, isRead ? meaning : (this.fromLibrary(name, text) ?? this.standIn(name, meaning.message)));
  }

  private fromLibrary(name: string, text: string): Meaning | undefined {
    const { syntax, scope } = this;
    const isOffered = scope.has(name)
      ? scope.get(name)?.kind === "imported"
      : globalNamed(syntax, name) && !isBorrowed(syntax, name);
    if (!isOffered || this.block.obstacle) return undefined;
    const used = [...new Set(this.variablesIn(text, true))].map(({ binding }) => binding).sort((a, b) => a.at - b.at);
    const value = applied(named({ name, at: 0 }), used.map(named));
    const meaning = attempt(() => define(syntax, { name, at: 0, value, recursive: false }, scope));
    return meaning instanceof NotationError || meaning.kind !== "defined"
      ? undefined
      : { ...meaning, ...standingIn("library", name) };
  }

  /** What a declaration with this text gives, or why it cannot be read. */
  declared<T>(text: string, read: () => T): T | NotationError {
    return attempt(() => parsedIn(this.block, text, 0, read));
  }

  standIn(name: string, fault: string): Meaning {
    const operation = specNamed(name);
    const unreadable: Meaning = { kind: "unreadable", reason: `has a definition that cannot be read (${fault})` };
    const { parameters = [], place = "" } = definitions.find((definition) => definition.name === name) ?? {};
    if (!operation || (this.syntax === "isabelle" && place.endsWith(".v"))) return unreadable;
    const supplied: Declared[] = [];
    for (const meaning of parameters.map((parameter) => this.scope.get(parameter.name))) {
      if (meaning?.kind === "unreadable") return unreadable;
      if (meaning?.kind !== "declared") break;
      supplied.push(meaning);
    }
    return { kind: "defined", operation, supplied, ...standingIn("spec", name) };
  }

  state(name: string, text: string, at: number, parse: () => Term): void {
    const { block, syntax, allowsFree } = this;
    const { scope, assumptions } = block;
    const instances = (): Statement[] =>
      instancesOf({ name, term: parsedIn(block, text, at, parse), scope, assumptions, syntax, allowsFree });
    let read: ReturnType<Found["read"]> | undefined;
    this.found.push({ name, at, read: () => (read ??= attempt(instances)) });
  }
}
