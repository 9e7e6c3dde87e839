// A GitHub Actions workflow that runs `conform` in the user's repository.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../harness/support/input-error.js";
import type { Starter } from "./starters.js";

export const WORKFLOW_FILE = ".github/workflows/conform.yml";

/** The Git repository around the folder; where there is none yet, the current folder if it holds that one. */
export function repositoryOf(folder: string): string {
  for (let root = resolve(folder); root !== dirname(root); root = dirname(root)) {
    if (existsSync(join(root, ".git"))) return root;
  }
  return resolve(resolve(folder).startsWith(process.cwd() + sep) ? "." : folder);
}

export function workflowFor({ build, conform, needs }: Starter, folder: string): string {
  const place = relative(repositoryOf(folder), folder).replaceAll(sep, "/");
  if (/\$\{\{/.test(place)) throw new InputError(`a workflow would take the folder ${folder} for an expression`);
  const inPlace = place === "" ? "" : `\n        working-directory: ${JSON.stringify(place)}`;
  const reports = '--markdown "$RUNNER_TEMP/summary.md" --html "$RUNNER_TEMP/conform.html"';
  const steps = [
    ...(needs ? [`run: sudo apt-get update && sudo apt-get install -y ${needs}`] : []),
    ...(build ? [`run: ${build}${inPlace}`] : []),
    `run: npx --no-install succinct-spec conform ${reports} ${conform}${inPlace}`,
  ];
  return `name: conform

on: [push, pull_request]

permissions:
  contents: read

jobs:
  conform:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      # This installs succinct-spec, which package.json must list. Build your library after it.
      - run: npm ci
${steps.map((step) => `      - ${step}`).join("\n")}
      - if: always()
        run: test ! -f "$RUNNER_TEMP/summary.md" || cat "$RUNNER_TEMP/summary.md" >> "$GITHUB_STEP_SUMMARY"
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: conform
          path: \${{ runner.temp }}/conform.html
`;
}
