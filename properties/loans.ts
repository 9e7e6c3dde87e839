// Stand-ins for the kernels' loader, so that a lemma decides what memory they get.
import { FIRST_ADDRESS, Kernel, type Workspace } from "../impl/kernels/kernel.js";
import { PAGE_BYTES } from "../impl/kernels/memory.js";

type Loan = (this: Kernel<unknown>, end: number) => Workspace<unknown> | undefined;

const { allocate, borrow } = Kernel.prototype;

function withLoader<T>(loader: { readonly allocate?: Loan; readonly borrow?: Loan }, job: () => T): T {
  Object.assign(Kernel.prototype, loader);
  try {
    return job();
  } finally {
    Object.assign(Kernel.prototype, { allocate, borrow });
  }
}

/** Runs `job` with every kernel declining it. A real refusal would also hold back the lemmas that come after. */
export const withoutKernelMemory = <T>(job: () => T): T =>
  withLoader({ allocate: () => undefined, borrow: () => undefined }, job);

/** How many times `job` borrows a kernel's memory. */
export function loansDuring(job: () => unknown): number {
  let loans = 0;
  const counted: Loan = function (end) {
    loans++;
    return borrow.call(this, end);
  };
  withLoader({ borrow: counted }, job);
  return loans;
}

/** Bytes that a kernel could take for its own: empty, marked, no note, or more of a text. */
export const LITTER: readonly number[] = [0, 0xff, 0xfe, 0x80, 1, 0x61, 0x62];

/** A process can hold only some thousands of memories, so the small ones are lent again. */
const MOST_KEPT_PAGES = 64;
const kept = new WeakMap<Kernel<unknown>, (Workspace<unknown> | undefined)[]>();

function ofWholePages(kernel: Kernel<unknown>, end: number): Workspace<unknown> | undefined {
  const [pages, workspaces] = [Math.ceil(end / PAGE_BYTES), kept.get(kernel) ?? []];
  if (pages > MOST_KEPT_PAGES) return allocate.call(kernel, end);
  kept.set(kernel, workspaces);
  workspaces[pages] ??= allocate.call(kernel, end);
  return workspaces[pages];
}

/**
 * Runs `job` with each kernel held to what it asks for: no page more, and litter in all that is not promised to be zero.
 * Throws on a write past the end. The real loader's memory is mostly larger, and holds what the last case left.
 */
export function withStrictMemory<T>(variant: number, job: () => T): T {
  const litter = LITTER[variant % LITTER.length];
  const tails = new Map<ArrayBuffer, Buffer>();
  const check = (tail?: Buffer): void => {
    if (tail && !tail.equals(Buffer.alloc(tail.length, litter)))
      throw new Error("a kernel wrote past the end of its memory");
  };
  const lent = (workspace: Workspace<unknown> | undefined, littered: number, end: number): typeof workspace => {
    if (!workspace) return undefined;
    check(tails.get(workspace.buffer));
    Buffer.from(workspace.buffer, littered).fill(litter);
    tails.set(workspace.buffer, Buffer.from(workspace.buffer, end));
    return workspace;
  };
  const answer = withLoader(
    {
      allocate(end) {
        return lent(allocate.call(this, end), end, end);
      },
      borrow(end) {
        return lent(ofWholePages(this, end), FIRST_ADDRESS, end);
      },
    },
    job,
  );
  tails.forEach(check);
  return answer;
}
