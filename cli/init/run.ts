import { existsSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { ensureWritable, writeWhole } from "../../harness/support/files/write-whole.js";
import { InputError } from "../../harness/support/input-error.js";
import { oneLine, shellWord } from "../../reports/text.js";
import { INVOCATION } from "../shared/release.js";
import { print } from "../shared/terminal.js";
import { type Starter, starterNamed } from "./starters.js";
import { cutTo, familiesIn, readTemplate } from "./template.js";
import { repositoryOf, WORKFLOW_FILE, workflowFor } from "./workflow.js";

export interface InitFlags {
  readonly out: string;
  readonly family?: readonly string[];
  readonly ci?: boolean;
}

const commandsOf = ({ build, conform }: Starter, invocation: string): string[] => [
  ...(build ? [build] : []),
  `${invocation} conform ${conform}`,
];

function adapterFor(starter: Starter, name: string, families = starter.families ?? ["bits"]): string {
  const template = readTemplate(starter.template);
  const known = familiesIn(template).sort();
  const unknown = families.find((family) => !known.includes(family));
  if (unknown !== undefined) {
    throw new InputError(`the adapter for ${name} has no family "${unknown}"; choose from ${known.join(", ")}`);
  }
  const usage = commandsOf(starter, "npx succinct-spec").join(" && ");
  return cutTo(template, families).replace(/^(\/\/|#) .*\n/, `$&$1 Run: ${usage}\n`);
}

function printSteps(starter: Starter, folder: string): void {
  if (folder !== ".") print(oneLine(`  cd ${shellWord(folder.startsWith("-") ? `./${folder}` : folder)}`));
  for (const command of commandsOf(starter, INVOCATION)) print(`  ${command}`);
}

function newWorkflow(starter: Starter, folder: string): { path: string; text: string } {
  const path = relative(".", join(repositoryOf(folder), WORKFLOW_FILE));
  if (existsSync(path)) throw new InputError(`${path} exists already; move it, or leave out --ci`);
  const text = workflowFor(starter, folder);
  ensureWritable(path);
  return { path, text };
}

export function runInit(name: string, { out, family, ci }: InitFlags): void {
  const folder = out || ".";
  const { starter, example } = starterNamed(name, family !== undefined);
  const adapter = adapterFor(starter, name, family);
  const path = join(folder, basename(starter.template));
  // A workflow is often wanted later, for an adapter that has been worked on.
  const isKept = existsSync(path);
  if (isKept && !ci) throw new InputError(`${path} exists already; move it, or choose another folder with --out`);
  const workflow = ci ? newWorkflow(starter, folder) : undefined;
  if (isKept) {
    print(oneLine(`Kept ${path} as it is.`));
  } else {
    writeWhole(path, adapter);
    print(oneLine(`Wrote ${path}. Try it as it is, then make it call your library:`));
    printSteps(starter, folder);
    if (example) print(`It drives ${example}. For a starter that needs no library, name a family: --family bits`);
  }
  if (!workflow) return;
  writeWhole(workflow.path, workflow.text);
  print(oneLine(`Wrote ${workflow.path}. It runs npm ci, so list succinct-spec in a package.json at the root.`));
}
