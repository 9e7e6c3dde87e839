import { describe, expect, test } from "vitest";
import { runCommand } from "../fixtures/run-command.js";

const trace = (...args) => runCommand(["trace", ...args]);

describe("trace", () => {
  test("draws the SA-IS paper's example, with the recursion between the two sorts", () => {
    const { stdout, status } = trace("sais", "yadayadayada$");
    expect(status).toBe(0);
    expect(stdout).toContain("type      L S L S L S L S L S  L  L  S\nLMS         *   *   *   *   *        *\n");
    expect(stdout).toMatch(/Reduced text: 2 3 2 3 1 0\..*Level 1: suffix types.*Level 0: sorting the suffixes/s);
    expect(stdout).toContain(
      [
        "bucket      $ │  a           │  d     │ y",
        "place LMS  12 │  · 9 5 1 7 3 │  · · · │ · · ·",
        "induce L   12 │ 11 9 5 1 7 3 │ 10 6 2 │ 8 4 0",
      ].join("\n"),
    );
  });

  test("draws a tree above its two encodings", () => {
    const { stdout } = trace("tree", "a(b(c), d)");
    expect(stdout).toMatch(/^a +0 +0 +0 +4 +\[\]\n├─ b .*\n│ {2}└─ c +3 +6 +2 +9 +\[0; 0\]\n└─ d /m);
    expect(stdout).toContain("bits      110 │ 10 │ 0 │ 0\nposition  0   │ 3  │ 5 │ 6");
    expect(stdout).toContain("node          │ a   │ b  │ c │ d\nbits      110 │ 110 │ 10 │ 0 │ 0");
  });

  test("puts each directory entry under the end of its block", () => {
    const { stdout } = trace("jacobson", "1001 0100 1110", "--sz2", "4", "--k", "2", "--bit", "0", "--rank", "11");
    expect(stdout).toContain("bits          1001 0100 │ 1110\nsecond level     2      │    1\nfirst level           5");
    expect(stdout).toMatch(/rank +\[0, 11\) +5\n$/);
  });

  test("marks what a traversal up to a path has output, and its fringe", () => {
    const { stdout } = trace("path", "a(b(c), d(e), f)", "[:: 1]");
    expect(stdout).toMatch(
      /^├─ b +output in step 1\n│ {2}└─ c +fringe\n├─ d +fringe, where the path ends\n│ {2}└─ e\n/m,
    );
    expect(stdout).toContain("   output  a b\n   fringe  d f c\n");
  });

  test("draws a rotation before and after", () => {
    expect(trace("delete", "B(100, R(101, 1111))", "2").stdout).toContain(
      [
        "       B 3,1         →        B 6,3",
        "     ┌───┴───┐              ┌───┴────┐",
        "    100    R 3,2          R 3,1    1111",
        "          ┌──┴──┐         ┌─┴──┐",
        "         101  1111       100  101",
      ].join("\n"),
    );
  });

  test("gives a tree that is too wide to draw as an outline", () => {
    const { stdout } = trace("insert", "100".repeat(40), "0", "1");
    expect(stdout).toMatch(/^ {4}│ {2}├─ B /m);
    expect(stdout).toContain(`bits after   1${"100".repeat(40)}\n`);
  });

  test("prints one JSON document", () => {
    expect(JSON.parse(trace("sais", "banana", "--json").stdout)).toMatchObject({
      format: "succinct-spec/trace",
      version: 1,
      kind: "sais",
      suffixArray: [6, 5, 3, 1, 0, 4, 2],
    });
  });

  test("spells out characters that would steer a terminal or break a column", () => {
    const { stdout } = trace("sais", "a\u001b\n 字😀");
    expect(stdout).toMatch(/^text +a U\+001B U\+000A ␣ U\+5B57 U\+1F600 \$$/m);
    expect(stdout).not.toContain("\u001b");
  });

  test("wraps long rows", () => {
    const lines = trace("jacobson", "10".repeat(1024)).stdout.split("\n");
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  });

  test.each([
    [["jacobson", "10\u001b1"], 'error: expected 0 or 1, but found "\\u001b" at column 3\n'],
    [["insert", "101", "4", "1"], "error: position 4 is past the end of the 3 bits\n"],
    [["insert", "101", "0", "2"], "It must be a whole number from 0 to 1."],
    [["jacobson", "101", "--k", "0"], "It must be a whole number from 1 to 2048."],
  ])("refuses %j with status 2", (args, message) => {
    expect(trace(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
