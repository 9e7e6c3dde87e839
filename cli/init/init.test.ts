import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

test("init writes an adapter, and never over a file", () => {
  const cwd = scratchFolder();
  expect(runCommand(["init", "Python"], { cwd }).stdout).toContain("conform -- python3 adapter.py");
  expect(readFileSync(join(cwd, "adapter.py"), "utf8")).toContain("bits.rank1");
  writeFileSync(join(cwd, "adapter.py"), "mine");
  expect(runCommand(["init", "python"], { cwd }).stderr).toContain("exists already");
  expect(readFileSync(join(cwd, "adapter.py"), "utf8")).toBe("mine");
  expect(runCommand(["init", "cobol"], { cwd }).stderr).toContain("choose from python, rust");
});
