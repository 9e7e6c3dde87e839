import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../oracles/package-file.js";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

function built(...faults) {
  const adapter = join(scratchFolder(), "adapter");
  const flags = ["-g", "-O1", "-fsanitize=address,undefined", ...faults.map((fault) => `-D${fault}`)];
  execFileSync("cc", [...flags, packageFile("cli/fixtures/unsafe-adapter.c"), "-o", adapter]);
  return adapter;
}

const failuresOf = (...args) =>
  JSON.parse(runCommand(["conform", "--json", "--budget", "60", ...args]).stdout).failures;

test("a sanitized adapter without faults conforms", () => {
  expect(failuresOf("--", built())).toEqual([]);
});

test("an overflow is told once, by its headline and first frame, and hides no wrong answer", () => {
  const failures = failuresOf("--", built("OVERFLOW", "WRONG"));
  expect(failures).toMatchObject([
    {
      op: "bits.rank1",
      kind: "crash",
      size: 64,
      message: expect.stringMatching(/^AddressSanitizer: heap-buffer-overflow at unsafe-adapter\.c:\d+$/),
    },
    { op: "bits.rank1", kind: "mismatch", size: 200 },
  ]);
  expect(failures[0].stderr).toMatch(/^==\d+==ERROR: .*\nREAD of size 8.*\n +#0 \S+ in rank_in_words/);
  expect(failures[0].stderr).not.toMatch(/Shadow|libc_start/);
});

test("undefined behaviour fails a run whose answers are all right, and its transcript replays", () => {
  const adapter = built("SHIFT");
  const failures = failuresOf("--", adapter);
  expect(failures).toMatchObject([
    { kind: "crash", size: 70, confirmed: true, message: expect.stringContaining("shift exponent 64") },
  ]);
  expect(failures[0].transcript.at(-1)).toBe("bits.rank1 70");
  writeFileSync(`${adapter}.txt`, failures[0].transcript.join("\n"));
  expect(failuresOf("--replay", `${adapter}.txt`, "--", adapter)).toHaveLength(1);
});

test("a leak, which shows only at the exit, is traced to its requests", () => {
  expect(failuresOf("--", built("LEAK"))).toMatchObject([
    {
      op: "bits.load",
      confirmed: true,
      transcript: ["hello 1", "bits.load", "bits.load"],
      message: expect.stringMatching(/^LeakSanitizer: detected memory leaks at unsafe-adapter\.c/),
    },
  ]);
});

test("a Rust panic is shown before its backtrace", () => {
  const cwd = scratchFolder();
  const source = `fn pick(n: usize) -> u8 { [0u8][n] }
    fn main() {
      for line in std::io::stdin().lines().map(Result::unwrap) {
        if line.starts_with("hello") { println!(r#"ok {{"name":"r","ops":["bits.access"]}}"#) }
        else { println!("ok {}", pick(line.len())) }
      }
    }`;
  writeFileSync(join(cwd, "adapter.rs"), source);
  writeFileSync(join(cwd, "requests.txt"), "bits.load 1");
  execFileSync("rustc", ["-g", "adapter.rs"], { cwd });
  const [failure] = failuresOf(
    "--replay",
    join(cwd, "requests.txt"),
    "--",
    "env",
    "RUST_BACKTRACE=full",
    join(cwd, "adapter"),
  );
  expect(failure).toMatchObject({ kind: "crash", site: "adapter.rs:1" });
  expect(failure.stderr).toMatch(/^thread .* panicked at .*adapter::pick/s);
});
