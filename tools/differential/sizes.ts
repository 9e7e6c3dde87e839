// Many small inputs and a few large ones, in bands that each take about as long.

import { Random } from "../../oracles/seeded-random.js";
import { withStrictMemory } from "../../properties/loans.js";
import { type Exercise, type Note, once } from "./exercise.js";

export interface Band {
  readonly longest: number;
  readonly inputs: number;
  /** Every input is of the longest size. */
  readonly exact?: boolean;
}

/** The real loader's spare room would hide a kernel that overruns, so some rounds go without it. */
const STRICT_EVERY = 2;

/** Half of them lie at a power of two, or beside one. */
function sizeUpTo(longest: number, random: Random): number {
  const size = random.between(Math.floor(longest / 16), longest);
  return random.below(2) === 0 ? size : Math.max(0, 2 ** Math.floor(Math.log2(size + 1)) + random.between(-2, 1));
}

/** One exercise for each band. `ask` gets the same random choices each time. */
export const banded = <Input>(
  name: string,
  round: number,
  bands: readonly Band[],
  make: (size: number, random: Random) => Input,
  ask: (input: Input, random: Random, note: Note) => void,
): Exercise[] =>
  bands.map(({ longest, inputs: count, exact }) => {
    const id = `${name} to ${longest}`;
    const inputs = once(() => {
      const random = new Random(`${id} ${round}`);
      return Array.from({ length: count }, () => make(exact ? longest : sizeUpTo(longest, random), random));
    });
    return {
      id,
      run(note) {
        for (const [i, input] of inputs().entries()) {
          const job = (): void => ask(input, new Random(`${id} ${round} ${i}`), note);
          if (round % STRICT_EVERY === 0) withStrictMemory(i, job);
          else job();
        }
      },
    };
  });

/** Arguments in `0..last`: both ends, word boundaries, just below powers of two, and random places. */
export const placesTo = (last: number, count: number, random: Random): number[] =>
  Array.from({ length: count }, (_, i) => {
    const place = random.between(0, last);
    const power = 2 ** Math.max(0, Math.floor(Math.log2(last + 1)) - ((i >> 3) % 3));
    const aimed = [
      place,
      power - (place % 70),
      last - (i >> 3),
      i >> 3,
      place - (place % 64),
      place - (place % 256) - 1,
    ][i % 8];
    return Math.max(0, Math.min(last, aimed ?? place));
  });
