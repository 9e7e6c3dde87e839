import { expect, test } from "vitest";
import { StandardError } from "./standard-error.js";

function after(...chunks) {
  const stream = new StandardError();
  for (const chunk of chunks) stream.receive(chunk);
  return stream;
}

test.each([
  ["==7==ERROR: AddressSanitizer: SEGV on unknown address 0x8 (pc 0x1)", "AddressSanitizer: SEGV"],
  [
    "\x1b[1m==7==WARNING: MemorySanitizer: use-of-uninitialized-value\x1b[0m\r",
    "MemorySanitizer: use-of-uninitialized-value",
  ],
  ["WARNING: ThreadSanitizer: data race (pid=7)", "ThreadSanitizer: data race"],
  ["src/a.cpp:3:9: runtime error: division by zero", "UndefinedBehaviorSanitizer: division by zero"],
  ["==7== Invalid read of size 4", "Valgrind: Invalid read"],
  ["==7==WARNING: AddressSanitizer failed to allocate 0x100 bytes", undefined],
  ["main.go:23: runtime error: index out of range", undefined],
  ["no runtime error: all is well", undefined],
])("%j, even when it comes in two pieces, is %j", (line, sanitizer) => {
  expect(after(line.slice(0, 20), `${line.slice(20)}\n`).takeReport()?.sanitizer).toBe(sanitizer);
});

test("a headline outlasts any amount of later output, and is told once", () => {
  const stream = after("thread 'main' panicked at src/rank.rs:8:5:\nboom\n", "more\n".repeat(5000));
  expect(stream.takeReport()?.site).toBe("rank.rs:8");
  expect(stream.shown).toMatch(/^thread 'main' panicked.*\nboom\n/);
  expect(stream.takeReport()).toBeUndefined();
  expect(stream.shown).not.toContain("panicked");
});
