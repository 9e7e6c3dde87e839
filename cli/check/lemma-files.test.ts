import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

const HEAD = `import { isMainThread } from "node:worker_threads";
import { nat, theory } from "succinct-spec/harness";
const stated = (name, shows) => theory("t", { source: "" }).lemma(name, "", { forAll: { n: nat }, shows });
export const fine = stated("fine", () => true);
`;

function run(source, command = ["check", "--json", "--jobs", "1", "--file"], name = "mine.ts") {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, name), source);
  return runCommand([...command, name], { cwd, input: "" });
}

test.each([
  ["process.exit(0);", /cannot load mine.ts: it calls process.exit\(0\)/],
  ["try { process.exit(0); } catch {}", /cannot load mine.ts: it calls process.exit\(0\)/],
  ["if (!isMainThread) process.exit(0);", /worker thread, cannot load mine.ts: it calls process.exit\(0\)/],
  ["if (isMainThread) setTimeout(() => process.exit(0));", /mine.ts.* process.exit\(0\)/],
  ["await new Promise(() => {});", /cannot load mine.ts: it awaits a promise that never settles/],
  ['export const late = stated("late", async () => true);', /mine.ts: t.late: shows is async/],
  ['export const late = stated("late", () => Promise.resolve(true));', /^error: t.late: a conclusion is a promise/],
])("a lemma file with %s cannot be run", (line, message) => {
  expect(run(HEAD + line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a lemma that exits with status 0 is inconclusive", () => {
  const { status, stdout } = run(`${HEAD}export const gone = stated("gone", ({ n }) => n < 2 || process.exit(0));`);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).lemmas[1].reason).toMatch(/process.exit\(0\).*n = 2/);
});

test("lemmas are found inside objects, maps, sets and deep lists", () => {
  const { stdout } = run(
    `${HEAD}const [a, b, c, d] = [..."abcd"].map((name) => stated(name, () => false));
     const group = { a, inner: { fine, b: [[[[[b]]]]] }, map: new Map([[1, c]]), set: new Set([d]) };
     export default Object.assign(group, { group });`,
    ["list", "--json", "--file"],
  );
  const ids = JSON.parse(stdout).lemmas.map(({ id }) => id);
  expect(ids.sort()).toEqual(["t.a", "t.b", "t.c", "t.d", "t.fine"]);
});

test.each([
  ["process.exit(0);", /cannot load mine.mjs: it calls process.exit\(0\)/],
  ["export default () => new Promise(() => {});", /cannot load mine.mjs: it awaits a promise that never settles/],
])("a library's module with %s is not served", (source, message) => {
  expect(run(source, ["serve", "--module"], "mine.mjs")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
