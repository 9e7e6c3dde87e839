// A process, since a mutant can exhaust memory in ways that a thread does not survive alone.
import { type ChildProcess, fork } from "node:child_process";
import type { Services } from "./host.js";

const LIMITS = ["--max-old-space-size=1024", "--max-semi-space-size=32", "--stack-size=4000"];

export class HostProcess {
  private readonly child: ChildProcess;
  private readonly ended: Promise<never>;

  constructor(folder: string) {
    // What V8 prints of a mutant's crash is of no use.
    this.child = fork(`${folder}/dist/tools/mutation/host.js`, {
      execArgv: LIMITS,
      stdio: "ignore",
      serialization: "advanced",
    });
    this.ended = new Promise((_, reject) => {
      this.child
        .on("error", reject)
        .on("exit", (code, signal) => reject(new Error(`the host ended: ${signal ?? code}`)));
    });
    this.ended.catch(() => undefined);
  }

  /** One call at a time. It fails where the service throws or the process ends. */
  call<Name extends keyof Services>(
    name: Name,
    argument: Parameters<Services[Name]>[0],
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    const answered = new Promise<never>((resolve, reject) => {
      this.child.once("message", ({ value, error }: { value: never; error?: string }) =>
        error === undefined ? resolve(value) : reject(new Error(error)),
      );
    });
    this.child.send({ name, argument });
    return Promise.race([answered, this.ended]);
  }

  close(): void {
    this.child.kill("SIGKILL");
  }
}
