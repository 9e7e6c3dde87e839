const CAPACITY = 400;

/** The case that a worker is on, in shared memory, so that it can be named after the worker is stopped. */
export class CurrentCase {
  private readonly bytes: Buffer;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(CAPACITY)) {
    this.bytes = Buffer.from(memory);
  }

  write(description: string): void {
    this.bytes[this.bytes.write(description, 0, CAPACITY - 1)] = 0;
  }

  read(): string {
    const length = this.bytes.indexOf(0);
    return this.bytes.toString("utf8", 0, length) + (length >= CAPACITY - 4 ? "…" : "");
  }
}
