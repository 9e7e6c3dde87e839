// Builds and queries a bit index in WebAssembly.
//
// A process can hold only some thousands of WebAssembly memories. So a large index lives in one of its own, and a small
// one in ordinary arrays, which are copied to a shared memory for each batch. The collector frees both alike.
import binary from "#kernels/bits";
import { checkNatural, checkPosition } from "../guards.js";
import { FIRST_ADDRESS, Kernel, type Workspace } from "../kernels/kernel.js";
import { type BitIndex, blocksFor, occurrences, type Samples, select, tableWords } from "./bit-index.js";
import { mostListed, mostSamples, samplingOf } from "./sampling.js";
import { copyBits, isUint32Array, WORD_RANGE } from "./words.js";

/** See kernels/assembly/bits. Each takes addresses and unsigned 32-bit numbers. */
type Functions = Record<
  "buildDirectory" | "buildSamples" | "buildLows" | "rankMany" | "selectListed" | "selectMany" | "selectOne",
  (...args: number[]) => number
>;

const SHARED_BYTES = 2 ** 20;
const kernel = new Kernel<Functions>(binary, SHARED_BYTES);

/** Queries are copied in and answers out this many at a time, which keeps both in cache. */
const CHUNK = 4096;
const ANSWERS = FIRST_ADDRESS;
const QUERIES = ANSWERS + 8 * CHUNK;
const WORDS = QUERIES + 4 * CHUNK;

/** Select reads, and ignores, this many bytes past the directory. */
const OVERREAD = 64;

/** The kernel saves about as much on one query as it costs to copy this many bits. */
const BITS_COPIED_PER_QUERY = 4096;

interface Layout {
  readonly blocks: number;
  readonly directory: number;
  /** For zeros, and for ones. */
  readonly positions: readonly number[];
  /** At most one of the two values is rare. */
  readonly lows: number;
  readonly end: number;
}

function layoutFor(length: number): Layout {
  const blocks = blocksFor(length);
  const directory = WORDS + 4 * tableWords(length).words;
  const samples = directory + 4 * tableWords(length).directory;
  const room = 4 * mostSamples(length);
  const lows = samples + 2 * room;
  const end = lows + 2 * mostListed(length) + OVERREAD;
  return { blocks, directory, positions: [samples, samples + room], lows, end };
}

/** An index that the kernel built, and can query. */
export interface KernelIndex extends BitIndex {
  readonly layout: Layout;
  /** The memory that holds the tables, where they have one of their own. */
  readonly home?: Workspace<Functions>;
}

/** Indexes a copy of the first `length` bits. Undefined where they are past the kernel's reach or it gets no memory. */
export function buildInKernel(source: Uint32Array, length: number): KernelIndex | undefined {
  const layout = layoutFor(length);
  const { blocks } = layout;
  if (length >= WORD_RANGE) return undefined;
  const isLarge = layout.end > SHARED_BYTES;
  const workspace = isLarge ? kernel.allocate(layout.end) : kernel.borrow(layout.end);
  if (!workspace) return undefined;
  const { functions, buffer } = workspace;
  const home = isLarge ? workspace : undefined;
  const kept = <Table extends Uint32Array | Uint16Array>(table: Table): Table =>
    home ? table : (table.slice() as Table);

  const words = kept(copyBits(source, length, new Uint32Array(buffer, WORDS, tableWords(length).words)));
  const ones = functions.buildDirectory(WORDS, layout.directory, blocks) >>> 0;
  const directory = kept(new Uint32Array(buffer, layout.directory, tableWords(length).directory));
  const samples = layout.positions.map((address, bit): Samples => {
    const count = occurrences(bit, length, ones);
    const { shift, stored, listed } = samplingOf(count, length);
    functions.buildSamples(WORDS, layout.directory, blocks, bit, address, shift, stored - 1);
    functions.buildLows(WORDS, bit, layout.lows, listed);
    const positions = kept(new Uint32Array(buffer, address, stored).fill(length, -1));
    return { count, shift, positions, lows: kept(new Uint16Array(buffer, layout.lows, listed)) };
  });
  return { length, words, directory, samples, layout, home };
}

