import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

function conformWith(library, ...args) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "library.mjs"), `export default ${library};`);
  const replaying = (lines) => {
    writeFileSync(join(cwd, "requests.txt"), lines.join("\n"));
    return ["--replay", "requests.txt"];
  };
  const flags = args.flatMap((arg) => (Array.isArray(arg) ? replaying(arg) : arg));
  return runCommand(["conform", "--module", "library.mjs", ...flags], { cwd });
}

test.each([
  ["at one place of every word", "i % 32 === 7", "i === 50"],
  ["on every short input", "b.length < 17", "i === 50"],
])("a crash %s hides no wrong answer", (_, crashes, errs) => {
  const access = `(b, i) => (${crashes} ? process.exit(3) : b[i] ^ (${errs}))`;
  const library = `{ limits: { bits: { minLength: 12, maxLength: 64 } }, bits: { load: (b) => b, access: ${access} } }`;
  const { stdout, stderr } = conformWith(library, "--json", "--budget", "120");
  expect(JSON.parse(stdout).failures).toMatchObject([
    { kind: "crash", size: 12 },
    { kind: "mismatch", size: 51 },
  ]);
  expect(stderr).toMatch(/^bits: [\d,]+ cases, 2 failures/);
});

test("a periodic input is printed as repeats, and the title counts what is shown", () => {
  const chain = `dfuds.load 110${"10".repeat(32767)}0`;
  const { stdout } = conformWith("{ conventions: { root: 0 }, dfuds: { load: () => 0, degree: () => 9 } }", [
    chain,
    "dfuds.degree 5",
  ]);
  expect(stdout).toMatch(/on 32,768 nodes\n.*\n +input +1 10\*32768 0 +\(a tree of 32,768 nodes\)/);
  const growing = ["dyn.load 1", "dyn.insert 0 1 0 1", "dyn.size"];
  expect(conformWith("{ dyn: { load: () => 0, insert() {}, size: () => 1 } }", growing).stdout).toContain(
    "on 1 bit, grown to 3",
  );
});

test("a transcript that is cut is written whole to a file that the report names", () => {
  const noise = Array.from({ length: 60 }, (_, i) => (i * i * 2654435761).toString(2).slice(2, 12)).join("");
  const { stdout } = conformWith("{ bits: { load: () => 0, access: () => 2 } }", [
    `bits.load ${noise}`,
    "bits.access 3",
  ]);
  const [, load, access] = readFileSync(stdout.match(/in full +(.*)/)[1], "utf8").split("\n");
  expect([load.length > 200, access]).toEqual([true, "bits.access 3"]);
});
