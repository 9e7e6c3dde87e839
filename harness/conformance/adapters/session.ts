// An adapter that is started when it is needed, and again after it has broken down.
import { InputError } from "../../support/input-error.js";
import type { Exchange } from "../episode.js";
import { HELLO, type Hello, parseHello } from "../protocol/hello.js";
import { longestReply, type Symptom, symptomsOf } from "../protocol/replies.js";
import type { Connection, Launcher } from "./connection.js";

export interface Outcome {
  /** Empty when the reply was right. */
  readonly symptoms: readonly Symptom[];
  readonly reply?: string;
  readonly milliseconds: number;
}

/** Starting may include compiling, so `hello` gets this many times as long as a small request. */
const HELLO_PATIENCE = 4;
const LEAST_HELLO_WAIT = 3000;

/** After these, replies can no longer be matched with requests. */
export const isFatal = ({ kind, timing }: Symptom): boolean =>
  kind !== "mismatch" && kind !== "error" && timing !== "replied";

export class Session {
  private connection?: Connection;
  private hello?: Hello;
  private broken = false;
  /** A sanitizer that goes on tells each fault only once, so a second try needs a fresh adapter. */
  hasReported = false;

  constructor(
    private readonly launch: Launcher,
    /** Milliseconds to wait for the reply to a small request. */
    readonly timeout: number,
  ) {}

  /** A session of its own with the same adapter. */
  another(): Session {
    return new Session(this.launch, this.timeout);
  }

  /** False when the next request will go to a fresh adapter. */
  get isRunning(): boolean {
    return this.connection !== undefined && !this.broken;
  }

  async start(): Promise<Hello> {
    if (this.isRunning && this.hello) return this.hello;
    await this.stop();
    this.connection = this.launch();
    const milliseconds = Math.max(LEAST_HELLO_WAIT, HELLO_PATIENCE * this.timeout);
    const reply = await this.connection.request(HELLO, { milliseconds, characters: longestReply([]) });
    try {
      if (typeof reply !== "string") throw new InputError(reply.message + helloAdvice(reply));
      this.hello = parseHello(reply);
      return this.hello;
    } catch (error) {
      const stderr = await this.diagnostics();
      await this.stop();
      if (!(error instanceof InputError)) throw error;
      // Bare, a line such as `::error::` would be a command to a CI runner.
      const tail = stderr === "" ? "" : `\nIts standard error ended with:\n${stderr.replace(/^/gm, "  | ")}`;
      throw new InputError(`the adapter gave no valid answer to "${HELLO}": ${error.message}${tail}`);
    }
  }

  async send({ line, expected, shape }: Exchange, milliseconds: number): Promise<Outcome> {
    if (!this.isRunning) await this.start();
    const started = performance.now();
    const patience = { milliseconds, characters: longestReply(expected) };
    const reply = await (this.connection as Connection).request(line, patience);
    const elapsed = performance.now() - started;
    const symptoms = typeof reply === "string" ? symptomsOf(reply, expected, shape) : [reply];
    const report = typeof reply === "string" ? await this.connection?.reportWithReply?.() : undefined;
    if (report) symptoms.push(report);
    this.hasReported ||= report !== undefined;
    this.broken = symptoms.some(isFatal);
    return { symptoms, reply: typeof reply === "string" ? reply : undefined, milliseconds: elapsed };
  }

  async strayOutput(): Promise<Symptom | undefined> {
    const symptom = await this.connection?.strayOutput();
    this.broken ||= symptom !== undefined;
    return symptom;
  }

  /** Lets the adapter end by itself. */
  async reportAtExit(): Promise<Symptom | undefined> {
    if (!this.isRunning) return undefined;
    this.broken = true;
    return this.connection?.reportAtExit?.();
  }

  async diagnostics(): Promise<string> {
    return (await this.connection?.diagnostics()) ?? "";
  }

  async stop(): Promise<void> {
    const { connection } = this;
    [this.connection, this.broken, this.hasReported] = [undefined, false, false];
    await connection?.close();
  }
}

const helloAdvice = ({ kind }: Symptom): string =>
  kind === "timeout"
    ? ". It must answer each line as it arrives, and flush its output after each reply. If it is only slow to start, raise --timeout"
    : "";
