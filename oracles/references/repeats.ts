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
