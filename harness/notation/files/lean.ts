// Lean looks enough like Coq to be misread, so it is told apart and refused.
import { InputError } from "../../support/input-error.js";

const LEAN =
  /^\s*(import (Mathlib|Std|Lean|Init|Batteries|Aesop|data|tactic)\b|#(eval|check)\s)|:=\s*(by\s|by$|sorry\b|rfl\b|begin\b)|^\s*(theorem|def|example)\b[^"‹]*?(\(\w[\w ]*: (Nat|ℕ|List|Array)\b)/m;

export function refuseLean(what: string): never {
  throw new InputError(`${what} is Lean, which is not read: try reads Coq (.v) and Isabelle/HOL (.thy)`);
}

export const looksLikeLean = (text: string): boolean => LEAN.test(text.slice(0, 20_000));
