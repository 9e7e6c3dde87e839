// What an adapter writes to standard error: its last lines, and any report of a sanitizer or of a panic among them.

const TAIL_KEPT = 2000;
const LONGEST_LINE = 400;
/** Lines read after a headline, and lines shown of them. */
const REPORT_READ = 200;
const REPORT_SHOWN = 12;

/** Each captures the fault's name. A report of these is a failure even where the adapter goes on. */
const SANITIZERS: readonly (readonly [RegExp, tool?: string])[] = [
  [/(?:ERROR|WARNING): (\w+Sanitizer: (?!failed to allocate).*?)(?: on (?:unknown )?(?:address|0x)| \(|: |$)/],
  [/(?:(?<!\.go):\d+|<unknown>|\+0x[\da-f]+\)): runtime error: (.*)/, "UndefinedBehaviorSanitizer"],
  [/^WARNING: (DATA RACE)/, "Go's race detector"],
  [/^==\d+== (Invalid (?:read|write|free)|Mismatched free|.* uninitialised (?:value|byte))/, "Valgrind"],
];

/** Runtimes that name the cause first, and then push it out of the tail with a backtrace. */
const PANIC =
  /^thread .* panicked at |^panic: |^fatal error: |^Exception in thread |^terminate called |Assertion .* failed/;

const FRAME = /^\s*(?:#\d+ |\d+: |==\d+== +(?:at|by) )/;
const FRAME_PLACE = /^\s+at /;
const RUNTIME_FRAME =
  /libsanitizer|compiler-rt|lib[almt]san|libubsan|\b_*(?:interceptor|[almt]san|ubsan|libc)_|\b_start\b|vg_replace|\/rustc\/|__rust|\b(?:core|std)(?:\[\w+\])?::(?:panick|backtrace|sys|rt)/;
const LEGEND = /^Shadow bytes around|^==\d+==ABORTING/;

/** A headline and the lines after it. */
export class FaultReport {
  readonly lines: string[] = [];

  constructor(
    /** The tool and the fault's name; absent for a panic. */
    readonly sanitizer?: string,
  ) {}

  /** The headline and the first frames of the program's own code. */
  get shown(): string {
    const kept: string[] = [];
    for (let i = 0; i < this.lines.length && !LEGEND.test(this.lines[i]); i++) {
      const isTwoLines = FRAME.test(this.lines[i]) && FRAME_PLACE.test(this.lines[i + 1] ?? "");
      const line = isTwoLines ? `${this.lines[i]} ${this.lines[++i].trim()}` : this.lines[i];
      if (line.trim() !== "" && !(FRAME.test(line) && RUNTIME_FRAME.test(line))) kept.push(line);
    }
    return kept.slice(0, REPORT_SHOWN).join("\n");
  }

  /** Where it happened, in a form that every run of one build repeats; empty where the report does not say. */
  get site(): string {
    const [headline, ...rest] = this.shown.split("\n");
    const inHeadline = /([\w.+-]+\.\w+:\d+)(?::\d+)?(?::|$)/.exec(headline);
    const frame = rest.find((line) => FRAME.test(line)) ?? "";
    return (inHeadline ?? /([\w.+-]+\.\w+:\d+)/.exec(frame) ?? / in (\S+)/.exec(frame))?.[1] ?? "";
  }
}

function reportOpenedBy(line: string): FaultReport | undefined {
  for (const [pattern, tool] of SANITIZERS) {
    const fault = pattern.exec(line)?.[1];
    if (fault !== undefined) return new FaultReport(tool ? `${tool}: ${fault}` : fault);
  }
  return PANIC.test(line) ? new FaultReport() : undefined;
}

export class StandardError {
  private tail = "";
  private unfinished = "";
  private report?: FaultReport;
  private isTaken = false;

  receive(text: string): void {
    this.tail = (this.tail + text).slice(-TAIL_KEPT);
    const lines = (this.unfinished + text).split("\n");
    this.unfinished = (lines.pop() ?? "").slice(0, LONGEST_LINE);
    for (const line of lines) this.read(line.slice(0, LONGEST_LINE));
  }

  /** The first report since the last call. Whatever follows is mostly its consequence. */
  takeReport(): FaultReport | undefined {
    const report = this.isTaken ? undefined : this.report;
    [this.report, this.isTaken] = [report, report !== undefined];
    return report;
  }

  /** The latest request's report if it had one, and otherwise the last lines. */
  get shown(): string {
    return this.report?.shown ?? this.tail.trimEnd();
  }

  private read(raw: string): void {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: sanitizers may be told to write in colour
    const line = raw.replace(/\x1b\[[\d;]*m|\r$/g, "");
    const opened = reportOpenedBy(line);
    if (opened && (!this.report || this.isTaken || (opened.sanitizer && !this.report.sanitizer))) {
      [this.report, this.isTaken] = [opened, false];
    }
    if (this.report && this.report.lines.length < REPORT_READ) this.report.lines.push(line);
  }
}
