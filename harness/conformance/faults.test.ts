import { describe, expect, test } from "vitest";
import { packageFile } from "../../oracles/package-file.js";
import { LibraryServer } from "./adapters/library-server.js";
import { conform } from "./conform.js";
import { FAULTY } from "./fixtures/faulty-libraries.js";
import { bitOperations, plainLibrary, type Vector } from "./fixtures/plain-library.js";
import { shortRun } from "./fixtures/short-run.js";
import { unfolded } from "./folding.js";
import type { ConformReport } from "./result.js";

const { load, rank1, select1 } = bitOperations();
const summary = ({ failures }: ConformReport) => failures.map(({ op, kind, size }) => `${op} ${kind} ${size}`);

function lastReply(library: object, transcript: readonly string[]) {
  const server = new LibraryServer(library);
  return transcript.map((line) => server.reply(line)).at(-1);
}

test.each(Object.entries(FAULTY))(
  "finds %s, at its smallest input",
  async (_, { library, op, kind = "mismatch", size }) => {
    const longest = Math.max(2 ** Math.ceil(Math.log2(size > 200 ? size - 1 : 2 * size)), 16);
    const report = await shortRun(library, longest);
    expect(report.verdict).toBe("fails");
    expect(report.failures[0]).toMatchObject({ op, kind, size, confirmed: true });
    const { transcript } = report.failures[0];
    const correct = plainLibrary(report.conventions);
    expect(lastReply(correct, transcript)).toMatch(/^ok/);
    expect(lastReply(library(), transcript)).not.toBe(lastReply(correct, transcript));
  },
);

describe("one fault hides no other", () => {
  test("of the same operation and kind", async () => {
    const isWrong = (v: Vector, i: number) => (v.length === 1 && i === 1) || (v.length > 300 && i === 256);
    const report = await shortRun(
      { bits: { load, rank1: (v: Vector, i: number) => rank1(v, i) + Number(isWrong(v, i)) } },
      512,
    );
    expect(summary(report)).toEqual(["bits.rank1 mismatch 1", "bits.rank1 mismatch 301"]);
  });

  test("in a request that always holds a refused argument", async () => {
    const faulty = (v: Vector, i: number) => rank1(v, i === v.length ? -1 : i) + Number(i === 40);
    const report = await shortRun({ bits: { load, rank1: faulty } }, 64);
    expect(summary(report)).toEqual(["bits.rank1 error 0", "bits.rank1 mismatch 41"]);
  });

  test("after a hang", async () => {
    const hanging = (v: Vector, i: number) => {
      while (v.bits.join("") === "0110") rank1(v, i);
      return rank1(v, i);
    };
    const late = (v: Vector, k: number) => select1(v, k) + Number(v.length > 5);
    const library = { bits: { load, rank1: hanging, select1: late }, conventions: { firstK: 0, firstPosition: 0 } };
    expect(summary(await shortRun(library, 8, { timeout: 0.3 }))).toEqual([
      "bits.rank1 timeout 4",
      "bits.select1 mismatch 6",
    ]);
  });
});

test("a wrong answer that does not recur is reported as unconfirmed", async () => {
  let calls = 0;
  const once = (v: Vector, i: number) => rank1(v, i) + Number(v.length === 3 && calls++ === 0);
  const { failures } = await shortRun({ bits: { load, rank1: once } }, 8);
  expect(failures).toMatchObject([{ op: "bits.rank1", confirmed: false }]);
});

test("a fault that needs many earlier loads keeps them in its transcript", async () => {
  const library = () => {
    let loads = 0;
    const counting = (bits: Uint8Array) => load(++loads === 90 ? [] : bits);
    return { dyn: { load: counting, size: (v: Vector) => v.length } };
  };
  const { failures } = await shortRun(library, 16);
  expect(failures).toMatchObject([{ op: "dyn.size", confirmed: true }]);
  expect(failures[0].transcript.filter((line) => line.startsWith("dyn.load"))).toHaveLength(90);
});

test("the default cases find the faults of mnemonist 0.40.8", async () => {
  const { default: mnemonist } = await import(packageFile("oracles/adapters/mnemonist.mjs"));
  // Parts of the default run, to save time; the system tests make the whole of it.
  const limits = { bits: { maxLength: 40 }, dyn: { maxLength: 2 } };
  const vectors = await conform(
    { ...mnemonist, limits },
    { families: ["bits", "dyn"], timeout: Number.POSITIVE_INFINITY },
  );
  const failures = [...vectors.failures, ...(await shortRun(mnemonist, 2048, { families: ["text"] })).failures];
  const transcripts = failures.map(({ transcript }) => transcript.slice(1).join("; "));
  expect(transcripts).toContain("bits.load 1; bits.select1 1");
  expect(transcripts).toContain("bits.load 0*32 1; bits.select1 1");
  expect(transcripts).toContain("dyn.load 1; dyn.pop; dyn.push 0; dyn.access 0");
  expect(transcripts).toContain("dyn.load 1; dyn.pop; dyn.count1");
  expect(transcripts).toContain("text.load 97,97,97,97,97,97,97; text.sa");
  const sortingSizes = unfolded(failures)
    .filter(({ op }) => op === "text.sa")
    .map(({ size }) => size);
  // Its radix sort looks at too few digits once a reduced text has 256 names.
  expect(Math.max(...sortingSizes)).toBeGreaterThan(256);
});
