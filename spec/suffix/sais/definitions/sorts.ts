// What the rows of both tables share.

import type { Set as FiniteSet } from "immutable";
import { list, nat, type Sort, set, tuple } from "../../../sorts.js";
import type { Text } from "../../library.js";
import { type AlphabetMap, identity } from "../alphabet.js";
import type { Indices } from "../buckets.js";
import type { LoopState } from "../placement.js";

export const text: Sort<Text> = list(nat);
export const indices: Sort<Indices> = list(nat);
export const positions: Sort<FiniteSet<number>> = set(nat);
export const loopState: Sort<LoopState> = tuple<[Indices, Indices, number]>(indices, indices, nat);

/** The table leaves the alphabet map out: it is the identity, unless a statement names one. */
export const onIdentity = <Args extends readonly unknown[], Result>(
  under: (alpha: AlphabetMap, ...args: Args) => Result,
): ((...args: Args) => Result) => Object.assign((...args: Args) => under(identity, ...args), { under });

/** The same for a loop's step, which has the map first among its constants. */
export const stepOnIdentity = <Constants extends unknown[]>(
  step: (state: LoopState, constants: readonly [AlphabetMap, ...Constants]) => LoopState,
): ((state: LoopState, ...constants: Constants) => LoopState) =>
  Object.assign(
    onIdentity((alpha, state: LoopState, ...constants: Constants) => step(state, [alpha, ...constants])),
    { step },
  );
