// An adapter in a process of its own.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { fileFault } from "../../support/files/read-text.js";
import { excerpt, type Symptom } from "../protocol/replies.js";
import { type Connection, type Patience, timedOut } from "./connection.js";
import { killGroup, spawnGroup } from "./process-group.js";
import { type FaultReport, StandardError } from "./standard-error.js";

/** Milliseconds given to output that is already on its way, and to an adapter that is ending by itself. */
const SETTLING = 25;
const GRACE = 500;
const SEARCH_FOR_LEAKS = 3000;

const crash = (message: string): Symptom => ({ kind: "crash", trait: "crash", message });

/** What a report adds to the way in which the adapter failed. */
function explained(symptom: Symptom, { sanitizer, site }: FaultReport): Symptom {
  const where = site === "" ? "" : ` at ${site}`;
  const cause = sanitizer
    ? crash(`${sanitizer}${where}`)
    : { ...symptom, message: symptom.message + (where && `, after a fault${where}`) };
  return site === "" ? cause : { ...cause, trait: `${cause.trait}${where}`, site };
}

/** Settles when `event` does, or after the grace period. */
const briefly = (event: Promise<unknown>, milliseconds = GRACE): Promise<unknown> =>
  Promise.race([event, pause(milliseconds, undefined, { ref: false })]);

export class ProcessConnection implements Connection {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<unknown>;
  private output = "";
  private lineEnded = false;
  private readonly stderr = new StandardError();
  /** Why no further reply can come. */
  private end?: Symptom;
  private stuck = false;
  private onChange?: () => void;

  constructor(command: readonly string[]) {
    const child = spawnGroup(command);
    this.child = child;
    this.closed = new Promise((resolve) => child.once("close", resolve));
    // A write to an adapter that has gone fails; its exit tells why.
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => this.stderr.receive(text));
    child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    let cause = "closed its standard output";
    // What it wrote last, and how it ended, may be reported a moment apart.
    const endSoon = (): unknown =>
      briefly(this.closed).then(() => this.ended(`the adapter ${cause} before it replied`));
    child.stdout.on("end", endSoon);
    child.on("error", (error) => this.ended(`cannot start ${command[0]}: ${fileFault(error)}`));
    child.on("exit", (status, signal) => {
      killGroup(child);
      cause = signal ? `was killed by ${signal}` : `exited with status ${status}`;
      endSoon();
    });
  }

  request(line: string, patience: Patience): Promise<string | Symptom> {
    return new Promise((resolve) => {
      const settle = (outcome: string | Symptom): void => {
        clearTimeout(timer);
        this.onChange = undefined;
        this.stuck = typeof outcome !== "string";
        const report = typeof outcome === "string" ? undefined : this.stderr.takeReport();
        resolve(report && typeof outcome !== "string" ? explained(outcome, report) : outcome);
      };
      const giveUp = (): void => {
        const unfinished = `; it printed "${excerpt(this.output)}" without ending the line`;
        if (this.onChange === check) settle(timedOut(patience, this.output === "" ? "" : unfinished));
      };
      // If this process was the one held up, a reply may be waiting: it is read before the immediate runs.
      const timer = setTimeout(() => setImmediate(giveUp), Math.min(patience.milliseconds, 2 ** 31 - 1));
      const check = (): void => {
        const outcome = this.takeReply(patience) ?? this.end;
        if (outcome !== undefined) settle(outcome);
      };
      this.onChange = check;
      this.child.stdout.resume();
      this.child.stdin.write(`${line}\n`);
      check();
    });
  }

  async strayOutput(): Promise<Symptom | undefined> {
    await pause(SETTLING);
    return this.output === "" ? undefined : extraOutput(this.output);
  }

  async reportWithReply(): Promise<Symptom | undefined> {
    // It was written before the reply, but to another pipe, which is read by the end of the next turn.
    await nextTurn();
    await nextTurn();
    return this.sanitizerReport("replied");
  }

  async reportAtExit(): Promise<Symptom | undefined> {
    this.child.stdin.end();
    this.child.stdout.resume();
    await briefly(this.closed, SEARCH_FOR_LEAKS);
    return this.sanitizerReport("at exit");
  }

  async diagnostics(): Promise<string> {
    if (!this.end) await pause(SETTLING);
    return this.stderr.shown;
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    if (!this.stuck) await briefly(this.closed);
    killGroup(this.child);
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
    await briefly(this.closed);
  }

  private sanitizerReport(timing: Symptom["timing"]): Symptom | undefined {
    const report = this.stderr.takeReport();
    if (!report?.sanitizer) return undefined;
    const symptom = explained(crash(""), report);
    return { ...symptom, timing, message: symptom.message + (timing === "at exit" ? ", as the adapter ended" : "") };
  }

  private receive(text: string): void {
    this.output += text;
    this.lineEnded ||= text.includes("\n");
    // Output that nobody asked for stays in the pipe, so a flood cannot fill memory.
    if (this.onChange) this.onChange();
    else this.child.stdout.pause();
  }

  private ended(message: string): void {
    this.end ??= crash(message);
    this.onChange?.();
  }

  private takeReply({ characters }: Patience): string | Symptom | undefined {
    if (!this.lineEnded) {
      if (this.output.length <= characters) return undefined;
      const message = `the adapter flooded its output: over ${characters} characters with no end of line`;
      return { kind: "protocol", trait: "flood", message, actual: excerpt(this.output) };
    }
    const end = this.output.indexOf("\n");
    const [line, rest] = [this.output.slice(0, end), this.output.slice(end + 1)];
    [this.output, this.lineEnded] = ["", false];
    // A first line that is no reply is the better clue, so it is passed on to be judged.
    return rest !== "" && /^(ok|error)\b/.test(line) ? extraOutput(rest) : line.trimEnd();
  }
}

function extraOutput(text: string): Symptom {
  const line = excerpt(text.split(/\r?\n/, 1)[0]);
  const message = `the adapter printed more than one line for one request; after its reply came "${line}"`;
  return { kind: "protocol", trait: "noise", message };
}
