// Loads the WebAssembly kernels that build.mjs compiles from assembly/.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { MemorySupply, PAGE_BYTES } from "./memory.js";

// TypeScript describes WebAssembly only in its browser library.
declare const WebAssembly: {
  readonly Module: new (binary: Uint8Array) => object;
  readonly Instance: new (module: object, imports: object) => { readonly exports: unknown };
};

const supply = new MemorySupply();

/** The first address that a caller may use. A kernel's constant tables lie below it. */
export const FIRST_ADDRESS: number = PAGE_BYTES;

/** A large job's memory is kept for the next up to this size, since fresh pages cost about half as much as a sort. */
const MOST_SPARE_BYTES = 2 ** 28;

export interface KernelOption {
  /** False runs the plain TypeScript in place of the WebAssembly kernel. The answers are the same. */
  readonly kernel?: boolean;
}

/** A kernel's functions and their memory, which is freed with the last reference to either. */
export interface Workspace<Functions> {
  readonly functions: Functions;
  readonly buffer: ArrayBuffer;
}

/** One WebAssembly module, read and compiled on first use. */
export class Kernel<Functions> {
  #module?: object;
  #shared?: Workspace<Functions>;
  /** Boxed, since whatever a WeakRef has held lives until the event loop turns. */
  #spare?: WeakRef<{ workspace?: Workspace<Functions> }>;

  /** `name` is the module's folder in assembly/. */
  constructor(
    private readonly name: string,
    private readonly sharedBytes: number = 2 ** 21,
  ) {}

  /**
   * A zeroed memory of its own with the addresses below `end`; undefined past 4 GiB or where the runtime has none to give.
   * Each one reserves gigabytes of address space, so a process can hold some thousands only: small jobs use `borrow`.
   */
  allocate(end: number, used: number = end): Workspace<Functions> | undefined {
    const memory = supply.take(end, used);
    if (!memory) return undefined;
    this.#module ??= new WebAssembly.Module(readFileSync(binaryPath(this.name)));
    const { exports } = new WebAssembly.Instance(this.#module, { env: { memory } });
    return { functions: exports as Functions, buffer: memory.buffer };
  }

  /** Memory for one synchronous job. It holds whatever an earlier job left. */
  borrow(end: number): Workspace<Functions> | undefined {
    if (end > this.sharedBytes) return end > MOST_SPARE_BYTES ? this.allocate(end) : this.#reuse(end);
    this.#shared ??= this.allocate(this.sharedBytes, end);
    return this.#shared;
  }

  #reuse(end: number): Workspace<Functions> | undefined {
    const spare = this.#spare?.deref() ?? {};
    this.#spare = new WeakRef(spare);
    if (!spare.workspace || spare.workspace.buffer.byteLength < end) spare.workspace = this.allocate(end);
    return spare.workspace;
  }
}

/** By the package's `imports`, which lead to one file from the sources and from dist/ alike. */
const binaryPath = (name: string): string => createRequire(import.meta.url).resolve(`#kernels/${name}`);
