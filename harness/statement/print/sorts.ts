import { isSort, known, type Sort, solved, sortNamed } from "../../notation/sorts/sort.js";
import type { Syntax } from "../../notation/syntax/term.js";

/** Writes the sorts of one statement, and names its sort variables as it meets them. */
export class SortWriter {
  private readonly unknowns = new Map<Sort, string>();

  constructor(
    private readonly syntax: Syntax,
    private readonly taken: readonly string[] = [],
  ) {}

  get variables(): string[] {
    return [...this.unknowns.values()];
  }

  /** `least` is 1 beside an arrow, 2 in a product and 3 under a constructor. */
  text(sort: Sort, least = 0): string {
    const [text, power] = this.written(sort);
    return power < least ? `(${text})` : text;
  }

  private written(sort: Sort): [string, number] {
    const isCoq = this.syntax === "coq";
    const { name, args } = known(sort) ?? sortNamed(this.variable(solved(sort)));
    if (name === "->") return [`${this.text(args[0], 1)} ${isCoq ? "->" : "⇒"} ${this.text(args[1])}`, 0];
    if (name === "*") return [`${this.text(args[0], 2)} ${isCoq ? "*" : "×"} ${this.text(args[1], isCoq ? 2 : 1)}`, 1];
    if (args.length === 0) return [name === "suffix type" ? "SL_types" : name, 3];
    if (!isCoq) return [`${this.text(args[0], 3)} ${name === "seq" ? "list" : name}`, 3];
    if (name === "seq" && isSort(args[0], "bool")) return ["bitseq", 3];
    return [`${name} ${this.text(args[0], 3)}`, 2];
  }

  private variable(unknown: Sort): string {
    const choices = this.syntax === "coq" ? [..."TUVWXY"] : [..."abcdef"].map((letter) => `('${letter}::linorder)`);
    const free = choices.find((name) => !this.taken.includes(name) && !this.variables.includes(name));
    if (!this.unknowns.has(unknown)) this.unknowns.set(unknown, free ?? "_");
    return this.unknowns.get(unknown) as string;
  }
}
