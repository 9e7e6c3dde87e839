// Default runs on the adapters to real libraries, and on the package's own structures. docs/findings.md has the faults.
import { expect, test } from "vitest";
import { unfolded } from "../../harness/conformance/folding.js";
import type { ConformReport } from "../../harness/conformance/result.js";
import { packageFile } from "../../oracles/package-file.js";
import { MAIN, runCommand } from "../fixtures/run-command.js";
import { writtenAdapter } from "../fixtures/written-adapter.js";

const LONG = { timeout: 900_000 };
/** So that a slow machine is asked the same cases as a fast one. */
const UNHURRIED = ["--budget", "600"];

const conformed = (args: string[]): ConformReport => JSON.parse(runCommand(["conform", "--json", ...args]).stdout);

test.each(["divsufsort", "suffixarray"])("%s conforms", LONG, (library) => {
  expect(writtenAdapter([library]).conform()).toMatchObject({ verdict: "conforms", failures: [] });
});

test("sdsl reads the padding of a bit vector, as it builds select0 and in next_bit", LONG, () => {
  const { failures } = writtenAdapter(["sdsl", "--family", "bits"]).conform(...UNHURRIED);
  // Below 100,000 bits, select's index is built by other code.
  expect(failures).toContainEqual(
    expect.objectContaining({ op: "bits.load", size: 100_000, stderr: expect.stringContaining("idx < this->size()") }),
  );
  expect(failures).toContainEqual(expect.objectContaining({ op: "bits.succ1", size: 1, expected: "ok none" }));
});

test("sdsl's trees, wavelet tree and compressed suffix array have no fault of their own", LONG, () => {
  const { families, failures } = writtenAdapter(["sdsl", "--family", "louds,bp,seq,text"]).conform();
  expect(families.filter(({ cases }) => cases > 100)).toHaveLength(4);
  // Those that hold a long select_support_mcl<0> can meet its fault.
  const isOfSelect = ({ op, stderr }) => op.endsWith(".load") && stderr?.includes("idx < this->size()");
  expect(failures.filter((failure) => !isOfSelect(failure))).toEqual([]);
});

test.each([
  ["kernel", [], []],
  ["plain", ["--family", "bits,text"], ["--plain"]],
])("the package's own structures conform in their %s form", LONG, (_, flags, serveFlags) => {
  expect(conformed([...flags, "--", process.execPath, MAIN, "serve", ...serveFlags]).failures).toEqual([]);
});

test("mnemonist fails in each of its three structures", LONG, () => {
  const failures = unfolded(
    conformed([...UNHURRIED, "--module", packageFile("oracles/adapters/mnemonist.mjs")]).failures,
  );
  expect(failures.map(({ transcript }) => transcript.slice(1).join("; "))).toEqual(
    expect.arrayContaining([
      "bits.load 0*32 1; bits.select1 1",
      "dyn.load 1; dyn.pop; dyn.count1",
      "dyn.load 1; dyn.pop; dyn.push 0; dyn.access 0",
      "text.load 97,97,97,97,97,97,97; text.sa",
    ]),
  );
  expect(failures.some(({ op, size }) => op === "text.sa" && size > 256)).toBe(true);
});
