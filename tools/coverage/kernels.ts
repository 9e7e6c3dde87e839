// Function and branch coverage of the kernels, from a build that reports each place that it passes.
import { readFileSync, writeFileSync } from "node:fs";
import type { KernelCoverage, UnreachedCode } from "../../harness/lemmas/evidence/result.js";
import { groupedBy } from "../../reports/check-facts.js";
import { buildInstrumented } from "../kernels/build.js";
import type { Place } from "../kernels/instrument.js";
import { shareOf } from "./code.js";
import { KERNEL_FOLDER, REACHED_FILE } from "./kernel-files.js";
import { reasonFor } from "./unreachable.js";

export interface CountingKernels {
  /** The module that makes a process and its threads run the counting build. */
  readonly preload: string;
  /** What all such processes have reached. */
  coverage(): { files: KernelCoverage[]; unreached: UnreachedCode[] };
}

function unreachedCode({ file, line, code, outcome }: Place): UnreachedCode {
  const described = `${code.replace(/\s+/g, " ")} is never ${outcome}`;
  return { file, line, code: described, reason: reasonFor(file, described) };
}

export async function countingKernels(): Promise<CountingKernels> {
  const { places } = await buildInstrumented(KERNEL_FOLDER, "none");
  writeFileSync(REACHED_FILE, "");
  return {
    preload: new URL("count-kernels.js", import.meta.url).href,
    coverage() {
      const numbers = new Set(readFileSync(REACHED_FILE, "utf8").split("\n"));
      const counted = places.map((place, i) => ({ ...place, count: Number(numbers.has(String(i))) }));
      const files = [...groupedBy(counted, ({ file }) => file)].map(([file, own]) => ({
        file,
        functions: shareOf(own.filter(({ outcome }) => outcome === "entered").map(({ count }) => count)),
        branches: shareOf(own.filter(({ outcome }) => outcome !== "entered").map(({ count }) => count)),
      }));
      return { files, unreached: counted.filter(({ count }) => count === 0).map(unreachedCode) };
    },
  };
}
