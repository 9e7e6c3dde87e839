// Runs instrumented kernels in place of the real ones. The fast code loads them as ever, and knows nothing of it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { packageFile } from "../../oracles/package-file.js";

// TypeScript describes WebAssembly only in its browser library.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
  readonly Global: new <T>(type: { value: string; mutable: boolean }, value: T) => { value: T };
};

/** In place of a mutant's number: no mutant is on, and each place calls `reach` once. A lower number counts afresh. */
export const COUNTING = -2;

export const MOST_PLACES: number = 2 ** 15;

const ENDLESS_FUEL: bigint = 2n ** 62n;

export interface KernelSwitches {
  /** The number of the mutant that is on. */
  readonly active: { value: number };
  /** Each turn of a loop takes one, and the kernel traps below zero. */
  readonly fuel: { value: bigint };
}

/** From now on, in this thread, each kernel is replaced by its build in `folder`. */
export function swapKernels(folder: string, reach: (place: number) => void): KernelSwitches {
  const built = packageFile("impl/kernels/built");
  const names = readdirSync(built).filter((name) => name.endsWith(".wasm") && existsSync(`${folder}/${name}`));
  const active = new WebAssembly.Global({ value: "i32", mutable: true }, COUNTING);
  const fuel = new WebAssembly.Global({ value: "i64", mutable: true }, ENDLESS_FUEL);
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [binary]) {
      const name = names.find((candidate) => readFileSync(`${built}/${candidate}`).equals(binary));
      return new Module(name ? readFileSync(`${folder}/${name}`) : binary);
    },
  });
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Instance, [module, imports]) => new Instance(module, { ...imports, probe: { active, fuel, reach } }),
  });
  return { active, fuel };
}
