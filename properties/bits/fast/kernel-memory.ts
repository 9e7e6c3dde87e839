// How the kernels ask for memory, with the runtime's answer under the lemma's control.
import binary from "#kernels/bits";
import { allOf, equal, type Lemma, oneOf, refinements } from "../../../harness/index.js";
import { Kernel } from "../../../impl/kernels/kernel.js";
import { MemorySupply } from "../../../impl/kernels/memory.js";
import { iota } from "../../../spec/prelude/index.js";

// TypeScript describes WebAssembly only in its browser library.
declare const WebAssembly: { Memory: unknown };

const [PAGE, GIB] = [2 ** 16, 2 ** 30];

/** The numbers of the jobs for which a runtime that grants `most` bytes was asked. */
function askedFor(supply: MemorySupply, most: number, jobs: readonly (readonly [number, number?])[]): number[] {
  const { Memory } = WebAssembly;
  let asked = false;
  WebAssembly.Memory = class {
    constructor({ initial }: { initial: number }) {
      asked = true;
      if (initial * PAGE > most) throw new RangeError("could not allocate memory");
    }
  };
  try {
    return iota(0, jobs.length).filter((job) => {
      asked = false;
      supply.take(...jobs[job]);
      return asked;
    });
  } finally {
    WebAssembly.Memory = Memory;
  }
}

const operations = {
  supply: (): MemorySupply => new MemorySupply(),
  kernel: (sharedBytes: number, code = binary): Kernel<unknown> => new Kernel(code, sharedBytes),
};
const refinement = refinements("impl/kernels", [{ name: "kernel loader", operations }]);

export const kernelMemoryLemmas: readonly Lemma[] = [
  refinement("MemorySupply.pauses", "After a refusal it asks again once 1 GiB of jobs has passed, then 2, then 4.", {
    forAll: { jobs: oneOf(1, 4, 16) },
    shows: ({ jobs }, { supply }) =>
      equal(
        askedFor(
          supply(),
          0,
          iota(0, 8 * jobs + 3).map(() => [GIB, GIB / jobs]),
        ),
        [0, jobs + 1, 3 * jobs + 2, 7 * jobs + 3],
      ),
  }),
  refinement("MemorySupply.sizes", "A refusal holds back jobs from half its size, and over 4 GiB is never asked for.", {
    forAll: { refused: oneOf(4 * PAGE, GIB, 4 * GIB) },
    shows: ({ refused }, { supply }) =>
      equal(askedFor(supply(), refused - 1, [[4 * GIB + 1], [refused], [refused / 2, 1], [refused / 2 - 1]]), [1, 3]),
  }),
  refinement("Kernel.borrow", "Jobs that fit share one memory, and a larger one gets whole pages of its own.", {
    forAll: { pages: oneOf(2, 3) },
    shows: ({ pages }, { kernel }) => {
      const loader = kernel(pages * PAGE);
      const [small, fitting, large] = [1, pages * PAGE, pages * PAGE + 1].map((end) => loader.borrow(end)?.buffer);
      return allOf(
        small === fitting,
        equal([small?.byteLength, large?.byteLength], [pages * PAGE, (pages + 1) * PAGE]),
      );
    },
  }),
  refinement("Kernel.reuses", "A large job's memory serves the next that fits it, unless it is over 256 MiB.", {
    forAll: { end: oneOf(4 * PAGE, GIB / 4, GIB / 4 + PAGE) },
    shows: ({ end }, { kernel }) => {
      const loader = kernel(2 * PAGE);
      const [first, again, larger] = [end, end, end + PAGE].map((bytes) => loader.borrow(bytes)?.buffer);
      return equal([first === again, first?.byteLength, larger?.byteLength], [end <= GIB / 4, end, end + PAGE]);
    },
  }),
  refinement(
    "Kernel.declines",
    "A module that the runtime will not compile gets no memory, nor does a job past 4 GiB.",
    {
      forAll: {},
      shows: (_, { kernel }) =>
        allOf(kernel(PAGE, btoa("no module")).borrow(1) === undefined, kernel(PAGE).borrow(4 * GIB + 1) === undefined),
    },
  ),
];
