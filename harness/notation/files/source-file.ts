// What the readers of Coq and Isabelle files share: nested blocks, their variables, hypotheses and definitions.
import { definitions } from "../../../spec/definitions.js";
import { namesHypothesis } from "../elaboration/context.js";
import { define, type SourceDefinition } from "../elaboration/define.js";
import { type Declared, EMPTY_SCOPE, type Meaning, type Scope } from "../elaboration/scope.js";
import { type Assumption, assumption, instancesOf, type Statement } from "../elaboration/statement.js";
import { specNamed } from "../library/index.js";
import { attempt, NotationError, withinLimits } from "../notation-error.js";
import { guardOf, isUniverse } from "../sorts/sort-terms.js";
import type { Binding, Syntax, Term } from "../syntax/term.js";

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
}

export class SourceFile {
  readonly found: Found[] = [];
  private block: Block = { scope: EMPTY_SCOPE, assumptions: [] };
  private readonly enclosing: Block[] = [];
  /** The names that outlive their block. */
  private readonly exported = new Map<string, Meaning>();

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

  /** The block's variables become arguments of its definitions. */
  close(): void {
    const outer = this.enclosing.pop() ?? this.block;
    const inner = this.scope;
    this.block = outer;
    const isOpen = (variable: Declared): boolean => outer.scope.get(variable.binding.name) === variable;
    for (const [name, meaning] of this.exported) {
      if (!inner.has(name) || (outer.scope.has(name) && outer.scope.get(name) === inner.get(name))) continue;
      this.bind(name, meaning.kind === "defined" ? { ...meaning, supplied: meaning.supplied.filter(isOpen) } : meaning);
    }
  }

  /** Gives a name a meaning until the block ends. */
  bind(name: string, meaning: Meaning): void {
    this.block = { ...this.block, scope: this.scope.set(name, meaning) };
  }

  /** Gives a name a meaning for the rest of the file. */
  publish(name: string, meaning: Meaning): void {
    this.exported.set(name, meaning);
    this.bind(name, meaning);
  }

  obstruct(obstacle: string | undefined): void {
    this.block = { ...this.block, obstacle };
  }

  declare(binding: Binding): void {
    const { name, sort } = binding;
    if (isUniverse(sort)) {
      this.bind(name, { kind: "sort" });
    } else if (sort && namesHypothesis(binding, this.scope)) {
      this.assume(name, sort.text ?? "", () => sort);
      this.bind(name, { kind: "unreadable", reason: `is a proof, or has the unknown sort ${sort.text}` });
    } else {
      this.bind(name, { kind: "declared", binding, scope: this.scope });
      const guard = guardOf(binding);
      if (guard) this.assume(name, name, () => guard);
    }
  }

  assume(name: string, text: string, parse: () => Term): void {
    const { scope, assumptions } = this.block;
    const about = (text.match(/[\p{L}_][\p{L}\d_']*/gu) ?? [])
      .map((word) => scope.get(word))
      .filter((meaning) => meaning?.kind === "declared");
    const term = attempt(parse);
    const read =
      term instanceof NotationError
        ? { name, about, content: term }
        : assumption(this.syntax, name, { term, scope }, about);
    this.block = { ...this.block, assumptions: [...assumptions, read] };
  }

  /** A definition that cannot be read gives way to the spec's of the same name, if there is one. */
  define(name: string, parse: () => SourceDefinition): void {
    const meaning = attempt(() => withinLimits(0, () => define(this.syntax, parse(), this.scope)));
    this.publish(name, meaning instanceof NotationError ? this.standIn(name, meaning.message) : meaning);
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
      note: `the spec's ${name} stands in for the file's, which cannot be read`,
    };
  }

  state(name: string, at: number, parse: () => Term): void {
    const { scope, assumptions, obstacle } = this.block;
    const { syntax, allowsFree } = this;
    const instances = obstacle
      ? new NotationError(obstacle, at)
      : attempt(() => instancesOf({ term: parse(), scope, assumptions, syntax, allowsFree }));
    this.found.push({ name, at, instances });
  }
}