/** Whether a batch of `queries` repays bringing the tables to the kernel. */
export const repaysKernel = ({ home, length }: KernelIndex, queries: number): boolean =>
  home !== undefined || length <= queries * BITS_COPIED_PER_QUERY;

/** A memory that holds the tables which queries for `bit` read. */
function workspaceFor({ home, layout, words, directory, samples }: KernelIndex, bit: number): Workspace<Functions> {
  if (home) return home;
  // The shared memory exists, since the index was built in it.
  const shared = kernel.borrow(layout.end) as Workspace<Functions>;
  const memory = new Uint32Array(shared.buffer);
  memory.set(words, WORDS / 4);
  memory.set(directory, layout.directory / 4);
  memory.set(samples[bit].positions, layout.positions[bit] / 4);
  new Uint16Array(shared.buffer).set(samples[bit].lows, layout.lows / 2);
  return shared;
}

/** The queries as words. This is done first, since reading an array-like may run code that uses the shared memory. */
function asWords(queries: ArrayLike<number>, check: (query: number) => void): Uint32Array {
  if (isUint32Array(queries)) return queries;
  const words = new Uint32Array(queries.length);
  for (let q = 0; q < words.length; q++) {
    const query = queries[q];
    check(query);
    words[q] = Math.min(query, WORD_RANGE - 1);
  }
  return words;
}

/** Passes the queries through the kernel's memory. `answer` gets the place and size of each chunk. */
function inChunks(
  buffer: ArrayBuffer,
  queries: Uint32Array,
  answers: Float64Array,
  answer: (from: number, size: number) => void,
): void {
  const [inbox, outbox] = [new Uint32Array(buffer, QUERIES, CHUNK), new Float64Array(buffer, ANSWERS, CHUNK)];
  for (let from = 0; from < queries.length; from += CHUNK) {
    const size = Math.min(CHUNK, queries.length - from);
    inbox.set(queries.subarray(from, from + size));
    answer(from, size);
    answers.set(size < CHUNK ? outbox.subarray(0, size) : outbox, from);
  }
}

export function rankInKernel(
  index: KernelIndex,
  bit: number,
  positions: ArrayLike<number>,
  answers: Float64Array,
): void {
  const { layout, length } = index;
  const check = (i: number): void => checkPosition("position", i, length);
  const queries = asWords(positions, check);
  const { functions, buffer } = workspaceFor(index, bit);
  inChunks(buffer, queries, answers, (from, size) => {
    const answered = functions.rankMany(WORDS, layout.directory, length, bit, QUERIES, ANSWERS, size);
    if (answered < size) check(queries[from + answered]);
  });
}

export function selectInKernel(index: KernelIndex, bit: number, ks: ArrayLike<number>, answers: Float64Array): void {
  const { layout } = index;
  const { count, shift, lows } = index.samples[bit];
  const queries = asWords(ks, (k) => checkNatural("occurrence", k));
  const { functions, buffer } = workspaceFor(index, bit);
  const tables = [WORDS, layout.directory, bit, layout.positions[bit], shift, count];
  inChunks(buffer, queries, answers, (_, size) => {
    if (lows.length > 0) functions.selectListed(...tables, QUERIES, ANSWERS, size, layout.lows);
    else functions.selectMany(...tables, QUERIES, ANSWERS, size);
  });
}

/** The position of the occurrence that has `k` others before it. There must be one. */
export type Selector = (k: number) => number;

/** Selects in the kernel where the tables are already there, and where it takes a search. */
export function selectorOf(index: BitIndex, bit: number): Selector {
  const { home, layout } = index as KernelIndex;
  const { shift, lows } = index.samples[bit];
  if (!home || shift === 0 || lows.length > 0) return (k) => select(index, bit, k);
  const { selectOne } = home.functions;
  const [directory, positions] = [layout.directory, layout.positions[bit]];
  return (k) => selectOne(WORDS, directory, bit, positions, shift, k) >>> 0;
}
