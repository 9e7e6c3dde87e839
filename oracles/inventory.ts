import { readFileSync } from "node:fs";
import { packageFile } from "./package-file.js";

export interface InventoryEntry {
  readonly prover: "Coq" | "Isabelle";
  readonly theory: string;
  readonly name: string;
  readonly class: string;
}

/** Every name in both formal developments; `inventory/README.md` explains the classes. */
export function inventory(): InventoryEntry[] {
  return (["Coq", "Isabelle"] as const).flatMap((prover) => {
    const [, ...rows] = readFileSync(packageFile(`oracles/inventory/${prover.toLowerCase()}.tsv`), "utf8")
      .trim()
      .split(/\r?\n/);
    return rows.map((row) => row.split("\t")).map(([theory, name, kind]) => ({ prover, theory, name, class: kind }));
  });
}
