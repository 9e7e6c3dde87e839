// Sequences kept as repeated words, so that billions of bits cost no more than their pattern.

export type Items = Uint8Array | Uint32Array | readonly number[];

export interface Word {
  readonly unit: Items;
  readonly count: number;
}

export type Sequence = readonly Word[];

export const repeated = (unit: Items, count = 1): Sequence => (unit.length > 0 && count > 0 ? [{ unit, count }] : []);

export const lengthOf = (sequence: Sequence): number =>
  sequence.reduce((length, { unit, count }) => length + unit.length * count, 0);

/** The items `from..to-1`. */
export function sliced(sequence: Sequence, from: number, to = Number.POSITIVE_INFINITY): Sequence {
  let start = 0;
  return sequence.flatMap(({ unit, count }) => {
    const period = unit.length;
    const [low, high] = [Math.max(0, from - start), Math.min(period * count, to - start)];
    start += period * count;
    if (low >= high) return [];
    const [firstWhole, pastWhole] = [Math.ceil(low / period), Math.floor(high / period)];
    if (firstWhole > pastWhole) return repeated(unit.slice(low % period, high % period));
    return [
      ...(low % period > 0 ? repeated(unit.slice(low % period)) : []),
      ...repeated(unit, pastWhole - firstWhole),
      ...repeated(unit.slice(0, high % period)),
    ];
  });
}

/** `pattern` over and over, cut to `length`. */
export const cycled = (pattern: Items, length: number): Sequence =>
  sliced(repeated(pattern, Math.ceil(length / pattern.length)), 0, length);

/** Writes the sequence out into `target`, which must be long enough. */
export function expandInto<Target extends Uint8Array | Uint32Array>(target: Target, sequence: Sequence): Target {
  let start = 0;
  for (const { unit, count } of sequence) {
    const total = unit.length * count;
    target.set(unit, start);
    for (let done = unit.length; done < total; done *= 2) {
      target.copyWithin(start + done, start, start + Math.min(done, total - done));
    }
    start += total;
  }
  return target;
}

export const bitsIn = (sequence: Sequence): Uint8Array => expandInto(new Uint8Array(lengthOf(sequence)), sequence);

export const numbersIn = (sequence: Sequence): Uint32Array => expandInto(new Uint32Array(lengthOf(sequence)), sequence);

/** Bits packed in 32-bit words, least significant first. Repeats are copied as words, and long runs of zeros not touched. */
export function wordsIn(sequence: Sequence): Uint32Array {
  const words = new Uint32Array(Math.ceil(lengthOf(sequence) / 32));
  let start = 0;
  for (const { unit, count } of sequence) {
    const [period, end] = [unit.length, start + unit.length * count];
    const write = (from: number, to: number): void => {
      for (let i = from, j = (from - start) % period; i < to; i++, j = j + 1 === period ? 0 : j + 1) {
        if (unit[j] === 1) words[Math.floor(i / 32)] |= 1 << i;
      }
    };
    // Whole words repeat after `period` of them.
    const [first, last] = [Math.ceil(start / 32), Math.floor(end / 32)];
    if (unit.includes(1)) {
      write(start, Math.min(end, 32 * (first + period)));
      for (let done = period; first + done < last; done *= 2) {
        words.copyWithin(first + done, first, Math.min(first + done, last - done));
      }
      write(Math.max(start, 32 * last), end);
    }
    start = end;
  }
  return words;
}
