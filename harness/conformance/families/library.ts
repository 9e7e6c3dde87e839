// A JavaScript library as the harness sees it: for each family, how to build the structure and how to query it.
import type { Conventions } from "../protocol/conventions.js";
import type { Limits } from "../protocol/limits.js";
import type { BitsOperations } from "./bits/operations.js";
import type { ParenthesesOperations } from "./bp/index.js";
import type { DynamicOperations } from "./dyn/index.js";
import type { SequenceOperations } from "./seq/index.js";
import type { TextOperations } from "./text/index.js";
import type { PreOrderOperations, TreeOperations } from "./trees/operations.js";

export type FamilyName = Exclude<keyof Library, "name" | "conventions" | "limits">;

/** The operations that are present are the ones offered. */
export interface Library<
  Bits = unknown,
  Dyn = unknown,
  Louds = unknown,
  Dfuds = unknown,
  Text = Uint8Array,
  Bp = unknown,
  Seq = Uint8Array,
> {
  readonly name?: string;
  readonly conventions?: Conventions;
  readonly limits?: Readonly<Partial<Record<FamilyName, Limits>>>;
  readonly bits?: BitsOperations<Bits>;
  readonly dyn?: DynamicOperations<Dyn>;
  readonly louds?: TreeOperations<Louds>;
  readonly dfuds?: PreOrderOperations<Dfuds>;
  readonly bp?: ParenthesesOperations<Bp>;
  readonly seq?: SequenceOperations<Seq>;
  readonly text?: TextOperations<Text>;
}

/** Returns its argument. It lets TypeScript infer each structure's type from `load`. */
export function defineLibrary<Bits, Dyn, Louds, Dfuds, Text = Uint8Array, Bp = unknown, Seq = Uint8Array>(
  library: Library<Bits, Dyn, Louds, Dfuds, Text, Bp, Seq>,
): Library<Bits, Dyn, Louds, Dfuds, Text, Bp, Seq> {
  return library;
}
