import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../harness/support/files/write-whole.js";
import { InputError } from "../../harness/support/input-error.js";
import { packageFile } from "../../oracles/package-file.js";
import { oneLine, shellWord } from "../../reports/text.js";
import { INVOCATION } from "../shared/release.js";
import { print } from "../shared/terminal.js";
import { STARTER_ALIASES, STARTERS } from "./starters.js";

export function runInit(language: string, folder: string): void {
  const typed = language.toLowerCase();
  const name = Object.hasOwn(STARTER_ALIASES, typed) ? STARTER_ALIASES[typed] : typed;
  if (!Object.hasOwn(STARTERS, name)) {
    throw new InputError(`there is no adapter for "${language}"; choose from ${Object.keys(STARTERS).join(", ")}`);
  }
  const { file, build, conform } = STARTERS[name];
  const path = join(folder, file);
  if (existsSync(path)) throw new InputError(`${path} exists already; move it, or choose another folder with --out`);
  writeWhole(path, readFileSync(packageFile(`oracles/adapters/${file}`), "utf8"));
  const steps = [
    ...(folder === "." ? [] : [`cd ${shellWord(folder)}`]),
    ...(build ? [build] : []),
    `${INVOCATION} conform ${conform}`,
  ];
  print(oneLine(`Wrote ${path}. Try it as it is, then make it call your library:`));
  for (const step of steps) print(`  ${oneLine(step)}`);
}
