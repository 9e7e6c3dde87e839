import { describe, expect, test } from "vitest";
import { LibraryServer } from "./adapters/library-server.js";
import { exchangesOf } from "./episode.js";
import { familyNamed, subjectOf } from "./families/index.js";
import type { Family } from "./family.js";
import { REPORTED } from "./fixtures/reported-faults.js";
import { shortRun } from "./fixtures/short-run.js";
import { wholeLibrary } from "./fixtures/whole-library.js";
import { WIDE_FAULTS } from "./fixtures/wide-faults.js";
import { casesOf } from "./inputs/cases.js";
import { COMMONEST } from "./protocol/conventions.js";
import { parseHello } from "./protocol/hello.js";
import { symptomsOf } from "./protocol/replies.js";
import type { Conventions } from "./result.js";

const replies = (library: object, transcript: readonly string[]) => {
  const server = new LibraryServer(library);
  return transcript.map((line) => server.reply(line));
};

// The library throws outside its domain, so a run that conforms never left it.
test.each<[Conventions, Conventions]>([
  [{ rank: "exclusive", firstK: 0, neighbours: "inclusive", root: 0, sentinel: false }, {}],
  [
    { rank: "inclusive", firstK: 1, neighbours: "strict", root: 1, sentinel: true },
    { pastEnd: "none", absent: "none", missing: "none", selectWithin: "length" },
  ],
  [
    { rank: "exclusive", firstK: 0, firstPosition: 1 },
    { pastEnd: "clamp", missing: "size", selectWithin: "length" },
  ],
])("every operation conforms under %j, declaring %j", async (workedOut, conventions) => {
  const report = await shortRun({ ...wholeLibrary({ ...workedOut, ...conventions }), conventions }, 16);
  expect(report).toMatchObject({ verdict: "conforms", failures: [], notes: [], conventions: workedOut });
});

test.each(Object.entries(REPORTED))(
  "finds %s, at its smallest input",
  async (_, { library, op, kind = "mismatch", size }) => {
    const report = await shortRun(library, Math.max(16, 2 ** Math.ceil(Math.log2(2 * size))));
    expect(report.failures[0]).toMatchObject({ op, kind, size, confirmed: true });
    const { transcript } = report.failures[0];
    const correct = wholeLibrary(report.conventions);
    expect(replies(library(), transcript).at(-1)).not.toBe(replies(correct, transcript).at(-1));
    const replayed = { replay: [transcript] };
    expect((await shortRun(library, 8, replayed)).failures).toMatchObject([{ op, size }]);
    expect((await shortRun({ ...correct, conventions: report.conventions }, 8, replayed)).verdict).toBe("conforms");
  },
);

test("padding is shrunk, and is no part of the input shown", async () => {
  const { failures } = await shortRun(REPORTED["padding that is counted (vers, sux)"].library, 128);
  expect(failures).toMatchObject([{ input: "1", transcript: ["hello 1", "bits.prefix 1 11", "bits.count1"] }]);
});

// The cases are the default run's own. To save time they are only sent, and nothing is shrunk.
test.each(Object.entries(WIDE_FAULTS))("a default case shows %s", (_, { library, op, inputs }) => {
  const server = new LibraryServer(library);
  const family = familyNamed(op) as Family;
  const subject = subjectOf(parseHello(server.reply("hello 1")), family, COMMONEST);
  const sources = family.inputs.filter(({ name }) => name === inputs);
  const longestFirst = casesOf({ ...subject, reach: family.reach.default }, 1, sources).reverse();
  const shows = longestFirst.some((testCase) =>
    testCase
      .episodes()
      .some((episode) =>
        [...exchangesOf(subject, episode)].some(
          ({ line, expected, shape }) =>
            symptomsOf(server.reply(line), expected, shape).length > 0 && line.startsWith(op),
        ),
      ),
  );
  expect(shows).toBe(true);
});

describe("a transcript", () => {
  test.each([
    [["text.unbwt 0 97"], "no text has this transform"],
    [["bp.load 1010"], "not the balanced parentheses of one tree"],
    [["bp.load 1100", "bp.close 2"], "outside the domain"],
    [["bits.prefix 3 11"], "the buffer must hold"],
    [["bits.load 11", "bits.word 1 2"], "outside the domain"],
    [["bits.load 1*2000000000", "bits.ones"], "outside the domain"],
    [["dyn.load", "dyn.pop"], "outside the domain"],
    [["text.load 97", "text.count"], "outside the domain"],
    [["seq.load 97", "seq.select 98 0"], "outside the domain"],
  ])("%j is refused", (transcript, message) =>
    expect(shortRun({ ...wholeLibrary(), conventions: COMMONEST }, 8, { replay: [transcript] })).rejects.toThrow(
      message,
    ),
  );

  test("gets the answers that the manual gives", () => {
    const asked = {
      "bp.load 11011000": "ok",
      "bp.forward 1 -1 7 0": "ok 2 none",
      "bp.backward 4 -1 1 -2": "ok 3 none",
      "text.unbwt 4 97,110,110,98,97,97": "ok 98 97 110 97 110 97",
      "bits.prefix 3 1011*16": "ok",
      "bits.word 0 3 1 2": "ok 101 01",
    };
    expect(replies(wholeLibrary(), Object.keys(asked))).toEqual(Object.values(asked));
  });
});
