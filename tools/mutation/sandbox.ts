// A copy of the build in which every mutant of one area can be switched on.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { packageFile } from "../../oracles/package-file.js";
import { buildInstrumented } from "../kernels/build.js";
import { type Area, LEFT_OUT } from "./areas.js";
import type { Mutant } from "./mutant.js";
import { instrumentScripts } from "./scripts.js";

function sourceFiles(): string[] {
  return ["spec", "impl"]
    .flatMap((top) => readdirSync(packageFile(top), { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => file.endsWith(".ts") && !LEFT_OUT.test(file))
    .sort();
}

/**
 * Fills `folder`, and gives the mutants in the files that are wanted.
 * A build that holds `only` some of them runs several times as fast.
 */
export async function buildSandbox(
  folder: string,
  area: Area,
  wanted: (file: string) => boolean,
  only?: readonly Mutant[],
): Promise<Mutant[]> {
  rmSync(`${folder}/dist`, { recursive: true, force: true });
  cpSync(packageFile("dist"), `${folder}/dist`, { recursive: true });
  if (!area.files) return (await buildInstrumented(folder, only ?? "all")).mutants.filter(({ file }) => wanted(file));
  const files = sourceFiles().filter((file) => area.files?.test(file) && wanted(file));
  const { scripts, mutants } = await instrumentScripts(
    new Map(files.map((file) => [file, readFileSync(packageFile(file), "utf8")])),
    only,
  );
  for (const [file, script] of scripts) writeFileSync(`${folder}/dist/${file.replace(/ts$/, "js")}`, script);
  return mutants;
}
