// What the readers of Coq and Isabelle files share: nested blocks, their variables, hypotheses and definitions.
import { definitions } from "../../../spec/definitions.js";
import { namesHypothesis } from "../elaboration/context.js";
import { define, type SourceDefinition } from "../elaboration/define.js";
import { type Declared, EMPTY_SCOPE, type Meaning, type Scope, UNREAD_IMPORT } from "../elaboration/scope.js";
import { type Assumption, assumption, instancesOf, type Statement } from "../elaboration/statement.js";
import { specNamed } from "../library/index.js";
import { attempt, NotationError, withinLimits } from "../notation-error.js";
import { guardOf, isUniverse } from "../sorts/sort-terms.js";
import type { Binding, Syntax, Term } from "../syntax/term.js";
import { isFamiliar } from "./imports.js";

/** A statement of a file: its instances, or why it cannot be read. */
export interface Found {
  readonly name: string;
  readonly at: number;
  readonly instances: readonly Statement[] | NotationError;
}

interface Block {
  readonly scope: Scope;
  readonly assumptions: readonly Assumption[];
  /** Why no statement here can be read. */
  readonly obstacle?: string;
  /** The symbols of each notation of the file's own. */
  readonly notations: readonly (readonly string[])[];
}

export class SourceFile {
  readonly found: Found[] = [];
  private block: Block = { scope: EMPTY_SCOPE, assumptions: [], notations: [] };
  private readonly enclosing: Block[] = [];
  /** The meanings that outlive their block. */
  private readonly exported = new Set<Meaning>();
  private readonly notationsOf = new Map<string, Block["notations"]>();

  constructor(
    private readonly syntax: Syntax,
    private readonly allowsFree: (name: string) => boolean,
  ) {}

  get scope(): Scope {
    return this.block.scope;
  }

  open(): void {
    this.enclosing.push(this.block);
  }

  /** The block's variables become arguments of its definitions. Those of a module get its name as a `qualifier`. */
  close(qualifier = ""): void {
    const outer = this.enclosing.pop() ?? this.block;
    const inner = this.scope;
    this.notationsOf.set(qualifier, this.block.notations);
    this.block = outer;
    const isOpen = (variable: Declared): boolean => outer.scope.get(variable.binding.name) === variable;
    for (const [name, meaning] of inner) {
      if (outer.scope.get(name) === meaning || !(qualifier || this.exported.has(meaning))) continue;
      this.publish(
        qualifier + name,
        meaning.kind === "defined" ? { ...meaning, supplied: meaning.supplied.filter(isOpen) } : meaning,
      );
    }
  }

  /** Gives a name a meaning until the block ends. */
  bind(name: string, meaning: Meaning): void {
    this.block = { ...this.block, scope: this.scope.set(name, meaning) };
  }

  /** Gives a name a meaning for the rest of the file. */
  publish(name: string, meaning: Meaning): void {
    this.exported.add(meaning);
    this.bind(name, meaning);
  }

  /** Makes the names under a qualifier usable without it. Says whether it is a module of the file. */
  unqualify(qualifier: string): boolean {
    const members = [...this.scope].filter(([name]) => name.startsWith(qualifier));
    for (const [name, meaning] of members) this.bind(name.slice(qualifier.length), meaning);
    for (const symbols of this.notationsOf.get(qualifier) ?? []) this.reserve(symbols);
    return this.notationsOf.has(qualifier);
  }

  /** Takes these meanings out of scope. */
  forget(meanings: Scope): void {
    this.block = { ...this.block, scope: this.scope.filter((meaning, name) => meanings.get(name) !== meaning) };
  }

  /** Notes an import that is not read. */
  import(path: string): void {
    if (!isFamiliar(path)) this.publish(UNREAD_IMPORT, { kind: "unreadable", reason: `${path}, which was not read` });
  }

  /** No text that holds all these symbols can be read from here on. */
  reserve(symbols: readonly string[]): void {
    if (symbols.length > 0) this.block = { ...this.block, notations: [...this.block.notations, symbols] };
  }

  /** Reads a text of the file, unless something here may give it another meaning. */
  private parsed<T>(text: string, at: number, parse: () => T): T {
    const { obstacle, notations } = this.block;
    if (obstacle) throw new NotationError(obstacle, at);
    const words = new Set(text.match(/[\p{L}\d_']+/gu));
    const occurs = (symbol: string): boolean =>
      /^[\p{L}\d_]+$/u.test(symbol) ? words.has(symbol) : text.includes(symbol);
    const used = notations.find((symbols) => symbols.every(occurs));
    if (used) throw new NotationError(`the file gives "${used.join(" ")}" a meaning that cannot be read`, at);
    return parse();
  }

  obstruct(obstacle: string | undefined): void {
    this.block = { ...this.block, obstacle };
  }

  declare(binding: Binding): void {
    const { name, sort } = binding;
    if (isUniverse(binding)) {
      this.bind(name, { kind: "sort", at: binding.at });
    } else if (sort && namesHypothesis(binding, this.scope)) {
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
  variablesIn(text: string): Declared[] {
    const meanings = (text.match(/[\p{L}_][\p{L}\d_']*/gu) ?? []).flatMap((word) => this.scope.get(word) ?? []);
    if (meanings.some(({ kind }) => ["sort", "abbreviation", "unreadable"].includes(kind))) return [];
    return meanings.flatMap((meaning) =>
      meaning.kind === "defined" ? meaning.supplied : meaning.kind === "declared" ? [meaning] : [],
    );
  }

  assume(name: string, text: string, parse: () => Term): void {
    const { scope, assumptions } = this.block;
    const about = this.variablesIn(text);
    const term = attempt(() => this.parsed(text, 0, parse));
    const read =
      term instanceof NotationError
        ? { name, about, content: term }
        : assumption(this.syntax, name, { term, scope }, about);
    this.block = { ...this.block, assumptions: [...assumptions, read] };
  }

  /** A definition that cannot be read gives way to the spec's of the same name, if there is one. */
  define(name: string, text: string, parse: () => SourceDefinition): void {
    const meaning = attempt(() => withinLimits(0, () => define(this.syntax, this.parsed(text, 0, parse), this.scope)));
    this.publish(name, meaning instanceof NotationError ? this.standIn(name, meaning.message) : meaning);
  }

  /** What a declaration with this text gives, or why it cannot be read. */
  declared<T>(text: string, read: () => T): T | NotationError {
    return attempt(() => withinLimits(0, () => this.parsed(text, 0, read)));
  }

  standIn(name: string, fault: string): Meaning {
    const operation = specNamed(name);
    const unreadable: Meaning = { kind: "unreadable", reason: `has a definition that cannot be read (${fault})` };
    if (!operation) return unreadable;
    const parameters = definitions.find((definition) => definition.name === name)?.parameters ?? [];
    const supplied: Declared[] = [];
    for (const meaning of parameters.map((parameter) => this.scope.get(parameter.name))) {
      if (meaning?.kind === "unreadable") return unreadable;
      if (meaning?.kind !== "declared") break;
      supplied.push(meaning);
    }
    return {
      kind: "defined",
      operation,
      supplied,
      notes: [`the spec's ${name} stands in for the file's, which cannot be read`],
      caveats: [`the file's own ${name} may differ from the spec's`],
    };
  }

  state(name: string, text: string, at: number, parse: () => Term): void {
    const { scope, assumptions } = this.block;
    const { syntax, allowsFree } = this;
    const read = (): Statement[] =>
      instancesOf({ term: this.parsed(text, at, parse), scope, assumptions, syntax, allowsFree });
    this.found.push({ name, at, instances: attempt(read) });
  }
}
