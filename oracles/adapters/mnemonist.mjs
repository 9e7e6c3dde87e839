// mnemonist 0.40.8 as a library module. It has faults, so this run fails:
//
//     npx succinct-spec conform --module mnemonist.mjs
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
  access: (vector, i) => vector.get(i),
  rank1: (vector, i) => vector.rank(i),
  select1: (vector, k) => {
    const position = vector.select(k);
    return position === -1 ? null : position;
  },
};

export default {
  name: "mnemonist",
  bits: { load: (bits) => filled(new BitSet(bits.length), bits), ...queries },
  // BitVector grows and shrinks at its end alone, so the bits in between are moved one by one.
  dyn: {
    load: (bits) => filled(new BitVector(bits.length), bits),
    ...queries,
    size: (vector) => vector.length,
    set: (vector, i, bit) => vector.set(i, bit),
    insert(vector, i, bit) {
      const end = vector.length;
      vector.push(i === end ? bit : vector.get(end - 1));
      for (let j = end - 1; j >= i; j--) vector.set(j, j === i ? bit : vector.get(j - 1));
    },
    delete(vector, i) {
      for (let j = i; j < vector.length - 1; j++) vector.set(j, vector.get(j + 1));
      vector.pop();
    },
  },
  text: { sa: (text) => new SuffixArray(Buffer.from(text).toString("latin1")).array },
};
