// Hypotheses that recur across the theories of SA-IS.
import { Set as FiniteSet } from "immutable";
import { at, nth, same } from "../../../spec/prelude/index.js";
import { BOT, distinct } from "../../../spec/suffix/library.js";
import { lmsSet, suffixType } from "../../../spec/suffix/list-type.js";
import { lastBucket, strictMono } from "../../../spec/suffix/sais/alphabet.js";
import {
  bucketEnd,
  bucketStart,
  coversBuckets,
  type Indices,
  lBucketSize,
  lmsBucketSize,
} from "../../../spec/suffix/sais/buckets.js";
import type { Types } from "../../../spec/suffix/sais/get-types.js";
import { valid } from "../support/conditions.js";
import type { MappedText } from "./generators.js";

/** A hypothesis about some of the variables that the source gives these names. */
export type About<Names extends keyof Named> = (values: Pick<Named, Names>) => boolean;

interface Named extends MappedText {
  readonly ST: Types;
  readonly LMS: Indices;
  readonly B: Indices;
  /** The array before the loop. */
  readonly SA0: Indices;
  readonly SA: Indices;
  /** The loop's index. */
  readonly i: number;
  /** What slot `i` holds. Past the end that is unspecified, and so any number. */
  readonly entry: number;
  readonly b: number;
  readonly slot: number;
}

export const monotone: About<"alpha" | "T"> = ({ alpha, T }) => strictMono(alpha, T);
export const botToZero: About<"alpha"> = ({ alpha }) => alpha(BOT) === 0;
export const twoOrMore: About<"T"> = ({ T }) => T.length > 1;

export const bucketExists: About<"alpha" | "T" | "b"> = ({ alpha, T, b }) => b <= lastBucket(alpha, T);
export const severalLmsInBucket: About<"alpha" | "T" | "b"> = ({ alpha, T, b }) => lmsBucketSize(alpha, T, b) > 1;
export const severalLInBucket: About<"alpha" | "T" | "b"> = ({ alpha, T, b }) => lBucketSize(alpha, T, b) > 1;
/** The pointer has come down from the bucket's end by two slots or more. */
export const severalAtBack: About<"alpha" | "T" | "B" | "b"> = ({ alpha, T, B, b }) =>
  B[b] + 1 < bucketEnd(alpha, T, b);
/** The pointer has gone up from the bucket's start by two slots or more. */
export const severalAtFront: About<"alpha" | "T" | "B" | "b"> = ({ alpha, T, B, b }) =>
  bucketStart(alpha, T, b) + 1 < B[b];
export const enoughPointers: About<"alpha" | "T" | "B"> = ({ alpha, T, B }) => coversBuckets(alpha, T, B);
export const fullLength: About<"T" | "SA"> = ({ T, SA }) => SA.length === T.length;
export const fullLengthBefore: About<"T" | "SA0"> = ({ T, SA0 }) => SA0.length === T.length;
export const lengthKept: About<"SA0" | "SA"> = ({ SA0, SA }) => SA.length === SA0.length;
export const slotExists: About<"SA" | "slot"> = ({ SA, slot }) => slot < SA.length;
export const slotFilled: About<"T" | "SA" | "slot"> = ({ T, SA, slot }) => at(SA, slot) < T.length;
/** A slot past the end is unspecified, and so may be taken for empty. */
export const slotEmpty: About<"T" | "SA" | "slot"> = ({ T, SA, slot }) => nth(T.length, SA, slot) === T.length;

export const fromBucketStart: About<"alpha" | "T" | "b" | "slot"> = ({ alpha, T, b, slot }) =>
  bucketStart(alpha, T, b) <= slot;
export const beforeBucketEnd: About<"alpha" | "T" | "b" | "slot"> = ({ alpha, T, b, slot }) =>
  slot < bucketEnd(alpha, T, b);

export const inArray: About<"SA" | "i"> = ({ SA, i }) => i < SA.length;
export const pastArray: About<"SA" | "i"> = ({ SA, i }) => SA.length <= i;
export const entryFilled: About<"T" | "entry"> = ({ T, entry }) => entry < T.length;
export const entryEmpty: About<"T" | "entry"> = ({ T, entry }) => T.length <= entry;
export const entryZero: About<"entry"> = ({ entry }) => entry === 0;
export const afterL: About<"T" | "entry"> = ({ T, entry }) => entry > 0 && suffixType(T, entry - 1) === "L";
export const afterS: About<"T" | "entry"> = ({ T, entry }) => entry > 0 && suffixType(T, entry - 1) === "S";

export const distinctLms: About<"LMS"> = ({ LMS }) => distinct(LMS);
export const allLms: About<"T" | "LMS"> = ({ T, LMS }) => same(FiniteSet(LMS), lmsSet(T));

/** What makes the last position the only one in bucket 0. */
export const sentinelAlone = { valid, monotone, botToZero } as const;

/** What induced sorting asks of its arguments. */
export const inducible = { allLms, distinctLms, ...sentinelAlone, twoOrMore } as const;

const typeForEach: About<"T" | "ST"> = ({ T, ST }) => ST.length === T.length;
const typesRight: About<"T" | "ST"> = ({ T, ST }) => ST.every((type, i) => type === suffixType(T, i));

/** `ST` is the text's table of types. */
export const typed = { typeForEach, typesRight } as const;
