// The adapters that `init` writes. They are kept in oracles/adapters/.

export interface Starter {
  readonly file: string;
  /** A command to run first. */
  readonly build?: string;
  /** The arguments of `conform`. */
  readonly conform: string;
}

export const STARTERS: Readonly<Record<string, Starter>> = {
  python: { file: "adapter.py", conform: "-- python3 adapter.py" },
  rust: { file: "adapter.rs", build: "rustc -O adapter.rs", conform: "-- ./adapter" },
  go: { file: "suffixarray.go", build: "go build suffixarray.go", conform: "-- ./suffixarray" },
  c: { file: "divsufsort.c", build: "cc -O2 -o divsufsort divsufsort.c -ldivsufsort", conform: "-- ./divsufsort" },
  cpp: { file: "sdsl.cpp", build: "c++ -O2 -o sdsl sdsl.cpp -lsdsl", conform: "-- ./sdsl" },
  javascript: { file: "mnemonist.mjs", build: "npm install mnemonist@0.40.8", conform: "--module mnemonist.mjs" },
};

/** Other names for the same: languages, and the libraries that the adapters drive. */
export const STARTER_ALIASES: Readonly<Record<string, string>> = {
  py: "python",
  rs: "rust",
  golang: "go",
  "c++": "cpp",
  js: "javascript",
  node: "javascript",
  typescript: "javascript",
  ts: "javascript",
  sdsl: "cpp",
  "sdsl-lite": "cpp",
  divsufsort: "c",
  libdivsufsort: "c",
  mnemonist: "javascript",
};
