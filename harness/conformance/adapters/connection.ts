import type { Symptom } from "../protocol/replies.js";

/** How long to wait for a reply, and how much of one to read. */
export interface Patience {
  readonly milliseconds: number;
  readonly characters: number;
}

/** One running adapter. After any symptom it is of no more use, and must be closed. */
export interface Connection {
  /** The reply line, or the reason that none came. */
  request(line: string, patience: Patience): Promise<string | Symptom>;
  /** Waits a moment, and tells of any output that followed the last reply. */
  strayOutput(): Promise<Symptom | undefined>;
  /** A sanitizer's report that came with the last reply. */
  reportWithReply?(): Promise<Symptom | undefined>;
  /** Ends the adapter's input, and tells of a sanitizer's report at its exit, as leaks are. */
  reportAtExit?(): Promise<Symptom | undefined>;
  /** What explains a failure best in the adapter's standard error. */
  diagnostics(): Promise<string>;
  close(): Promise<void>;
}

/** Starts a fresh adapter. */
export type Launcher = () => Connection;

export function timedOut({ milliseconds }: Patience, detail = ""): Symptom {
  const message = `no reply within ${Number((milliseconds / 1000).toFixed(1))} s${detail}`;
  return { kind: "timeout", trait: "timeout", message };
}
