import type { Bits } from "../../../spec/prelude/index.js";
import { InputError } from "../../support/input-error.js";

export function readBits(written: string): Bits {
  const stray = /[^01\s_]/u.exec(written);
  if (stray) throw new InputError(`expected 0 or 1, but found "${stray[0]}" at column ${stray.index + 1}`);
  return Array.from(written.replace(/[\s_]/g, ""), (digit) => digit === "1");
}
