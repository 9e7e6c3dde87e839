// Asks the runtime for WebAssembly memory, on behalf of every kernel.

// TypeScript describes WebAssembly only in its browser library.
declare const WebAssembly: { readonly Memory: new (pages: { initial: number }) => Memory };

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export const PAGE_BYTES: number = 2 ** 16;

const MOST_BYTES = 2 ** 32;

/** The plain code loses about as much time on jobs of this many bytes as one refusal takes. */
const FIRST_PAUSE_BYTES = 2 ** 30;

/**
 * V8 collects garbage several times before it refuses, which takes tenths of a second. So after a refusal, jobs of about
 * that size or more go without asking. Memory may come free, so that lasts for a pause, which doubles with each refusal.
 */
export class MemorySupply {
  #refusedBytes = 0;
  #pause = FIRST_PAUSE_BYTES;
  #pauseLeft = 0;

  /** A zeroed memory of at least `bytes`, of which the job at hand needs `used`. Undefined where there is none. */
  take(bytes: number, used: number = bytes): Memory | undefined {
    if (bytes > MOST_BYTES) return undefined;
    if (this.#pauseLeft > 0 && 2 * bytes >= this.#refusedBytes) {
      this.#pauseLeft -= used;
      return undefined;
    }
    try {
      return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    } catch {
      this.#refusedBytes = bytes;
      this.#pauseLeft = this.#pause;
      this.#pause *= 2;
      return undefined;
    }
  }
}
