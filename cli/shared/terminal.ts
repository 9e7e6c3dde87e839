import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { oneLine } from "../../reports/text.js";

const isInteractive = (stream: NodeJS.WriteStream): boolean => stream.isTTY === true && process.env.TERM !== "dumb";

export const colors: Colors = picocolors.createColors(isInteractive(process.stdout) && !process.env.NO_COLOR);

// Kept before `divertStandardOutput` can replace it.
const writeResult = process.stdout.write.bind(process.stdout);

let outputError: NodeJS.ErrnoException | undefined;

// A run goes on when its reader leaves, as `head` does: its status and its files are still wanted.
process.stdout.on("error", (error) => {
  outputError ??= error;
});
process.stderr.on("error", () => {});

export const isOutputClosed = (): boolean => outputError !== undefined;

/** Why the result was lost, unless its reader merely left. */
export const outputFault = (): string | undefined => (outputError?.code === "EPIPE" ? undefined : outputError?.message);

export function print(text: string): void {
  if (!isOutputClosed()) writeResult(`${text}\n`);
}

/** Calls back once all that was printed has left the process, or never will. */
export function afterOutput(callback: () => void): void {
  writeResult("", () => process.stderr.write("", () => callback()));
}

export function printJson(document: unknown): void {
  print(JSON.stringify(document, undefined, 2));
}

/** A remark beside the result, on standard error. */
export function note(text: string): void {
  process.stderr.write(`${oneLine(text)}\n`);
}

/** Sends whatever a user's module prints to standard error, so that standard output holds the result alone. */
export function divertStandardOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

const BAR_WIDTH = 30;

/** A bar on standard error, drawn only on a terminal. */
export class ProgressBar {
  private done = 0;

  constructor(private readonly total: number) {
    this.draw();
  }

  advance(): void {
    this.done++;
    this.draw();
  }

  clear(): void {
    if (isInteractive(process.stderr)) process.stderr.write("\r\x1b[K");
  }

  private draw(): void {
    if (!isInteractive(process.stderr)) return;
    const filled = Math.floor((BAR_WIDTH * this.done) / Math.max(1, this.total));
    process.stderr.write(`\r${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${this.done}/${this.total}`);
  }
}
