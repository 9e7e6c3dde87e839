import { expect, test } from "vitest";
import { runCommand } from "../fixtures/run-command.js";

const RANK = '{"def": "rank", "args": [true, 3, "1011"]}';
const answersTo = (input) =>
  runCommand(["eval"], { input })
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("each bad line gets an error that names the cause, and the rest go on", () => {
  const faults = [
    ["{", /not valid JSON/],
    ["null", /"def"/],
    ['{"def": "rank"}', /"args"/],
    ['{"def": "rnak", "args": []}', /did you mean.* rank/],
    ['{"def": "rank", "args": [true]}', /takes 3 argument/],
    ['{"def": "rank", "args": [true, -1, "1"]}', /argument 2 \(i\).*natural number, found -1/],
    ['{"def": "rank", "args": [true, 1, "12"]}', /argument 3 \(s\).*string of 0 and 1/],
    ['{"def": "rank", "args": [true, 1, [1]]}', /true or false, found 1/],
    [`{"def": "rank", "args": [${"[".repeat(50_000)}${"]".repeat(50_000)}, 1, []]}`, /too deep/],
    [`{"def": "rank", "args": [true, 1, "${"1".repeat(2 ** 21)}"]}`, /longer than the limit/],
  ];
  expect(answersTo([...faults.map(([line]) => line), RANK].join("\n"))).toEqual([
    ...faults.map(([, cause]) => ({ error: expect.stringMatching(cause) })),
    { value: 2 },
  ]);
});

test("items may be of any sort", () => {
  expect(answersTo('{"def": "select", "args": [[7], 2, [[7], [], [7]]]}')).toEqual([{ value: 3 }]);
});

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${RANK}\n${RANK}`)],
  ["CRLF and blank lines", Buffer.from(`${RANK}\r\n\r\n${RANK}\r\n`)],
  ["UTF-16", Buffer.from(`\ufeff${RANK}\r\n${RANK}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(`${RANK}\n${RANK}`, "utf16le").swap16()],
  ["a PDF's quotes and spaces", Buffer.from(`${RANK}\n{“def”:\u00a0“rank”, “args”: [true, 3, “1011”]}`)],
])("reads input with %s", (_, input) => {
  expect(answersTo(input)).toEqual([{ value: 2 }, { value: 2 }]);
});
