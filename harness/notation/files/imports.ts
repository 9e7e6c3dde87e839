// What is known of a library or a file that is imported, without reading it.
import { definitions } from "../../../spec/definitions.js";
import { EMPTY_SCOPE, type Scope } from "../elaboration/scope.js";
import { STDLIB } from "../library/stdlib.js";

/** The names of the standard library's `List`, which hide MathComp's. */
export const STDLIB_SCOPE: Scope = EMPTY_SCOPE.merge(
  STDLIB.flatMap(({ names: [name, short] }) => [[short, { kind: "imported", name }] as const]),
);

/** Those of MathComp's `seq` that hide the spec's. */
export const MATHCOMP_SCOPE: Scope = EMPTY_SCOPE.merge(
  ["prefix", "suffix"].map((name) => [name, { kind: "imported", name: `seq.${name}` }] as const),
);

const STDLIB_LOOK =
  /\b(list|In|NoDup|Forall2?|Exists|Sorted|incl|count_occ|Permutation|firstn|skipn|fold_left|fold_right|nth_error|removelast|hd|app|nil)\b|[=<]\?|[(=]\s*seq\s+\d|\b(Nat|List)\./;
const SSREFLECT_LOOK =
  /\[::|\[seq|\.[+\-*/]\d|%[/%]|\\[a-z]|~~|==|!=|:\s*seq\b|\b(size|bitseq|eqType|rcons|take|drop|count_mem|iota|nseq|head|behead|uniq|rank|select|mathcomp|ssreflect)\b/;

/** The library that a Coq text without imports looks written for. `length` alone leaves it open. */
export function libraryByLook(text: string): "stdlib" | "mathcomp" | "either" {
  if (SSREFLECT_LOOK.test(text)) return STDLIB_LOOK.test(text) && /\blist\b/.test(text) ? "either" : "mathcomp";
  return /\blist\b/.test(text) ? "stdlib" : STDLIB_LOOK.test(text) || /\blength\b/.test(text) ? "either" : "mathcomp";
}

const SOURCES = new Set(definitions.map(({ place }) => place.replace(/\.v$/, "")));

/** Whether the spec mirrors this Coq file or Isabelle theory. */
export const isSource = (path: string): boolean =>
  SOURCES.has(path.split(/[./]/).at(-1) ?? "") || /\bSuffixArray\b/.test(path);

const COQ_LIBRARIES =
  /^(Coq|Stdlib|mathcomp)\.|^(ssr\w+|all_\w+|seq|eqtype|choice|fintype|div|path|bigop|prime|tuple|finfun|finset|binomial|zify|ssralg|ssrnum|ssrint|intdiv|order|Order\.\w+|GRing\.Theory|Num\.Theory|BinNat|BinInt|BinPos|Ring|Datatypes|Decidable|Relations|Basics|Wf|List|ListNotations|[NZP]?Arith|PeanoNat|Nat|Bool|Lia|Omega|Psatz|Permutation|Sorted|Sorting|Program|Recdef|Wf_nat|Compare_dec|Setoid|Morphisms|Utf8|FunInd|Extraction|JMeq)$/;
const HOL_THEORIES =
  /^(Main|Complex_Main|HOL\.\w+|HOL-Library\.(Multiset|Monad_Syntax|Code_\w+|Pattern_Aliases|LaTeXsugar|OptionalSugar|List_Lexorder|Product_Lexorder))$/;

/** Whether an import leaves the names of the library and of the spec as they are. */
export const isFamiliar = (path: string): boolean =>
  COQ_LIBRARIES.test(path) || HOL_THEORIES.test(path) || isSource(path);

/** Where a file keeps that it imports MathComp. */
export const MATHCOMP_IMPORT = "library mathcomp";
