// Contenders that run in a process of their own: C++ drivers, and JavaScript whose peak memory is wanted.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageFile } from "../../oracles/package-file.js";
import type { Sample } from "./sample.js";

/** The path of a file in the ignored output folder. */
export function outputFile(name: string): string {
  const folder = packageFile("reports/out/bench");
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

/** Writes an input for other processes to read, and gives its path. */
export function inputFile(name: string, items: NodeJS.ArrayBufferView): string {
  const path = outputFile(name);
  writeFileSync(path, items);
  return path;
}

/** A C or C++ library from Debian. */
export interface Library {
  readonly debianPackage: string;
  readonly header: string;
  readonly link: readonly string[];
}

export const SDSL: Library = { debianPackage: "libsdsl-dev", header: "sdsl/bit_vectors.hpp", link: ["-lsdsl"] };

export const DIVSUFSORT: Library = {
  debianPackage: "libdivsufsort-dev",
  header: "divsufsort.h",
  link: ["-ldivsufsort"],
};

export const COMPILER_FLAGS: readonly string[] = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG"];

/** Runs a compiled driver once with these arguments. */
export type Driver = (...args: readonly (string | number)[]) => Sample;

function outputOf(command: string, args: readonly string[]): string {
  const { status, signal, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? (stderr.trim() || signal || status)}`);
  return stdout;
}

const isInstalled = ({ header }: Library): boolean =>
  spawnSync("g++", ["-xc++", "-M", "-"], { input: `#include <${header}>\n` }).status === 0;

/** Compiles bench/drivers/NAME.cpp unless it is up to date. Undefined where the compiler or the library is absent. */
export function compileDriver(name: string, library: Library): Driver | undefined {
  if (!isInstalled(library)) return undefined;
  const sources = [`${name}.cpp`, "driver.hpp"].map((file) => packageFile(`bench/drivers/${file}`));
  const program = outputFile(name);
  if (!existsSync(program) || sources.some((source) => statSync(source).mtimeMs > statSync(program).mtimeMs)) {
    outputOf("g++", [...COMPILER_FLAGS, sources[0], "-o", program, ...library.link]);
  }
  return (...args) => JSON.parse(outputOf(program, args.map(String)));
}

/** Calls a module's exported function, which gives a `Sample`, in a new process, and adds the peak memory. */
export function inFreshProcess(moduleUrl: string, exportName: string, ...args: readonly (string | number)[]): Sample {
  const child = fileURLToPath(new URL("child.js", import.meta.url));
  return JSON.parse(outputOf(process.execPath, ["--expose-gc", child, moduleUrl, exportName, JSON.stringify(args)]));
}
