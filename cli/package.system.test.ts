// The package as others get it. These tests install from the registry, which is why `npm test` leaves them out.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../oracles/package-file.js";
import { scratchFolder } from "./fixtures/run-command.js";

const PROGRAM = `
import { checkLemma, type LemmaResult } from "succinct-spec/harness";
import { suffixArray } from "succinct-spec/impl";
import { catalogue } from "succinct-spec/properties";
import { rank } from "succinct-spec/spec";

const sorted: Int32Array = suffixArray(Uint8Array.of(2, 1, 3, 1, 3, 1));
const result: LemmaResult = checkLemma(catalogue.filter(({ id }) => id === "rank_select.selectK")[0]);
// @ts-expect-error A position is a number, so the types are real ones.
const misuse = () => rank(true, "1", [true]);
console.log(sorted.join(), rank(true, 2, [true, true]), result.verdict);
`;

// The outer npm's settings would point an inner one back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function tarball(folder) {
  const [{ filename }] = JSON.parse(
    run(packageFile("."), "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder),
  );
  return join(folder, filename);
}

test.each([
  ["a tarball", tarball],
  ["a git URL", () => `git+file://${packageFile(".")}`],
])("installed from %s, it works as a command and as a typed library", { timeout: 900_000 }, (_, source) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", source(folder));

  expect(run(folder, "npx", "succinct-spec", "check", "selectK", "recorded.bits", "--html", "report.html")).toMatch(
    /PASS/,
  );
  expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("Ledger");

  writeFileSync(join(folder, "use.ts"), PROGRAM);
  run(folder, packageFile("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "use.ts");
  expect(run(folder, process.execPath, "use.js")).toBe("5,3,1,0,4,2 2 holds\n");
});
