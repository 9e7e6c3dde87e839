// Loads the WebAssembly kernels that build.mjs compiles from assembly/.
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

/** One WebAssembly module, compiled on first use. */
export class Kernel<Functions> {
  /** False where the runtime will not compile it. */
  #module?: object | false;
  #shared?: Workspace<Functions>;
  /** Boxed, since whatever a WeakRef has held lives until the event loop turns. */
  #spare?: WeakRef<{ workspace?: Workspace<Functions> }>;

  /** `binary` is the module in base 64, as `#kernels/NAME` exports it. */
  constructor(
    private readonly binary: string,
    private readonly sharedBytes: number = 2 ** 21,
  ) {}

  /**
   * A zeroed memory of its own with the addresses below `end`; undefined past 4 GiB or where the runtime has none to give.
   * Each one reserves gigabytes of address space, so a process can hold some thousands only: small jobs use `borrow`.
   */
  allocate(end: number, used: number = end): Workspace<Functions> | undefined {
    this.#module ??= compiled(this.binary);
    if (!this.#module) return undefined;
    const memory = supply.take(end, used);
    if (!memory) return undefined;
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

/** A runtime may lack WebAssembly or its vectors, and a page's content security policy may forbid it. */
function compiled(binary: string): object | false {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  } catch {
    return false;
  }
}
