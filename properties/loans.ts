import { Kernel } from "../impl/kernels/kernel.js";

/** Runs `job` with every kernel declining it. A real refusal would also hold back the lemmas that come after. */
export function withoutKernelMemory<T>(job: () => T): T {
  const { allocate, borrow } = Kernel.prototype;
  Object.assign(Kernel.prototype, { allocate: () => undefined, borrow: () => undefined });
  try {
    return job();
  } finally {
    Object.assign(Kernel.prototype, { allocate, borrow });
  }
}
