// Each starter is written, built and run as `init` says.
import { describe, expect, test } from "vitest";
import { FAMILY_NAMES } from "../../harness/conformance/families/index.js";
import { writtenAdapter } from "../fixtures/written-adapter.js";
import { LANGUAGES } from "./starters.js";

/** For each language, the start of a function that every load calls, and a statement that prints. */
const PRINTING = {
  python: [/def expand.*\n/, "    print('noise'); os.write(1, b'noise')\n"],
  rust: [/fn expand.*\n/, 'println!("noise");'],
  go: [/func expand.*\n/, 'fmt.Println("noise")\n'],
  c: [/void read_sequence.*\n/, 'puts("noise");'],
  cpp: [/Items numbers.*\n/, 'puts("noise"); std::cout << "noise" << std::endl;'],
  java: [/int\[\] expand.*\n/, 'System.out.println("noise");'],
  javascript: [/function (sequence|suffixes).*\n/g, 'console.log("noise");'],
};

describe.each(Object.keys(LANGUAGES))("the %s starter", (language) => {
  test("conforms in every family, over a library that prints", { timeout: 900_000 }, () => {
    const [start, statement] = PRINTING[language];
    const { conform } = writtenAdapter([language, "--family", FAMILY_NAMES.join()], (source) => {
      expect(source).toMatch(start);
      return source.replace(start, `$&${statement}`);
    });
    const report = conform("--shard", "1/24");
    expect(report).toMatchObject({ verdict: "conforms", failures: [] });
    expect(report.families.map(({ family }) => family)).toEqual(FAMILY_NAMES);
  });

  test.each(FAMILY_NAMES)("builds for %s alone, and offers nothing else", (family) => {
    const { greet } = writtenAdapter([language, "--family", family]);
    expect(new Set(greet().ops.map((op) => op.split(".")[0]))).toEqual(new Set([family]));
  });
});
