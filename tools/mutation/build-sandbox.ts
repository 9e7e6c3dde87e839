// Stryker's build step, run in its copy of the tree: the existing build, with the instrumented files laid over it.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { packageFile } from "../../oracles/package-file.js";
import { withInlineProbe } from "./probe.js";

const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext, verbatimModuleSyntax: true };

cpSync(packageFile("dist"), "dist", { recursive: true });
for (const folder of ["spec", "impl"]) {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const source = name.endsWith(".ts") ? readFileSync(join(folder, name), "utf8") : "";
    if (!source.includes("stryMutAct_")) continue;
    const { outputText } = ts.transpileModule(withInlineProbe(source), { compilerOptions });
    writeFileSync(join("dist", folder, name.replace(/\.ts$/, ".js")), outputText);
  }
}
