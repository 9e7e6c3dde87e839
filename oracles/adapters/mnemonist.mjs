// mnemonist 0.40.8 as a library module. It has faults, so the run fails.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const BitSet = require("mnemonist/bit-set");
const BitVector = require("mnemonist/bit-vector");
const SuffixArray = require("mnemonist/suffix-array");

function filled(vector, bits) {
  for (let i = 0; i < bits.length; i++) if (bits[i]) vector.set(i);
  return vector;
}

const queries = {
  size: (vector) => vector.length,
  count1: (vector) => vector.size,
  access: (vector, i) => vector.get(i),
  rank1: (vector, i) => vector.rank(i),
  select1: (vector, k) => {
    const position = vector.select(k);
    return position === -1 ? null : position;
  },
};

export default {
  name: "mnemonist",
  // part: bits
  bits: { load: (bits) => filled(new BitSet(bits.length), bits), ...queries },
  // part: dyn
  dyn: {
    load: (bits) => filled(new BitVector(bits.length), bits),
    ...queries,
    set: (vector, i, bit) => vector.set(i, bit),
    push: (vector, bit) => vector.push(bit),
    pop: (vector) => vector.pop(),
    truncate: (vector, n) => vector.resize(n),
  },
  // part: text
  text: { sa: (text) => new SuffixArray(Buffer.from(text).toString("latin1")).array },
  // part: all
};
