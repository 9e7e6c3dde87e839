// The manual is run: each command of a `console` block, and each `ts` block, in an empty project that has the package.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAIN, scratchFolder } from "../cli/fixtures/run-command.js";
import { packageFile } from "../oracles/package-file.js";

const PAGES = [
  "README.md",
  ...readdirSync(packageFile("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(packageFile(page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map(([, body]) => body);

function newProject() {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(packageFile("."), join(folder, "node_modules/succinct-spec"));
  symlinkSync(MAIN, join(folder, "node_modules/.bin/succinct-spec"));
  chmodSync(MAIN, 0o755);
  cpSync(packageFile("examples"), join(folder, "examples"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  return folder;
}

const untimed = (text) => text.replace(/ *\d+\.\d s\b/g, " TIME");

const pagesWith = (language) => PAGES.filter((page) => blocksOf(page, language).length > 0);

describe("the manual", () => {
  test.each(pagesWith("console"))("%s: commands succeed, or print what is shown", { timeout: 600_000 }, (page) => {
    const commands = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
    const cwd = newProject();
    for (const [command, ...shown] of commands.map((entry) => entry.trimEnd().split("\n"))) {
      const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", command], {
        cwd,
        encoding: "utf8",
      });
      expect(shown.length === 0 ? [0] : [0, 1], `${command}\n${stderr}`).toContain(status);
      for (const line of shown.filter((each) => each !== "…"))
        expect(untimed(stdout), command).toContain(untimed(line));
    }
  });

  test.each(pagesWith("ts"))("%s: code is well typed, and gives the values shown after →", (page) => {
    const cwd = newProject();
    const files = blocksOf(page, "ts").map((program, i) => {
      const checked = program.replace(
        /^(.+); \/\/ → (.*)$/gm,
        (_, code, value) => `shows(${code}, ${JSON.stringify(value)});`,
      );
      const shows =
        "function shows(value: unknown, text: string) { if (String(value) !== text) throw new Error(value + ' is not ' + text); }";
      writeFileSync(join(cwd, `example${i}.ts`), `${checked}\n${shows}`);
      return `example${i}`;
    });
    const flags = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
    const compiled = spawnSync(packageFile("node_modules/.bin/tsc"), [...flags, ...files.map((file) => `${file}.ts`)], {
      cwd,
      encoding: "utf8",
    });
    expect(compiled.stdout).toBe("");
    for (const file of files)
      expect(spawnSync(process.execPath, [`${file}.js`], { cwd, encoding: "utf8" })).toMatchObject({
        status: 0,
        stderr: "",
      });
  });

  test.each(PAGES)("%s: links lead to files that exist", (page) => {
    const targets = [...textOf(page).matchAll(/\]\((?!#|https?:)([^)#\s]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(packageFile(join(dirname(page), target))))).toEqual([]);
  });
});

test("the README's totals are the catalogue's", async () => {
  const { catalogue } = await import("../dist/properties/index.js");
  const count = (expected) =>
    catalogue.filter((lemma) => lemma.kind !== "recorded" && lemma.expected === expected).length;
  expect(textOf("README.md")).toContain(`no counterexample to ${count("holds").toLocaleString("en")} lemmas`);
  expect(textOf("README.md")).toContain(`${count("refuted")} false variants refuted`);
});
