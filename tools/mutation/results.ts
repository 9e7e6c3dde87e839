// What is known of each mutant. It is saved as it is learnt, so a run that was stopped goes on where it was.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { packageFile } from "../../oracles/package-file.js";
import type { Mutant } from "./mutant.js";

export interface Result {
  readonly fate: "killed" | "timed out" | "survived" | "not reached";
  /** The lemma that caught it, and that lemma's digest. */
  readonly by?: string;
  readonly digest?: string;
  /** Of a survivor: the digests of the lemmas that reached it. A later run tries only others, unless it is more patient. */
  readonly outlived?: readonly string[];
  readonly patience?: number;
  readonly comparison?: Comparison;
  /** Of a survivor that changes an answer: the lemma that catches it with `--deep`. */
  readonly caughtDeep?: string;
}

/** How far a survivor's differential run has come. */
export interface Comparison {
  /** The rounds that it finished. */
  readonly rounds: number;
  readonly answers: number;
  readonly milliseconds: number;
  /** The exercise whose answers it changed. */
  readonly changes?: string;
  /** The exercises on which it timed out. */
  readonly stalls?: readonly string[];
}

const digestOf = (text: string): string => createHash("sha1").update(text).digest("hex").slice(0, 12);

export const isCaught = ({ fate }: Result): boolean => fate === "killed" || fate === "timed out";

/** A log with one line a result, in which the last word on a mutant counts. A change to its file voids it. */
export class Results {
  private readonly known = new Map<string, Result>();
  private readonly sources = new Map<string, string>();

  constructor(
    private readonly path: string,
    forget: boolean,
  ) {
    const lines = existsSync(path) && !forget ? readFileSync(path, "utf8").split("\n") : [];
    for (const line of lines.filter((whole) => whole.endsWith("}]"))) {
      const [key, result] = JSON.parse(line);
      this.known.set(key, result);
    }
  }

  get(mutant: Mutant): Result | undefined {
    return this.known.get(this.keyOf(mutant));
  }

  set(mutant: Mutant, result: Result): void {
    this.known.set(this.keyOf(mutant), result);
    appendFileSync(this.path, `\n${JSON.stringify([this.keyOf(mutant), result])}`);
  }

  private keyOf({ file, line, column, original, replacement }: Mutant): string {
    if (!this.sources.has(file)) this.sources.set(file, digestOf(readFileSync(packageFile(file), "utf8")));
    return digestOf([file, this.sources.get(file), line, column, original, replacement].join("\n"));
  }
}
