// The adapters that `init` writes. Their templates are kept in oracles/adapters/.
import { InputError } from "../../harness/support/input-error.js";

export interface Starter {
  readonly template: string;
  /** A command to run first. */
  readonly build?: string;
  /** The arguments of `conform`. */
  readonly conform: string;
  /** The families that it has unless others are asked for; `bits` by default. */
  readonly families?: readonly string[];
  /** The Debian package of the library that it drives. */
  readonly needs?: string;
}

/** Each has a stand-in for every family, and needs no library. */
export const LANGUAGES: Readonly<Record<string, Starter>> = {
  python: { template: "starters/adapter.py", conform: "-- python3 adapter.py" },
  rust: { template: "starters/adapter.rs", build: "rustc -O adapter.rs", conform: "-- ./adapter" },
  go: { template: "starters/adapter.go", build: "go build adapter.go", conform: "-- ./adapter" },
  c: { template: "starters/adapter.c", build: "cc -O2 -o adapter adapter.c", conform: "-- ./adapter" },
  cpp: { template: "starters/adapter.cpp", build: "c++ -O2 -o adapter adapter.cpp", conform: "-- ./adapter" },
  java: { template: "starters/Adapter.java", build: "javac Adapter.java", conform: "-- java Adapter" },
  javascript: { template: "starters/adapter.mjs", conform: "--module adapter.mjs" },
};

export const LIBRARIES: Readonly<Record<string, Starter>> = {
  divsufsort: {
    template: "divsufsort.c",
    build: "cc -O2 -o divsufsort divsufsort.c -ldivsufsort",
    conform: "-- ./divsufsort",
    families: ["text"],
    needs: "libdivsufsort-dev",
  },
  sdsl: {
    template: "sdsl.cpp",
    build: "c++ -O2 -o sdsl sdsl.cpp -lsdsl -ldivsufsort -ldivsufsort64",
    conform: "-- ./sdsl",
    families: ["bits", "louds"],
    needs: "libsdsl-dev",
  },
  suffixarray: {
    template: "suffixarray.go",
    build: "go build suffixarray.go",
    conform: "-- ./suffixarray",
    families: ["text"],
  },
  mnemonist: {
    template: "mnemonist.mjs",
    build: "npm install mnemonist@0.40.8",
    conform: "--module mnemonist.mjs",
    families: ["bits", "dyn", "text"],
  },
};

const ALIASES = new Map(
  Object.entries({
    py: "python",
    rs: "rust",
    golang: "go",
    "c++": "cpp",
    js: "javascript",
    node: "javascript",
    typescript: "javascript",
    ts: "javascript",
    "sdsl-lite": "sdsl",
    libdivsufsort: "divsufsort",
  }),
);

/** What these languages stand for when no family is named. Scripts rely on the files that they get. */
const EXAMPLES = new Map(Object.entries({ c: "divsufsort", cpp: "sdsl", go: "suffixarray", javascript: "mnemonist" }));

export const STARTERS: ReadonlyMap<string, Starter> = new Map(Object.entries({ ...LANGUAGES, ...LIBRARIES }));

/** `example` is the library whose adapter stands for the language. */
export function starterNamed(typed: string, hasFamilies: boolean): { starter: Starter; example?: string } {
  const name = ALIASES.get(typed.toLowerCase()) ?? typed.toLowerCase();
  const example = hasFamilies ? undefined : EXAMPLES.get(name);
  const starter = STARTERS.get(example ?? name);
  if (starter) return { starter, example };
  throw new InputError(`there is no adapter for "${typed}"; choose from ${[...STARTERS.keys()].join(", ")}`);
}
